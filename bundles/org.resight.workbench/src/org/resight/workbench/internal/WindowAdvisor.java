package org.resight.workbench.internal;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.resight.workbench.internal.session.Session;

/** Sets up the window, and keeps its title and editors in step with the study. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int FILE_CHECK_MS = 2_000;

  WindowAdvisor(IWorkbenchWindowConfigurer window) {
    super(window);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1280, screen.width), Math.min(860, screen.height)));
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new FileDrop());
  }

  @Override
  public void postWindowOpen() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    Session session = Session.get();
    session.listen(shell, () -> {
      showTitle();
      UiThread.later(() -> {
        if (!shell.isDisposed()) {
          Editors.closeOrphans();
        }
      });
    });
    showTitle();
    UiThread.every(FILE_CHECK_MS, shell, session::checkFiles);
  }

  private void showTitle() {
    Session session = Session.get();
    getWindowConfigurer()
        .setTitle((session.isDirty() ? "*" : "") + session.name() + " – " + Editors.productName());
  }

  /** Opens a study that is dropped on the window, and imports any other file. */
  private static final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] files && files.length > 0) {
        UiThread.later(() -> FileActions.open(Path.of(files[0])));
      }
    }
  }
}

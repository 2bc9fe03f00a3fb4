package org.resight.workbench.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.resight.core.study.DataSet;
import org.resight.workbench.DataSetInput;
import org.resight.workbench.DiagramInput;
import org.resight.workbench.Ids;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.analysis.AnalysisEditor;
import org.resight.workbench.internal.result.ResultEditor;
import org.resight.workbench.internal.views.Navigator;
import org.resight.workbench.internal.views.StudyItem;
import org.resight.workbench.internal.views.WelcomeEditor;
import org.resight.workbench.internal.widgets.Widgets;

/** Opens and finds editors. */
public final class Editors {
  private static final String PREFIX = "org.resight.workbench.";
  private static final int MESSAGE_MS = 10_000;

  private static Runnable clearMessage = () -> {};

  private Editors() {}

  /** Returns the page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Returns the parent for a dialog. */
  public static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Returns the name of this distribution. */
  public static String productName() {
    return Platform.getProduct() == null ? "Resight" : Platform.getProduct().getName();
  }

  /** Returns the id of the data set or analysis that the user is working on. */
  public static Optional<String> currentId() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    if (windows.length == 0 || windows[0].getActivePage() == null) {
      return Optional.empty();
    }
    String id = "";
    if (page().getActivePart() instanceof Navigator navigator) {
      id = navigator.selected().map(StudyItem::id).orElse("");
    } else if (page().getActiveEditor() != null
        && page().getActiveEditor().getEditorInput() instanceof StudyInput input) {
      id = input.id();
    }
    return Optional.of(id).filter(each -> new DataSetInput(each).exists());
  }

  /** Shows a message in the status line for a while. */
  public static void tell(String message) {
    IWorkbenchPart part = page().getActivePart();
    if (part != null) {
      IActionBars bars = part.getSite() instanceof IViewSite view
          ? view.getActionBars()
          : ((IEditorSite) part.getSite()).getActionBars();
      IStatusLineManager line = bars.getStatusLineManager();
      line.setMessage(Widgets.literal(message));
      Display.getCurrent().timerExec(-1, clearMessage);
      clearMessage = () -> line.setMessage(null);
      Display.getCurrent().timerExec(MESSAGE_MS, clearMessage);
    }
  }

  /** Opens the welcome page. */
  public static void openWelcome() {
    open(new WelcomeEditor.Input(), PREFIX + "welcome");
  }

  /** Opens the form of an analysis. */
  public static void openAnalysis(String id) {
    open(new AnalysisEditor.Input(id), PREFIX + "analysis");
  }

  /** Opens the result of an analysis. */
  public static void openResult(String id) {
    open(new ResultEditor.Input(List.of(id)), PREFIX + "result");
  }

  /** Opens two results side by side. */
  public static void compare(String left, String right) {
    open(new ResultEditor.Input(List.of(left, right)), PREFIX + "result");
  }

  /** Tells whether a plugin supplies the diagram editor. */
  public static boolean hasDiagrams() {
    return PlatformUI.getWorkbench().getEditorRegistry().findEditor(Ids.DIAGRAM_EDITOR) != null;
  }

  /** Opens the diagram for an option that holds moves. */
  public static void openDiagram(String analysisId, String option) {
    open(new DiagramInput(analysisId, option), Ids.DIAGRAM_EDITOR);
  }

  /** Opens the editor that is contributed for a data set's kind, or else the one for any kind. */
  public static void openDataSet(DataSet dataSet) {
    dataEditor(dataSet.kind())
        .or(() -> dataEditor(""))
        .ifPresentOrElse(
            editor -> open(new DataSetInput(dataSet.id()), editor),
            () -> MessageDialog.openInformation(
                shell(),
                "No editor",
                "No editor for this kind of data is installed. It can still be analysed."));
  }

  /** Closes the editors of what is no longer in the study. */
  public static void closeOrphans() {
    for (IEditorReference reference : page().getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null
          && editor.getEditorInput() instanceof StudyInput input
          && !input.exists()) {
        page().closeEditor(editor, false);
      }
    }
  }

  /** Shows a view by the last part of its id. */
  public static IViewPart showView(String name) {
    try {
      return page().showView(PREFIX + name);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<String> dataEditor(String kind) {
    IEditorRegistry editors = PlatformUI.getWorkbench().getEditorRegistry();
    return Stream.of(
            Platform.getExtensionRegistry().getConfigurationElementsFor(PREFIX + "dataEditors"))
        .filter(
            element -> kind.equals(Objects.requireNonNullElse(element.getAttribute("kind"), "")))
        .map(element -> String.valueOf(element.getAttribute("editor")))
        .filter(editor -> editors.findEditor(editor) != null)
        .findFirst();
  }

  private static void open(IEditorInput input, String editor) {
    try {
      page().openEditor(input, editor);
    } catch (PartInitException e) {
      Errors.show(input.getName() + " could not be opened", e);
    }
  }
}

package org.resight.workbench;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.session.Session;

/** An editor of a part of the open study. It is never dirty: its changes go into the study. */
public abstract class StudyEditor extends EditorPart {
  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  /** Follows the study for as long as a control of this editor lives. */
  protected final void watch(Control control) {
    Session.get().commitWith(control, this::commit);
    OpenStudy.get().listen(control, () -> {
      if (getEditorInput().exists()) {
        setPartName(getEditorInput().getName());
        studyChanged();
      }
    });
  }

  /** Called after each change to the study, its files or its runs. */
  protected void studyChanged() {}

  /**
   * Puts any pending edits into the study before it returns. It is called before a save, a run and
   * closing. Only what is in the study survives a crash, so put each edit there soon after it is made.
   */
  protected void commit() {}

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    FileActions.save();
  }

  @Override
  public void doSaveAs() {
    FileActions.saveAs();
  }
}

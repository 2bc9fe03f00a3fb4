package org.resight.workbench.diagram.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.resight.workbench.DiagramInput;
import org.resight.workbench.StudyEditor;

/** Edits the moves of an analysis as a diagram, and shows its estimates on it. */
public final class DiagramEditor extends StudyEditor {
  private Optional<DiagramPage> page = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    DiagramPage created = new DiagramPage(parent, (DiagramInput) getEditorInput());
    page = Optional.of(created);
    created.actions().activate(getSite());
    watch(parent);
    studyChanged();
  }

  public DiagramPage page() {
    return page.orElseThrow();
  }

  @Override
  protected void studyChanged() {
    page().refresh();
  }

  @Override
  public void setFocus() {
    page().viewer().control().setFocus();
  }
}

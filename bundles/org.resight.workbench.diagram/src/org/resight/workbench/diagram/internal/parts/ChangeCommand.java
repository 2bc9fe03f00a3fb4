package org.resight.workbench.diagram.internal.parts;

import java.util.function.UnaryOperator;
import org.eclipse.gef.commands.Command;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Structure;

/** Any edit. Diagrams are immutable, so undoing is going back to the earlier one. */
final class ChangeCommand extends Command {
  private final DiagramViewer viewer;
  private final UnaryOperator<Diagram> change;
  private Structure before = Structure.FREE;

  ChangeCommand(String label, DiagramViewer viewer, UnaryOperator<Diagram> change) {
    super(label);
    this.viewer = viewer;
    this.change = change;
  }

  @Override
  public void execute() {
    before = viewer.diagram().structure();
    viewer.restore(change.apply(viewer.diagram()).structure());
  }

  @Override
  public void undo() {
    viewer.restore(before);
  }
}

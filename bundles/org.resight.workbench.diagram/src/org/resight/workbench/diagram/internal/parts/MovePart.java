package org.resight.workbench.diagram.internal.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.Move;

/** An allowed move. */
@NonNullByDefault({})
final class MovePart extends AbstractConnectionEditPart {
  private final DiagramViewer owner;
  private final ArrowFigure arrow = new ArrowFigure();

  MovePart(DiagramViewer owner, Move move) {
    this.owner = owner;
    setModel(move);
  }

  @Override
  protected IFigure createFigure() {
    return arrow;
  }

  @Override
  protected void createEditPolicies() {
    // An arrow can only be selected, and then deleted by the editor's action.
  }

  @Override
  protected void refreshVisuals() {
    Move move = (Move) getModel();
    if (owner.diagram().arrows().contains(move)) {
      arrow.show(owner.drawing().arrow(move));
      arrow.setToolTip(new Label(" From " + move.from() + " to " + move.to() + " "
          + String.join(" ", owner.estimates().lines(move)) + " "));
    }
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    arrow.setSelected(state != SELECTED_NONE);
  }
}

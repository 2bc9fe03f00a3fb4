package org.resight.workbench.diagram.internal.parts;

import java.util.List;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The canvas, whose children are the areas. */
@NonNullByDefault({})
final class DiagramPart extends AbstractGraphicalEditPart {
  private final DiagramViewer owner;

  DiagramPart(DiagramViewer owner) {
    this.owner = owner;
    setModel(owner);
  }

  @Override
  protected IFigure createFigure() {
    FreeformLayer layer = new FreeformLayer();
    layer.setLayoutManager(new FreeformLayout());
    layer.setBorder(new MarginBorder(20));
    return layer;
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacingPolicy(owner));
  }

  @Override
  protected List<String> getModelChildren() {
    return owner.diagram().areas();
  }
}

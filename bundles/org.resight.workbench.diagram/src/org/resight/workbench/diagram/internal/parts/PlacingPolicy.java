package org.resight.workbench.diagram.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RoundedRectangle;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Handle;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.resight.core.study.Position;
import org.resight.workbench.diagram.internal.drawing.Colours;
import org.resight.workbench.diagram.internal.model.Diagram;

/** Lets areas be dragged about. */
@NonNullByDefault({})
final class PlacingPolicy extends LayoutEditPolicy {
  private final DiagramViewer owner;

  PlacingPolicy(DiagramViewer owner) {
    this.owner = owner;
  }

  @Override
  protected Command getMoveChildrenCommand(Request request) {
    ChangeBoundsRequest drag = (ChangeBoundsRequest) request;
    Point shift = drag.getMoveDelta().getScaled(1 / owner.zoom().getZoom());
    List<?> parts = drag.getEditParts();
    List<String> areas = parts.stream().map(part -> ((AreaPart) part).area()).toList();
    return owner.command("Drag", diagram -> {
      Diagram moved = diagram;
      for (String area : areas) {
        Position from = diagram.position(area);
        moved = moved.place(area, new Position(from.x() + shift.x, from.y() + shift.y));
      }
      return moved;
    });
  }

  @Override
  protected Command getCreateCommand(CreateRequest request) {
    return null;
  }

  @Override
  protected EditPolicy createChildEditPolicy(EditPart child) {
    return new NonResizableEditPolicy() {
      @Override
      protected List<Handle> createSelectionHandles() {
        return new ArrayList<>();
      }

      @Override
      protected void showFocus() {
        // The figure shows its own selection.
      }

      @Override
      protected IFigure createDragSourceFeedbackFigure() {
        RoundedRectangle outline = new RoundedRectangle();
        outline.setFill(false);
        outline.setLineWidth(2);
        outline.setLineStyle(SWT.LINE_DASH);
        outline.setForegroundColor(ScreenPen.colour(Colours.AREA));
        outline.setBounds(getInitialFeedbackBounds());
        addFeedback(outline);
        return outline;
      }
    };
  }
}

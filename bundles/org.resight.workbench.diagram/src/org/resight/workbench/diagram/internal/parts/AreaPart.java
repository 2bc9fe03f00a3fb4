package org.resight.workbench.diagram.internal.parts;

import java.util.List;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.gef.tools.ConnectionDragCreationTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.Move;

/** An area. Its model is its name. */
@NonNullByDefault({})
final class AreaPart extends AbstractGraphicalEditPart implements NodeEditPart {
  private final DiagramViewer owner;
  private final AreaFigure box = new AreaFigure();
  private final ConnectionAnchor anchor = new ChopboxAnchor(box);

  AreaPart(DiagramViewer owner, String area) {
    this.owner = owner;
    setModel(area);
  }

  String area() {
    return (String) getModel();
  }

  @Override
  protected IFigure createFigure() {
    return box;
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectingPolicy(owner));
  }

  @Override
  protected void refreshVisuals() {
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, box, box.show(owner.drawing().area(area())));
    String dataName = owner.diagram().dataName(area());
    box.setToolTip(new Label((dataName.equals(area()) ? "" : " The data call it " + dataName + ".")
        + " Drag the blue knob to another area to allow that move. "));
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    box.setSelected(state != SELECTED_NONE);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return request instanceof SelectionRequest press
            && press.getLastButtonPressed() == 1
            && box.isOnKnob(press.getLocation())
        ? new ConnectionDragCreationTool()
        : super.getDragTracker(request);
  }

  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      owner.open(area());
    }
  }

  @Override
  protected List<Move> getModelSourceConnections() {
    return owner.diagram().arrows().stream()
        .filter(move -> move.from().equals(area()))
        .toList();
  }

  @Override
  protected List<Move> getModelTargetConnections() {
    return owner.diagram().arrows().stream()
        .filter(move -> move.to().equals(area()))
        .toList();
  }

  @Override
  public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
    return anchor;
  }

  @Override
  public ConnectionAnchor getSourceConnectionAnchor(Request request) {
    return anchor;
  }

  @Override
  public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
    return anchor;
  }

  @Override
  public ConnectionAnchor getTargetConnectionAnchor(Request request) {
    return anchor;
  }
}

package org.resight.workbench.diagram.internal.parts;

import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.Move;
import org.resight.workbench.diagram.internal.drawing.Colours;

/** Lets an arrow be drawn from one area to another. */
@NonNullByDefault({})
final class ConnectingPolicy extends GraphicalNodeEditPolicy {
  private final DiagramViewer owner;

  ConnectingPolicy(DiagramViewer owner) {
    this.owner = owner;
  }

  @Override
  protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
    return owner.command("Connect", diagram -> diagram);
  }

  @Override
  protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
    Move move =
        new Move(((AreaPart) request.getSourceEditPart()).area(), ((AreaPart) getHost()).area());
    return move.from().equals(move.to()) || owner.diagram().allows(move)
        ? null
        : owner.command("Connect", diagram -> diagram.connect(move));
  }

  @Override
  protected Connection createDummyConnection(Request request) {
    PolylineConnection arrow = new PolylineConnection();
    arrow.setLineWidth(2);
    arrow.setForegroundColor(ScreenPen.colour(Colours.SELECTED));
    arrow.setTargetDecoration(new PolygonDecoration());
    return arrow;
  }

  @Override
  protected Command getReconnectSourceCommand(ReconnectRequest request) {
    return null;
  }

  @Override
  protected Command getReconnectTargetCommand(ReconnectRequest request) {
    return null;
  }
}

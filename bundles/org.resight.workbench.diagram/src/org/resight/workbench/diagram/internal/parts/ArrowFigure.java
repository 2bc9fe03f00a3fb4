package org.resight.workbench.diagram.internal.parts;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.workbench.diagram.internal.drawing.ArrowShape;

/** An arrow whose course the drawing has already decided. */
@NonNullByDefault({})
final class ArrowFigure extends PolylineConnection {
  private static final int REACH = 6;

  private ArrowShape shape;
  private Rectangle extent = new Rectangle();
  private boolean selected;

  ArrowFigure() {
    setTolerance(REACH);
  }

  void show(ArrowShape newShape) {
    erase();
    shape = newShape;
    extent = AreaFigure.enclosing(shape.bounds(), REACH);
    PointList points = new PointList();
    shape
        .curve()
        .points()
        .forEach(point -> points.addPoint((int) point.getX(), (int) point.getY()));
    setPoints(points);
    fireFigureMoved();
  }

  void setSelected(boolean isSelected) {
    selected = isSelected;
    repaint();
  }

  @Override
  public void layout() {
    // A router would straighten the curve.
  }

  @Override
  public Rectangle getBounds() {
    // The superclass's constructor asks before the fields are set.
    return shape == null ? new Rectangle() : extent;
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return shape != null && (shape.labelBox().contains(x, y) || super.containsPoint(x, y));
  }

  @Override
  public void paintFigure(Graphics graphics) {
    shape.paintArrow(new ScreenPen(graphics), selected);
  }

  void paintLabel(Graphics graphics) {
    if (extent.intersects(graphics.getClip(new Rectangle()))) {
      shape.paintLabel(new ScreenPen(graphics), selected);
    }
  }
}

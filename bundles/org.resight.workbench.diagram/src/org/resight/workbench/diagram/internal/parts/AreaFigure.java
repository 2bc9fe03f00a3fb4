package org.resight.workbench.diagram.internal.parts;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.workbench.diagram.internal.drawing.AreaShape;
import org.resight.workbench.diagram.internal.drawing.Colours;
import org.resight.workbench.diagram.internal.drawing.Pen;

/** An area, with a knob at its corner from which the user drags a new arrow. */
@NonNullByDefault({})
final class AreaFigure extends Figure {
  private static final int KNOB = 9;

  private AreaShape shape;
  private boolean selected;

  static Rectangle enclosing(Rectangle2D box, int margin) {
    java.awt.Rectangle whole = box.getBounds();
    return new Rectangle(whole.x, whole.y, whole.width, whole.height).expand(margin, margin);
  }

  /** Shows a shape, and returns the bounds that it needs. */
  Rectangle show(AreaShape newShape) {
    shape = newShape;
    repaint();
    return enclosing(shape.box(), KNOB);
  }

  void setSelected(boolean isSelected) {
    selected = isSelected;
    repaint();
  }

  boolean isOnKnob(Point absolute) {
    Point point = absolute.getCopy();
    translateToRelative(point);
    return knob().contains(point.x, point.y);
  }

  private Ellipse2D knob() {
    return new Ellipse2D.Double(
        shape.box().getMaxX() - KNOB - 3, shape.box().getMinY() - KNOB + 3, 2 * KNOB, 2 * KNOB);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Pen pen = new ScreenPen(graphics);
    shape.paint(pen, selected);
    double x = knob().getCenterX();
    double y = knob().getCenterY();
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(x - 5, y);
    arrow.lineTo(x + 4, y);
    arrow.moveTo(x, y - 4);
    arrow.lineTo(x + 4, y);
    arrow.lineTo(x, y + 4);
    pen.fill(knob(), Colours.AREA);
    pen.stroke(arrow, Colours.PAPER, 2, false);
  }
}

package org.resight.report.chart;

import java.awt.geom.Rectangle2D;
import org.resight.report.internal.draw.Frame;

/** Where a figure was drawn: turns positions on the surface into values, and gestures into the next view. */
public final class Drawing {
  private final Frame frame;

  Drawing(Frame frame) {
    this.frame = frame;
  }

  /** Returns the rectangle inside the axes. */
  public Rectangle2D plotArea() {
    return frame.area().getBounds2D();
  }

  /** Returns the value at a horizontal position. */
  public double x(double position) {
    return frame.valueOfX(position);
  }

  /** Returns the value at a vertical position. */
  public double y(double position) {
    return frame.valueOfY(position);
  }

  /** Returns the ranges that were shown. */
  public View view() {
    return select(frame.area());
  }

  /** Returns the view of a rectangle of the surface. */
  public View select(Rectangle2D box) {
    return new View(x(box.getMinX()), x(box.getMaxX()), y(box.getMaxY()), y(box.getMinY()));
  }

  /** Returns the view magnified by a factor about a position, which stays where it is. */
  public View zoom(double factor, double aboutX, double aboutY) {
    Rectangle2D area = frame.area();
    return select(new Rectangle2D.Double(
        aboutX + (area.getX() - aboutX) / factor,
        aboutY + (area.getY() - aboutY) / factor,
        area.getWidth() / factor,
        area.getHeight() / factor));
  }

  /** Returns the view after the picture is dragged so far. */
  public View pan(double rightwards, double downwards) {
    Rectangle2D area = frame.area();
    return select(new Rectangle2D.Double(
        area.getX() - rightwards, area.getY() - downwards, area.getWidth(), area.getHeight()));
  }
}

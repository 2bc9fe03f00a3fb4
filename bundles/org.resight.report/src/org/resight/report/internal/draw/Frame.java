package org.resight.report.internal.draw;

import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;
import org.resight.api.Layer;

/** The rectangle inside the axes, and what its edges stand for. */
public final class Frame {
  /** Keeps far-off marks within the numbers that renderers handle. */
  private static final double FAR = 1e6;

  private final Rectangle2D area;
  private final Scale xScale;
  private final Scale yScale;
  private final Range xRange;
  private final Range yRange;

  Frame(Rectangle2D area, TickedAxis x, TickedAxis y) {
    this.area = area;
    xScale = x.scale();
    yScale = y.scale();
    xRange = x.getRange();
    yRange = y.getRange();
  }

  /** Returns the rectangle. */
  public Rectangle2D area() {
    return area;
  }

  /** Returns the value at a horizontal position. */
  public double valueOfX(double position) {
    return xScale.value(xRange.getLowerBound()
        + (position - area.getMinX()) / area.getWidth() * xRange.getLength());
  }

  /** Returns the value at a vertical position. */
  public double valueOfY(double position) {
    return yScale.value(yRange.getLowerBound()
        + (area.getMaxY() - position) / area.getHeight() * yRange.getLength());
  }

  boolean canShow(double x, double y) {
    return Double.isFinite(xScale.coordinate(x)) && Double.isFinite(yScale.coordinate(y));
  }

  double x(double value) {
    return area.getMinX() + offset(xScale.coordinate(value), xRange, area.getWidth());
  }

  double y(double value) {
    return area.getMaxY() - offset(yScale.coordinate(value), yRange, area.getHeight());
  }

  /** Returns the position of a value, or of just outside the frame if it lies further off. */
  double nearY(double value) {
    return Math.max(area.getMinY() - 5, Math.min(area.getMaxY() + 5, y(value)));
  }

  /** Returns the rectangle of a cell, which stays in one piece even if it lies on the meridian where the map is cut. */
  Rectangle2D box(Layer.Cell cell) {
    double centre = xScale.isLog() ? cell.x() : xScale.coordinate(cell.x());
    Scale uncut = new Scale(xScale.kind(), false);
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        area.getMinX()
            + offset(uncut.coordinate(centre - cell.width() / 2), xRange, area.getWidth()),
        y(cell.y() - cell.height() / 2),
        area.getMinX()
            + offset(uncut.coordinate(centre + cell.width() / 2), xRange, area.getWidth()),
        y(cell.y() + cell.height() / 2));
    return box;
  }

  private static double offset(double coordinate, Range range, double length) {
    return Math.max(
        -FAR, Math.min(FAR, (coordinate - range.getLowerBound()) / range.getLength() * length));
  }
}

package org.resight.workbench.diagram.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A parabola from the edge of one box to the edge of another. It bows to the right of its direction,
 * so the two arrows between a pair of areas bow away from each other.
 */
public final class Curve {
  private static final int PIECES = 32;
  private static final double STEP = 0.002;
  private static final double GAP = 4;
  private static final double HEAD_LENGTH = 13;
  private static final double HEAD_HALF_WIDTH = 5.5;

  private final Rectangle2D from;
  private final Rectangle2D to;
  private final double bow;
  private final double rightX;
  private final double rightY;
  private final double start;
  private final double end;

  Curve(Rectangle2D from, Rectangle2D to, double bow) {
    this.from = from;
    this.to = to;
    this.bow = bow;
    double angle =
        Math.atan2(to.getCenterY() - from.getCenterY(), to.getCenterX() - from.getCenterX());
    rightX = -Math.sin(angle);
    rightY = Math.cos(angle);
    start = leaving(from, 0, STEP);
    end = leaving(to, 1, -STEP);
  }

  private double leaving(Rectangle2D box, double centre, double step) {
    Rectangle2D around = grown(box, GAP);
    double t = centre;
    while (Math.abs(t - centre) < 0.48 && around.contains(point(t))) {
      t += step;
    }
    return t;
  }

  static Rectangle2D grown(Rectangle2D box, double margin) {
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  private Point2D point(double t) {
    double aside = 4 * bow * t * (1 - t);
    return new Point2D.Double(
        from.getCenterX() + t * (to.getCenterX() - from.getCenterX()) + aside * rightX,
        from.getCenterY() + t * (to.getCenterY() - from.getCenterY()) + aside * rightY);
  }

  /** Returns the point at a fraction of the part that is drawn. */
  Point2D at(double fraction) {
    return point(start + fraction * (end - start));
  }

  /** Returns the centre for a label that touches the curve from its outer side. */
  Point2D beside(double fraction, TextBlock label) {
    Point2D on = at(fraction);
    double aside =
        2 * GAP + (Math.abs(rightX) * label.width() + Math.abs(rightY) * label.height()) / 2;
    return new Point2D.Double(on.getX() + aside * rightX, on.getY() + aside * rightY);
  }

  public List<Point2D> points() {
    return IntStream.rangeClosed(0, PIECES)
        .mapToObj(i -> at((double) i / PIECES))
        .toList();
  }

  /** Returns the line, which stops within the head so as not to blunt it. */
  Shape shaft() {
    Path2D path = new Path2D.Double();
    path.moveTo(at(0).getX(), at(0).getY());
    Point2D tip = at(1);
    points().stream()
        .skip(1)
        .filter(point -> point.distance(tip) > HEAD_LENGTH)
        .forEach(point -> path.lineTo(point.getX(), point.getY()));
    Point2D neck = behindTip(HEAD_LENGTH - 2, 0);
    path.lineTo(neck.getX(), neck.getY());
    return path;
  }

  Shape head() {
    Path2D path = new Path2D.Double();
    path.moveTo(at(1).getX(), at(1).getY());
    for (double side : new double[] {-HEAD_HALF_WIDTH, HEAD_HALF_WIDTH}) {
      Point2D corner = behindTip(HEAD_LENGTH, side);
      path.lineTo(corner.getX(), corner.getY());
    }
    path.closePath();
    return path;
  }

  private Point2D behindTip(double back, double side) {
    Point2D tip = at(1);
    Point2D before = at(0.95);
    double angle = Math.atan2(tip.getY() - before.getY(), tip.getX() - before.getX());
    return new Point2D.Double(
        tip.getX() - back * Math.cos(angle) - side * Math.sin(angle),
        tip.getY() - back * Math.sin(angle) + side * Math.cos(angle));
  }
}

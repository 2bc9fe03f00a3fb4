package org.resight.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.resight.api.Layer;

/** Paints layers inside a frame. */
final class Painter {
  private static final double LARGEST_BUBBLE = 11;
  private static final double SMALLEST_BUBBLE = 1.2;
  private static final int FEW_POINTS = 150;
  private static final double CAP = 2.5;

  /** One element each would swell an SVG, and one path for all is slow to fill. */
  private static final int SEGMENTS_IN_A_PATH = 100;

  private final Graphics2D graphics;
  private final Frame frame;
  private final Content content;

  Painter(Graphics2D graphics, Frame frame, Content content) {
    this.graphics = graphics;
    this.frame = frame;
    this.content = content;
  }

  void paint(Layer layer) {
    if (layer instanceof Layer.Cells cells) {
      content.surface(cells).paint(cells, graphics, frame);
      return;
    }
    Style style = content.style(layer);
    graphics.setStroke(Style.THIN);
    if (layer instanceof Layer.Points points) {
      points(points.points(), style);
    } else if (layer instanceof Layer.Line line) {
      runs(line.points(), point -> !Double.isNaN(point.lower()) && !Double.isNaN(point.upper()))
          .forEach(run -> band(run, style));
      runs(line.points(), point -> true).forEach(run -> line(run, style));
    } else if (layer instanceof Layer.Bars bars) {
      bars.bars().forEach(bar -> bar(bar, style));
    } else if (layer instanceof Layer.Segments segments) {
      segments(segments.segments(), style);
    } else if (layer instanceof Layer.Bubbles bubbles) {
      bubbles(bubbles.bubbles(), style);
    }
  }

  private void points(List<Layer.Point> all, Style style) {
    List<Layer.Point> points =
        all.stream().filter(p -> frame.canShow(p.x(), p.y())).toList();
    boolean few = points.size() <= FEW_POINTS;
    graphics.setColor(style.tint(few ? 1 : 0.55));
    points.forEach(this::errorBar);
    double radius = few ? 3.2 : points.size() <= 10 * FEW_POINTS ? 2.2 : 1.4;
    // A marker on an axis, such as a count of zero, is drawn whole.
    Shape clip = graphics.getClip();
    graphics.setClip(grown(frame.area(), 2 * radius));
    Rectangle2D visible = grown(frame.area(), 0.5);
    for (Layer.Point point : points) {
      double x = frame.x(point.x());
      double y = frame.y(point.y());
      if (visible.contains(x, y)) {
        graphics.fill(style.marker(x, y, radius));
      }
    }
    graphics.setClip(clip);
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  /** Draws a bar; one whose limit is off the scale runs to the edge, without a cap. */
  private void errorBar(Layer.Point point) {
    double x = frame.x(point.x());
    Path2D bar = new Path2D.Double();
    for (double limit : new double[] {point.lower(), point.upper()}) {
      if (!Double.isNaN(limit)) {
        double y = frame.nearY(limit);
        bar.append(new Line2D.Double(x, frame.nearY(point.y()), x, y), false);
        bar.append(new Line2D.Double(x - CAP, y, x + CAP, y), false);
      }
    }
    if (bar.getCurrentPoint() != null) {
      graphics.draw(bar);
    }
  }

  /** Splits a line wherever a point cannot be drawn, so that a gap is not bridged. */
  private List<List<Layer.Point>> runs(List<Layer.Point> points, Predicate<Layer.Point> wanted) {
    List<List<Layer.Point>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= points.size(); i++) {
      if (i == points.size()
          || !frame.canShow(points.get(i).x(), points.get(i).y())
          || !wanted.test(points.get(i))) {
        if (i > start) {
          runs.add(points.subList(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private void band(List<Layer.Point> run, Style style) {
    if (run.size() == 1) {
      graphics.setColor(style.colour());
      errorBar(run.get(0));
      return;
    }
    Path2D path = new Path2D.Double();
    run.forEach(point -> Style.extend(path, frame.x(point.x()), frame.y(point.upper())));
    for (int i = run.size() - 1; i >= 0; i--) {
      path.lineTo(frame.x(run.get(i).x()), frame.y(run.get(i).lower()));
    }
    path.closePath();
    graphics.setColor(style.tint(0.18));
    graphics.fill(path);
  }

  private void line(List<Layer.Point> run, Style style) {
    graphics.setColor(style.colour());
    if (run.size() == 1) {
      graphics.fill(Style.circle(frame.x(run.get(0).x()), frame.y(run.get(0).y()), 2));
      return;
    }
    Path2D path = new Path2D.Double();
    run.forEach(point -> Style.extend(path, frame.x(point.x()), frame.y(point.y())));
    graphics.setStroke(style.line());
    graphics.draw(path);
  }

  private void bar(Layer.Bar bar, Style style) {
    if (frame.canShow(bar.to(), bar.height()) && Double.isFinite(bar.from())) {
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(
          frame.x(bar.from()), frame.nearY(0), frame.x(bar.to()), frame.nearY(bar.height()));
      outlined(box, style.tint(0.25), style.colour());
    }
  }

  private void segments(List<Layer.Segment> segments, Style style) {
    List<Path2D> lines = new ArrayList<>();
    int count = 0;
    for (Layer.Segment s : segments) {
      if (frame.canShow(s.x1(), s.y1()) && frame.canShow(s.x2(), s.y2())) {
        if (count++ % SEGMENTS_IN_A_PATH == 0) {
          lines.add(new Path2D.Double());
        }
        lines
            .get(lines.size() - 1)
            .append(
                new Line2D.Double(
                    frame.x(s.x1()), frame.y(s.y1()), frame.x(s.x2()), frame.y(s.y2())),
                false);
      }
    }
    if (content.hasSurface()) {
      // A pale edge keeps dark lines visible on the dark end of the colour scale.
      graphics.setColor(new Color(0xE8E8E8));
      graphics.setStroke(new BasicStroke(1.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      lines.forEach(graphics::draw);
    }
    graphics.setColor(style.colour());
    graphics.setStroke(Style.THIN);
    lines.forEach(graphics::draw);
  }

  private void bubbles(List<Layer.Bubble> bubbles, Style style) {
    Color edge = content.hasSurface() ? Color.WHITE : style.colour();
    bubbles.stream()
        .filter(b -> frame.canShow(b.x(), b.y()) && Double.isFinite(b.size()))
        .sorted(Comparator.comparingDouble(b -> -b.size()))
        .forEach(b -> outlined(
            Style.circle(frame.x(b.x()), frame.y(b.y()), radius(b.size(), content.largestBubble())),
            style.tint(content.hasSurface() ? 0.8 : 0.45),
            edge));
  }

  /** Returns the radius of a bubble, whose area is in proportion to its size. */
  static double radius(double size, double largest) {
    double scaled =
        LARGEST_BUBBLE * Math.sqrt(size / Math.max(largest, largest >= 1 ? 9 : largest));
    return scaled > SMALLEST_BUBBLE ? scaled : SMALLEST_BUBBLE;
  }

  private void outlined(Shape shape, Color fill, Color edge) {
    graphics.setColor(fill);
    graphics.fill(shape);
    graphics.setColor(edge);
    graphics.draw(shape);
  }
}

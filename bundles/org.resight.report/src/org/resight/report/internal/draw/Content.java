package org.resight.report.internal.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;

/** What a figure's layers need: ranges, styles and scales. */
final class Content {
  private final Figure figure;
  private final Extent x;
  private final Extent y;
  private final Map<String, Style> styles;
  private final Map<String, Surface> surfaces = new LinkedHashMap<>();
  private double largestBubble;
  private int offLogScale;

  Content(Figure figure) {
    this.figure = figure;
    x = new Extent(new Scale(figure.x().scale(), crossesDateLine(figure)));
    y = new Extent(new Scale(figure.y().scale(), false));
    styles = Style.assign(figure.layers());
    Map<String, List<Layer.Cells>> cells = new LinkedHashMap<>();
    figure.layers().stream().filter(layer -> !(layer instanceof Layer.Line)).forEach(this::measure);
    // A fitted curve may decay through hundreds of decades, far from any observation.
    boolean curvesMayLeave = y.scale().isLog() && !y.isEmpty();
    for (Layer layer : figure.layers()) {
      if (layer instanceof Layer.Line line) {
        line.points().forEach(point -> measure(point, curvesMayLeave));
      } else if (layer instanceof Layer.Cells surface) {
        cells.computeIfAbsent(layer.label(), any -> new ArrayList<>()).add(surface);
      }
    }
    cells.forEach((label, all) -> surfaces.put(label, new Surface(label, all)));
  }

  private void measure(Layer layer) {
    if (layer instanceof Layer.Points points) {
      points.points().forEach(point -> measure(point, false));
    } else if (layer instanceof Layer.Bars bars) {
      for (Layer.Bar bar : bars.bars()) {
        if (show(bar.to(), bar.height())) {
          x.show(bar.from());
          y.show(0);
        }
      }
    } else if (layer instanceof Layer.Segments segments) {
      for (Layer.Segment segment : segments.segments()) {
        show(segment.x1(), segment.y1());
        show(segment.x2(), segment.y2());
      }
    } else if (layer instanceof Layer.Bubbles bubbles) {
      for (Layer.Bubble bubble : bubbles.bubbles()) {
        if (show(bubble.x(), bubble.y()) && Double.isFinite(bubble.size())) {
          largestBubble = Math.max(largestBubble, bubble.size());
        }
      }
    } else if (layer instanceof Layer.Cells cells) {
      for (Layer.Cell cell : cells.cells()) {
        x.show(cell.x(), cell.width());
        y.show(cell.y(), cell.height());
      }
    }
  }

  private void measure(Layer.Point point, boolean mayLeave) {
    if (mayLeave) {
      x.show(point.x());
      y.showIfNear(point.y());
    } else if (!show(point.x(), point.y())) {
      return;
    }
    y.showIfNear(point.lower());
    y.showIfNear(point.upper());
  }

  private boolean show(double xValue, double yValue) {
    if (!Double.isFinite(xValue) || !Double.isFinite(yValue)) {
      return false;
    }
    if (x.scale().isLog() && xValue <= 0 || y.scale().isLog() && yValue <= 0) {
      offLogScale++;
      return false;
    }
    x.show(xValue);
    y.show(yValue);
    return true;
  }

  /** Tells whether the longitudes lie closer together when the map is cut at Greenwich instead. */
  private static boolean crossesDateLine(Figure figure) {
    if (figure.x().scale() != Axis.Scale.DEGREES) {
      return false;
    }
    List<Double> widths = Stream.of(false, true)
        .map(across -> new Scale(Axis.Scale.DEGREES, across))
        .map(scale -> figure.layers().stream()
            .flatMapToDouble(Content::xValues)
            .map(scale::coordinate)
            .filter(Double::isFinite)
            .summaryStatistics())
        .map(all -> all.getMax() - all.getMin())
        .toList();
    return widths.get(1) < widths.get(0) - 30;
  }

  /** Returns one horizontal value for each mark of a layer. */
  static DoubleStream xValues(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return points.points().stream().mapToDouble(Layer.Point::x);
    } else if (layer instanceof Layer.Line line) {
      return line.points().stream().mapToDouble(Layer.Point::x);
    } else if (layer instanceof Layer.Bars bars) {
      return bars.bars().stream().mapToDouble(Layer.Bar::to);
    } else if (layer instanceof Layer.Segments segments) {
      return segments.segments().stream().mapToDouble(Layer.Segment::x1);
    } else if (layer instanceof Layer.Bubbles bubbles) {
      return bubbles.bubbles().stream().mapToDouble(Layer.Bubble::x);
    }
    return ((Layer.Cells) layer).cells().stream().mapToDouble(Layer.Cell::x);
  }

  List<Layer> layers() {
    return figure.layers();
  }

  Extent x() {
    return x;
  }

  Extent y() {
    return y;
  }

  Style style(Layer layer) {
    boolean reference = layer instanceof Layer.Segments && layer.label().isEmpty();
    return reference ? new Style(Style.INK, 0, 0) : styles.get(layer.label());
  }

  Surface surface(Layer.Cells layer) {
    return surfaces.get(layer.label());
  }

  Collection<Surface> surfaces() {
    return surfaces.values();
  }

  boolean hasSurface() {
    return !surfaces.isEmpty();
  }

  double largestBubble() {
    return largestBubble;
  }

  /** Returns how many values a logarithmic axis has no place for. */
  int offLogScale() {
    return offLogScale;
  }
}

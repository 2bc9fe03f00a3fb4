package org.resight.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.resight.api.Layer;
import org.resight.report.chart.Palette;

/**
 * How the layers with one label look. Markers and dashes vary with the colour, for print in grey.
 *
 * @param colour the colour of lines and markers
 * @param dash which pattern lines have
 * @param marker which shape markers have
 */
record Style(Color colour, int dash, int marker) {
  static final Color INK = new Color(0x333333);
  static final Stroke THIN = new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  private static final float[][] DASHES = {{}, {7, 3}, {2, 2}, {8, 2.5f, 2, 2.5f}, {13, 3}};
  private static final int MARKERS = 6;

  /** Gives each label its style. The observations beside fitted curves, and lines of reference, take no colour. */
  static Map<String, Style> assign(List<Layer> layers) {
    Set<String> curves = labels(layers, layer -> layer instanceof Layer.Line);
    Set<String> observed =
        labels(layers, layer -> layer instanceof Layer.Points || layer instanceof Layer.Bars);
    Set<String> segments = labels(layers, layer -> layer instanceof Layer.Segments);
    boolean surface = layers.stream().anyMatch(layer -> layer instanceof Layer.Cells);
    Map<String, Style> styles = new HashMap<>();
    int colours = surface ? 1 : 0;
    int dashes = 0;
    int markers = 0;
    for (String label : labels(layers, layer -> !(layer instanceof Layer.Cells))) {
      boolean alone = observed.contains(label)
          ? observed.size() == 1 && !curves.isEmpty()
          : segments.equals(Set.of(label));
      Color colour = alone && !curves.contains(label) ? INK : new Color(Palette.series(colours++));
      styles.put(
          label,
          new Style(
              colour,
              curves.contains(label) ? dashes++ : 0,
              observed.contains(label) ? markers++ : 0));
    }
    return styles;
  }

  private static Set<String> labels(List<Layer> layers, Predicate<Layer> kind) {
    Set<String> labels = new LinkedHashSet<>();
    layers.stream().filter(kind).forEach(layer -> labels.add(layer.label()));
    return labels;
  }

  Color tint(double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  Stroke line() {
    float[] pattern = DASHES[dash % DASHES.length];
    return new BasicStroke(
        1.8f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        pattern.length == 0 ? null : pattern,
        0);
  }

  Shape marker(double x, double y, double radius) {
    return switch (marker % MARKERS) {
      case 0 -> circle(x, y, radius);
      case 1 -> polygon(x, y, 1.35 * radius, 3, -90, 1);
      case 2 -> polygon(x, y, 1.25 * radius, 4, 45, 1);
      case 3 -> polygon(x, y, 1.3 * radius, 4, 0, 1);
      case 4 -> polygon(x, y, 1.35 * radius, 3, 90, 1);
      default -> polygon(x, y, 1.5 * radius, 10, -90, 0.45);
    };
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Returns a regular polygon, or a star if every second corner is drawn in. */
  private static Shape polygon(
      double x, double y, double radius, int corners, double firstAngle, double drawnIn) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = Math.toRadians(firstAngle + 360.0 * i / corners);
      double reach = i % 2 == 0 ? radius : radius * drawnIn;
      extend(path, x + reach * Math.cos(angle), y + reach * Math.sin(angle));
    }
    path.closePath();
    return path;
  }

  /** Draws on to a point, or starts there. */
  static void extend(Path2D path, double x, double y) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }
}

package org.resight.report.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.resight.api.Layer;
import org.resight.data.Numbers;
import org.resight.report.internal.Markup;

/** The entries of a legend: one for each label, showing all that its layers draw. */
final class Legend {
  private static final int MOST_ENTRIES = 36;
  private static final int LONGEST_LABEL = 70;
  private static final Rectangle2D SWATCH = new Rectangle2D.Double(-7, -5, 14, 10);

  private Legend() {}

  static LegendItemCollection of(Content content) {
    Map<String, LegendItem> entries = new LinkedHashMap<>();
    for (Layer layer : content.layers()) {
      if (layer instanceof Layer.Cells cells) {
        if (!cells.markedLabel().isEmpty() && cells.cells().stream().anyMatch(Layer.Cell::marked)) {
          Path2D hatched = new Path2D.Double(SWATCH);
          Surface.hatch(SWATCH, 5, hatched);
          outline(
              entries.computeIfAbsent(cells.markedLabel(), Legend::blank),
              hatched,
              Color.WHITE,
              Style.INK);
        }
      } else if (!layer.label().isEmpty() && Content.xValues(layer).findAny().isPresent()) {
        boolean sized = layer instanceof Layer.Bubbles;
        String label = layer.label()
            + (sized ? " (this size: " + Numbers.rounded(keySize(content), 3) + ")" : "");
        describe(entries.computeIfAbsent(label, Legend::blank), layer, content);
      }
    }
    LegendItemCollection items = new LegendItemCollection();
    entries.values().stream().limit(MOST_ENTRIES).forEach(items::add);
    if (entries.size() > MOST_ENTRIES) {
      items.add(blank("and " + (entries.size() - MOST_ENTRIES) + " more"));
    }
    return items;
  }

  /** Returns a round size, no more than the largest, for the bubble that is the key to the others. */
  private static double keySize(Content content) {
    double largest = content.largestBubble();
    double power = Math.pow(10, Math.floor(Math.log10(largest)));
    return largest > 0 ? power * (largest >= 5 * power ? 5 : largest >= 2 * power ? 2 : 1) : 0;
  }

  private static LegendItem blank(String label) {
    String text = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label;
    Shape line = new Line2D.Double();
    return new LegendItem(
        Markup.printable(text),
        null,
        null,
        null,
        false,
        SWATCH,
        true,
        Color.WHITE,
        true,
        Color.WHITE,
        Style.THIN,
        false,
        line,
        Style.THIN,
        Style.INK);
  }

  private static void describe(LegendItem item, Layer layer, Content content) {
    Style style = content.style(layer);
    if (layer instanceof Layer.Points) {
      outline(item, style.marker(0, 0, 3), style.colour(), style.colour());
    } else if (layer instanceof Layer.Bars) {
      outline(item, SWATCH, style.tint(0.25), style.colour());
    } else if (layer instanceof Layer.Bubbles) {
      Shape circle = Style.circle(0, 0, Painter.radius(keySize(content), content.largestBubble()));
      outline(item, circle, style.tint(content.hasSurface() ? 0.8 : 0.45), style.colour());
    } else {
      item.setLine(new Line2D.Double(-13, 0, 13, 0));
      item.setLineVisible(true);
      item.setLinePaint(style.colour());
      item.setLineStroke(layer instanceof Layer.Line ? style.line() : Style.THIN);
    }
  }

  private static void outline(LegendItem item, Shape shape, Color fill, Color edge) {
    item.setShapeVisible(true);
    item.setShape(shape);
    item.setFillPaint(fill);
    item.setOutlinePaint(edge);
  }
}

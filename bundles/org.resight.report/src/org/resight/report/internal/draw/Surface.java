package org.resight.report.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.resight.api.Axis;
import org.resight.api.Layer;
import org.resight.report.chart.Palette;

/** The colour scale that the cells with one label share, with its bar. */
final class Surface {
  private static final int SHADES = 64;
  private static final double HATCH_SPACING = 6;

  private final String label;
  private final Range range;

  Surface(String label, List<Layer.Cells> layers) {
    this.label = label;
    DoubleSummaryStatistics values = layers.stream()
        .flatMapToDouble(layer -> DoubleStream.concat(
            layer.cells().stream().mapToDouble(Layer.Cell::value),
            DoubleStream.of(layer.lowest(), layer.highest())))
        .filter(value -> Math.abs(value) < Scale.LARGEST)
        .summaryStatistics();
    boolean allZero = values.getCount() == 0 || values.getMin() == 0 && values.getMax() == 0;
    range = allZero ? new Range(0, 1) : Extent.widened(values.getMin(), values.getMax(), 1e-3);
  }

  void paint(Layer.Cells layer, Graphics2D graphics, Frame frame) {
    Map<Integer, Path2D> byShade = new TreeMap<>();
    Path2D marked = new Path2D.Double();
    for (Layer.Cell cell : layer.cells()) {
      Rectangle2D box = frame.box(cell);
      if (Double.isFinite(cell.value())
          && frame.canShow(cell.x(), cell.y())
          && box.intersects(frame.area())) {
        int shade = (int) ((cell.value() - range.getLowerBound()) / range.getLength() * SHADES);
        byShade
            .computeIfAbsent(Math.min(SHADES - 1, shade), any -> new Path2D.Double())
            .append(box, false);
        if (cell.marked()) {
          hatch(box.createIntersection(frame.area()), HATCH_SPACING, marked);
        }
      }
    }
    // Smoothed edges would leave pale seams between the cells.
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    byShade.forEach((shade, path) -> {
      graphics.setColor(colour(shade));
      graphics.fill(path);
    });
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    if (marked.getCurrentPoint() != null) {
      graphics.setStroke(Style.THIN);
      graphics.setColor(Color.WHITE);
      graphics.draw(marked);
    }
  }

  /** Adds the parts inside a box of the diagonals x + y = k spacing, which therefore join up across cells. */
  static void hatch(Rectangle2D box, double spacing, Path2D path) {
    double first = Math.ceil((box.getMinX() + box.getMinY()) / spacing) * spacing;
    for (double sum = first; sum < box.getMaxX() + box.getMaxY(); sum += spacing) {
      double from = Math.max(box.getMinX(), sum - box.getMaxY());
      double to = Math.min(box.getMaxX(), sum - box.getMinY());
      path.moveTo(from, sum - from);
      path.lineTo(to, sum - to);
    }
  }

  Title bar(Font font) {
    LookupPaintScale colours =
        new LookupPaintScale(range.getLowerBound(), range.getUpperBound(), colour(SHADES - 1));
    for (int shade = 0; shade < SHADES; shade++) {
      colours.add(
          range.getLowerBound() + range.getLength() * Math.max(0, shade - 0.5) / SHADES,
          colour(shade));
    }
    TickedAxis axis = new TickedAxis(label, new Scale(Axis.Scale.LINEAR, false), range, font);
    PaintScaleLegend bar = new PaintScaleLegend(colours, axis) {
      @Override
      @NonNullByDefault({})
      public Object draw(Graphics2D graphics, Rectangle2D area, Object parameters) {
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        super.draw(graphics, area, parameters);
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        return null;
      }
    };
    bar.setSubdivisionCount(SHADES);
    bar.setStripWidth(12);
    bar.setAxisOffset(0);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setMargin(8, 0, 48, 4);
    return bar;
  }

  private static Color colour(int shade) {
    return new Color(Palette.viridis(shade / (SHADES - 1.0)));
  }
}

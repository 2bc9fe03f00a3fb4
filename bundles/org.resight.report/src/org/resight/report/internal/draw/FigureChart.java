package org.resight.report.internal.draw;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.report.chart.View;
import org.resight.report.internal.Markup;

/** A view of a figure as a chart. */
public final class FigureChart {
  private static final int WIDTH = 640;
  private static final int PLOT_HEIGHT = 310;
  private static final int TEXT_HEIGHT = 90;
  private static final int LEGEND_ROW = 18;

  static {
    // Otherwise the titles of vertical axes are drawn as outlines, which cannot be edited in an
    // SVG.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final Figure figure;
  private final Content content;
  private final Range xRange;
  private final Range yRange;
  private final LegendItemCollection legend;
  private final Font font;

  /** Measures the figure. */
  public FigureChart(Figure figure, View view) {
    Fonts.require();
    this.figure = figure;
    content = new Content(figure);
    xRange = content.x().range(view.left(), view.right());
    yRange = content.y().range(view.bottom(), view.top());
    legend = Legend.of(content);
    font = Fonts.covering(Markup.printable(figure.title()
        + figure.x().title()
        + figure.y().title()
        + figure.layers().stream().map(Layer::label).collect(Collectors.joining())
        + (hasPowers(content.x(), xRange) || hasPowers(content.y(), yRange) ? "−⁻⁰⁵" : "−")));
  }

  private static boolean hasPowers(Extent axis, Range range) {
    return axis.scale().isLog() && Ticks.needsPowers(range.getLowerBound(), range.getUpperBound());
  }

  /** Returns a size with room for the legend, and for a map in its own shape. */
  public Dimension naturalSize() {
    double legendWidth = IntStream.range(0, legend.getItemCount())
        .mapToDouble(i -> 45 + 6.5 * legend.get(i).getLabel().length())
        .sum();
    int text = TEXT_HEIGHT + LEGEND_ROW * (int) Math.ceil(legendWidth / WIDTH);
    double aspect = FigurePlot.aspect(figure.x().scale(), figure.y().scale(), yRange);
    if (Double.isNaN(aspect)) {
      return new Dimension(WIDTH, PLOT_HEIGHT + text);
    }
    double width = WIDTH - 95 - 80 * content.surfaces().size();
    double height = width * yRange.getLength() / (aspect * xRange.getLength());
    return new Dimension(WIDTH, (int) Math.max(180, Math.min(560, height)) + text);
  }

  /** Draws the chart, and returns where its axes are. */
  public Frame draw(Graphics2D graphics, Rectangle2D bounds) {
    return draw(graphics, bounds, false);
  }

  Frame draw(Graphics2D graphics, Rectangle2D bounds, boolean vector) {
    FigurePlot plot = new FigurePlot(
        content,
        new TickedAxis(figure.x().title(), content.x().scale(), xRange, font),
        new TickedAxis(figure.y().title(), content.y().scale(), yRange, font),
        vector);
    JFreeChart chart = new JFreeChart(null, font, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 2, 4, 2));
    chart.setTextAntiAlias(true);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (!figure.title().isBlank()) {
      chart.setTitle(text(figure.title(), font.deriveFont(Font.BOLD, 13f), RectangleEdge.TOP));
    }
    note()
        .ifPresent(
            note -> chart.addSubtitle(text(note, font.deriveFont(11f), RectangleEdge.BOTTOM)));
    if (legend.getItemCount() > 0) {
      LegendTitle key = new LegendTitle(() -> legend);
      key.setPosition(RectangleEdge.BOTTOM);
      key.setItemFont(font);
      key.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
      chart.addSubtitle(key);
    }
    content.surfaces().forEach(surface -> chart.addSubtitle(surface.bar(font)));
    chart.draw(graphics, bounds);
    return plot.frame();
  }

  private Optional<String> note() {
    int hidden = content.offLogScale();
    if (hidden > 0) {
      return Optional.of("Not shown on the logarithmic scale: " + hidden
          + (hidden == 1 ? " value" : " values") + " of zero or less.");
    }
    return content.x().isEmpty() || content.y().isEmpty()
        ? Optional.of("There are no values to draw.")
        : Optional.empty();
  }

  private static TextTitle text(String words, Font font, RectangleEdge edge) {
    TextTitle title = new TextTitle(Markup.printable(words), font);
    title.setPosition(edge);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(2, 6, 2, 6);
    return title;
  }
}

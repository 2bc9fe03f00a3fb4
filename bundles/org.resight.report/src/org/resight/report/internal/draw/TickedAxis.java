package org.resight.report.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.resight.report.internal.Markup;

/** An axis in the coordinates of its {@link Scale}, with labels that do not depend on the locale. */
final class TickedAxis extends NumberAxis {
  private final transient Scale scale;

  TickedAxis(String title, Scale scale, Range range, Font font) {
    super(title.isEmpty() ? null : Markup.printable(title));
    this.scale = scale;
    setRange(range);
    setLabelFont(font.deriveFont(13f));
    setTickLabelFont(font);
    setLabelPaint(Color.BLACK);
    setTickLabelPaint(Color.BLACK);
    setAxisLineVisible(false);
    setTickMarkPaint(Style.INK);
    setTickMarkStroke(Style.THIN);
    setTickMarkOutsideLength(4);
    setMinorTickMarksVisible(true);
    setTickLabelInsets(new RectangleInsets(5, 7, 2, 7));
  }

  Scale scale() {
    return scale;
  }

  @Override
  @NonNullByDefault({})
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double length = horizontal ? area.getWidth() : area.getHeight();
    int room = (int) Math.max(3, Math.min(10, length / (horizontal ? 55 : 36)));
    var ticks = Ticks.of(scale.kind(), horizontal, getLowerBound(), getUpperBound(), room);
    while (horizontal && room > 2 && labelWidth(ticks, graphics) > length) {
      ticks = Ticks.of(scale.kind(), true, getLowerBound(), getUpperBound(), --room);
    }
    TextAnchor beside =
        edge == RectangleEdge.LEFT ? TextAnchor.HALF_ASCENT_RIGHT : TextAnchor.HALF_ASCENT_LEFT;
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : beside;
    List<NumberTick> placed = new ArrayList<>();
    for (Ticks.Tick tick : ticks) {
      TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
      placed.add(new NumberTick(type, tick.coordinate(), tick.label(), anchor, anchor, 0));
    }
    return placed;
  }

  private double labelWidth(List<Ticks.Tick> ticks, Graphics2D graphics) {
    return ticks.stream()
        .filter(tick -> !tick.label().isEmpty())
        .mapToInt(
            tick -> graphics.getFontMetrics(getTickLabelFont()).stringWidth(tick.label()) + 14)
        .sum();
  }
}

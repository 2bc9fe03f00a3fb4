package org.resight.report.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.resight.api.Axis;
import org.resight.api.Layer;

/** The axes and the layers between them. */
final class FigurePlot extends XYPlot {
  /** In a vector file, a layer with more marks than this becomes an embedded picture. */
  private static final int MOST_VECTOR_MARKS = 2500;

  private static final int PICTURE_SCALE = 3;

  private final transient Content content;
  private final TickedAxis x;
  private final TickedAxis y;
  private final boolean vector;
  private transient Rectangle2D inside = new Rectangle2D.Double(0, 0, 1, 1);

  FigurePlot(Content content, TickedAxis x, TickedAxis y, boolean vector) {
    super(null, x, y, null);
    this.content = content;
    this.x = x;
    this.y = y;
    this.vector = vector;
    setBackgroundPaint(null);
    setOutlinePaint(Style.INK);
    setOutlineStroke(Style.THIN);
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    setInsets(new RectangleInsets(8, 4, 2, 18));
  }

  Frame frame() {
    return new Frame(inside, x, y);
  }

  /** Returns how long a unit of x is on the ground, in units of y; or NaN if the figure is no map. */
  static double aspect(Axis.Scale xScale, Axis.Scale yScale, Range latitudes) {
    if (xScale == Axis.Scale.DEGREES && yScale == xScale) {
      return Math.max(0.05, Math.cos(Math.toRadians(latitudes.getCentralValue())));
    }
    return xScale == Axis.Scale.PLANE && yScale == xScale ? 1 : Double.NaN;
  }

  /** Also widens one range of a map, once the size inside the axes is known. */
  @Override
  @NonNullByDefault({})
  protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
    AxisSpace space = super.calculateAxisSpace(graphics, area);
    double aspect = aspect(x.scale().kind(), y.scale().kind(), y.getRange());
    Rectangle2D room = space.shrink(area, null);
    if (!Double.isNaN(aspect) && !room.isEmpty()) {
      double stretch = room.getWidth()
          / room.getHeight()
          * y.getRange().getLength()
          / (aspect * x.getRange().getLength());
      TickedAxis narrow = stretch > 1 ? x : y;
      double margin = (Math.max(stretch, 1 / stretch) - 1) / 2;
      if (Double.isFinite(4 * margin * narrow.getRange().getLength())) {
        narrow.setRange(Range.expand(narrow.getRange(), margin, margin));
      }
    }
    return space;
  }

  @Override
  @NonNullByDefault({})
  public void drawAnnotations(Graphics2D graphics, Rectangle2D area, PlotRenderingInfo info) {
    if (area.isEmpty()) {
      return;
    }
    inside = area.getBounds2D();
    for (Layer layer : content.layers()) {
      if (vector && Content.xValues(layer).count() > MOST_VECTOR_MARKS) {
        paintAsPicture(layer, graphics);
      } else {
        new Painter(graphics, frame(), content).paint(layer);
      }
    }
  }

  private void paintAsPicture(Layer layer, Graphics2D target) {
    BufferedImage picture = new BufferedImage(
        (int) inside.getWidth() * PICTURE_SCALE,
        (int) inside.getHeight() * PICTURE_SCALE,
        BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = picture.createGraphics();
    graphics.setRenderingHints(target.getRenderingHints());
    graphics.scale(PICTURE_SCALE, PICTURE_SCALE);
    graphics.translate(-inside.getX(), -inside.getY());
    new Painter(graphics, frame(), content).paint(layer);
    graphics.dispose();
    target.drawImage(
        picture,
        (int) inside.getX(),
        (int) inside.getY(),
        (int) inside.getWidth(),
        (int) inside.getHeight(),
        null);
  }
}

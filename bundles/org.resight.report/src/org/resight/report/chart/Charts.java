package org.resight.report.chart;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.resight.api.Figure;
import org.resight.report.internal.draw.FigureChart;
import org.resight.report.internal.draw.Fonts;
import org.resight.report.internal.draw.Png;
import org.resight.report.internal.draw.Svg;

/**
 * Draws figures. No display is needed. On a machine without fonts, drawing throws {@link
 * IllegalStateException} with the message of {@link #problem}.
 */
public final class Charts {
  static final String XML_HEADER = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  static final double PRINT_SCALE = 300.0 / 96;

  static {
    // Java 2D only ever draws off screen here, and must not compete with SWT for the display.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Charts() {}

  /** Says why this machine cannot draw figures, and the remedy, if it cannot. */
  public static Optional<String> problem() {
    return Fonts.problem();
  }

  /** Returns the size that suits a figure on a page, at 96 units to the inch. */
  public static Dimension size(Figure figure) {
    return new FigureChart(figure, View.ALL).naturalSize();
  }

  /** Draws a view of a figure, filling a rectangle. */
  public static Drawing draw(Figure figure, View view, Graphics2D graphics, Rectangle2D bounds) {
    return new Drawing(new FigureChart(figure, view).draw(graphics, bounds));
  }

  /** Draws a view of a figure over a whole image, with {@code scale} pixels to each unit of the drawing. */
  public static Drawing draw(Figure figure, View view, BufferedImage image, double scale) {
    Fonts.require();
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      return draw(
          figure,
          view,
          graphics,
          new Rectangle2D.Double(0, 0, image.getWidth() / scale, image.getHeight() / scale));
    } finally {
      graphics.dispose();
    }
  }

  /** Returns a whole figure as an SVG document, to be saved as UTF-8. */
  public static String svg(Figure figure) {
    return svg(figure, View.ALL);
  }

  /** Returns a view of a figure as an SVG document, to be saved as UTF-8. */
  public static String svg(Figure figure, View view) {
    return XML_HEADER + Svg.element(figure, view, "") + "\n";
  }

  /** Returns a view of a figure as a PNG file with 300 pixels to each inch of its {@link #size}. */
  public static byte[] png(Figure figure, View view) {
    Dimension size = size(figure);
    BufferedImage image = new BufferedImage(
        (int) (size.width * PRINT_SCALE),
        (int) (size.height * PRINT_SCALE),
        BufferedImage.TYPE_INT_RGB);
    draw(figure, view, image, PRINT_SCALE);
    return Png.encode(image);
  }
}

package org.resight.report.chart;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.resight.report.internal.draw.Fonts;
import org.resight.report.internal.draw.Png;
import org.resight.report.internal.draw.Svg;

/**
 * A drawing other than a chart, to be saved as figures are.
 *
 * @param title its heading
 * @param caption how to read it, or empty
 * @param size its size, at 96 units to the inch
 * @param painter draws all of it, the background too
 */
public record Picture(String title, String caption, Dimension size, Consumer<Graphics2D> painter) {
  private static final double MOST_PIXELS = 40e6;

  /** Returns the typeface of figures, or another if that lacks some of these characters. */
  public static Font font(String text) {
    Fonts.require();
    return Fonts.covering(text);
  }

  /** Returns an SVG document, to be saved as UTF-8. */
  public String svg() {
    return Charts.XML_HEADER + Svg.element(this, "") + "\n";
  }

  /** Returns a PNG file with 300 pixels to the inch, or fewer if that would pass 40 million. */
  public byte[] png() {
    double scale = Math.min(Charts.PRINT_SCALE, Math.sqrt(MOST_PIXELS / size.width / size.height));
    BufferedImage image = new BufferedImage(
        (int) (size.width * scale), (int) (size.height * scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      painter.accept(graphics);
    } finally {
      graphics.dispose();
    }
    return Png.encode(image);
  }
}

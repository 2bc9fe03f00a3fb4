package org.resight.workbench.diagram.internal.parts;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.resight.workbench.diagram.internal.drawing.Line;
import org.resight.workbench.diagram.internal.drawing.Pen;
import org.resight.workbench.diagram.internal.drawing.Style;

/** Draws through Draw2d. */
record ScreenPen(Graphics graphics) implements Pen {
  private static final double POINTS_AN_INCH = 72;

  ScreenPen {
    graphics.setAntialias(SWT.ON);
    graphics.setTextAntialias(SWT.ON);
  }

  static int width(Line line) {
    return FigureUtilities.getStringExtents(line.text(), font(line.style())).width;
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Returns a font that the registry shares and disposes. */
  private static Font font(Style style) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = Style.class.getName() + "." + style;
    if (!fonts.hasValueFor(key)) {
      int points =
          (int) Math.round(style.size() * POINTS_AN_INCH / Display.getCurrent().getDPI().y);
      int face = (style.isBold() ? SWT.BOLD : 0) | (style.isItalic() ? SWT.ITALIC : 0);
      fonts.put(key, new FontData[] {
        new FontData(fonts.defaultFont().getFontData()[0].getName(), points, face)
      });
    }
    return fonts.get(key);
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setBackgroundColor(colour(colour));
    trace(shape, graphics::fillPath);
  }

  @Override
  public void stroke(Shape shape, int colour, int width, boolean dashed) {
    graphics.setForegroundColor(colour(colour));
    graphics.setLineWidth(width);
    graphics.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    trace(shape, graphics::drawPath);
  }

  @Override
  public void write(Line line, double x, double y) {
    Font font = font(line.style());
    Dimension size = FigureUtilities.getStringExtents(line.text(), font);
    graphics.setFont(font);
    graphics.setForegroundColor(colour(line.colour()));
    graphics.drawString(line.text(), (int) Math.round(x - size.width / 2.0), (int)
        Math.round(y - size.height / 2.0));
  }

  private static void trace(Shape shape, Consumer<Path> use) {
    Path path = new Path(Display.getCurrent());
    try {
      float[] point = new float[6];
      for (PathIterator pieces = shape.getPathIterator(null, 0.05);
          !pieces.isDone();
          pieces.next()) {
        switch (pieces.currentSegment(point)) {
          case PathIterator.SEG_MOVETO -> path.moveTo(point[0], point[1]);
          case PathIterator.SEG_LINETO -> path.lineTo(point[0], point[1]);
          default -> path.close();
        }
      }
      use.accept(path);
    } finally {
      path.dispose();
    }
  }
}

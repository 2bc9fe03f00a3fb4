package org.resight.workbench.diagram.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.resight.report.chart.Picture;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Estimates;

/** A diagram as a picture for a file, with its caption under it. */
public final class Export {
  private static final int MARGIN = 20;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private Export() {}

  public static Picture of(String title, Diagram diagram, Estimates estimates) {
    List<String> caption = new ArrayList<>(estimates.caption(diagram));
    if (estimates.stale()) {
      caption.add(
          0, "Out of date: the data, the options or the diagram have changed since this fit.");
    }
    Font family = Picture.font(String.join("", diagram.areas()) + String.join("", caption));
    ToIntFunction<Line> widthOf = line -> (int) Math.ceil(width(family, line));
    Drawing drawing = new Drawing(diagram, estimates, widthOf);
    TextBlock note = TextBlock.of(
        caption.stream().map(text -> new Line(text, Style.NOTE, Colours.NOTE)).toList(), widthOf);
    Rectangle2D drawn = drawing.bounds();
    Rectangle2D below =
        note.around(drawn.getCenterX(), drawn.getMaxY() + MARGIN + note.height() / 2, 0, 0);
    Rectangle2D page = Curve.grown(caption.isEmpty() ? drawn : drawn.createUnion(below), MARGIN)
        .getBounds();
    return new Picture(
        title,
        String.join(" ", caption),
        new Dimension((int) page.getWidth(), (int) page.getHeight()),
        graphics -> {
          graphics.setRenderingHint(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
          graphics.setRenderingHint(
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
          graphics.setRenderingHint(
              RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
          graphics.translate(-page.getX(), -page.getY());
          Pen pen = new FilePen(graphics, family);
          pen.fill(page, Colours.PAPER);
          drawing.paint(pen);
          note.paint(pen, below);
        });
  }

  private static Font font(Font family, Style style) {
    return family.deriveFont(
        (style.isBold() ? Font.BOLD : 0) | (style.isItalic() ? Font.ITALIC : 0), style.size());
  }

  private static double width(Font family, Line line) {
    return font(family, line.style()).getStringBounds(line.text(), UNHINTED).getWidth();
  }

  private record FilePen(Graphics2D graphics, Font family) implements Pen {
    private static final double BASELINE = 0.36;

    @Override
    public void fill(Shape shape, int colour) {
      graphics.setColor(new Color(colour));
      graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, int width, boolean dashed) {
      graphics.setColor(new Color(colour));
      graphics.setStroke(new BasicStroke(
          width,
          BasicStroke.CAP_BUTT,
          BasicStroke.JOIN_ROUND,
          1,
          dashed ? new float[] {6, 3} : null,
          0));
      graphics.draw(shape);
    }

    @Override
    public void write(Line line, double x, double y) {
      graphics.setColor(new Color(line.colour()));
      graphics.setFont(font(family, line.style()));
      graphics.drawString(line.text(), (float) (x - width(family, line) / 2), (float)
          (y + BASELINE * line.style().size()));
    }
  }
}

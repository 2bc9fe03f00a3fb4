package org.resight.workbench.diagram.internal.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToIntFunction;

/** Lines of text, centred under each other. */
public record TextBlock(List<Line> lines, double width, double height) {
  static TextBlock of(List<Line> lines, ToIntFunction<Line> widthOf) {
    return new TextBlock(
        lines,
        lines.stream().mapToInt(widthOf).max().orElse(0),
        lines.stream().mapToInt(line -> line.style().lineHeight()).sum());
  }

  Rectangle2D around(double x, double y, double marginX, double marginY) {
    return new Rectangle2D.Double(
        x - width / 2 - marginX,
        y - height / 2 - marginY,
        width + 2 * marginX,
        height + 2 * marginY);
  }

  void paint(Pen pen, Rectangle2D box) {
    double top = box.getCenterY() - height / 2;
    for (Line line : lines) {
      pen.write(line, box.getCenterX(), top + line.style().lineHeight() / 2.0);
      top += line.style().lineHeight();
    }
  }
}

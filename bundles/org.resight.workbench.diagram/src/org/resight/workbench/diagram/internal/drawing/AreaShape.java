package org.resight.workbench.diagram.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The box of an area; it is dashed if the data lack the area. */
public record AreaShape(Rectangle2D box, TextBlock text, boolean inData) {
  private static final int CORNER = 18;

  public Shape outline() {
    return new RoundRectangle2D.Double(
        box.getX(), box.getY(), box.getWidth(), box.getHeight(), CORNER, CORNER);
  }

  public void paint(Pen pen, boolean selected) {
    if (selected) {
      pen.stroke(outline(), Colours.SELECTED, 9, false);
    }
    pen.fill(outline(), inData ? Colours.AREA_FILL : Colours.MISSING_FILL);
    pen.stroke(outline(), inData ? Colours.AREA : Colours.MISSING, 2, !inData);
    text.paint(pen, box);
  }
}

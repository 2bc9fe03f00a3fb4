package org.resight.workbench.diagram.internal.drawing;

import java.awt.geom.Rectangle2D;

/** The arrow of a move, with its label; it is dashed if the data lack one of its areas. */
public record ArrowShape(Curve curve, TextBlock label, Rectangle2D labelBox, boolean inData) {
  public void paintArrow(Pen pen, boolean selected) {
    int usual = inData ? Colours.ARROW : Colours.MISSING;
    int colour = selected ? Colours.SELECTED : usual;
    pen.stroke(curve.shaft(), colour, selected ? 4 : 2, !inData);
    pen.fill(curve.head(), colour);
  }

  /** Paints the label, which comes after all arrows so that none strikes it through. */
  public void paintLabel(Pen pen, boolean selected) {
    if (!label.lines().isEmpty()) {
      pen.fill(labelBox, Colours.PAPER);
      if (selected) {
        pen.stroke(labelBox, Colours.SELECTED, 2, false);
      }
      label.paint(pen, labelBox);
    }
  }

  public Rectangle2D bounds() {
    return Curve.grown(
        curve.shaft().getBounds2D().createUnion(curve.head().getBounds2D()).createUnion(labelBox),
        4);
  }
}

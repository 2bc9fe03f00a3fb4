package org.resight.workbench.diagram.internal.drawing;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;

/**
 * The arrow of a move, with its label.
 *
 * @param inData false, and the arrow dashed, if the data lack one of its areas
 * @param tethered whether a line ties the label to the arrow, as among many others it must
 */
public record ArrowShape(
    Curve curve,
    int colour,
    TextBlock label,
    Rectangle2D labelBox,
    boolean inData,
    boolean tethered) {
  private static final double DOT = 4;

  public void paintArrow(Pen pen, boolean selected) {
    int shown = selected ? Colours.SELECTED : colour;
    pen.stroke(curve.shaft(), shown, selected ? 4 : 2, !inData);
    pen.fill(curve.head(), shown);
  }

  /** Paints the label, which comes after all arrows so that none strikes it through. */
  public void paintLabel(Pen pen, boolean selected) {
    if (label.lines().isEmpty()) {
      return;
    }
    if (tethered) {
      Point2D centre = new Point2D.Double(labelBox.getCenterX(), labelBox.getCenterY());
      Point2D knot = Collections.min(curve.points(), Comparator.comparingDouble(centre::distance));
      pen.stroke(new Line2D.Double(centre, knot), colour, 1, false);
      pen.fill(
          new Ellipse2D.Double(knot.getX() - DOT, knot.getY() - DOT, 2 * DOT, 2 * DOT), colour);
    }
    pen.fill(labelBox, Colours.PAPER);
    if (selected || tethered) {
      pen.stroke(labelBox, selected ? Colours.SELECTED : colour, selected ? 2 : 1, false);
    }
    label.paint(pen, labelBox);
  }

  public Rectangle2D bounds() {
    return Curve.grown(
        curve.shaft().getBounds2D().createUnion(curve.head().getBounds2D()).createUnion(labelBox),
        DOT);
  }
}

package org.resight.workbench.diagram.internal.drawing;

import java.awt.Shape;

/** Draws on the screen or into a file. Colours are 0xRRGGBB. */
public interface Pen {
  void fill(Shape shape, int colour);

  void stroke(Shape shape, int colour, int width, boolean dashed);

  /** Writes a line centred on a point. */
  void write(Line line, double x, double y);
}

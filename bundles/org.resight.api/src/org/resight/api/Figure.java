package org.resight.api;

import java.util.List;

/**
 * The description of a chart. Later layers are drawn over earlier ones, and layers with the same
 * label share a colour and an entry in the legend.
 *
 * @param name a short hyphenated name, also for its file
 * @param title its heading
 * @param caption how to read it, or empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param layers what is drawn
 */
public record Figure(
    String name, String title, String caption, Axis x, Axis y, List<Layer> layers) {
  /** Copies the layers. */
  public Figure {
    layers = List.copyOf(layers);
  }
}

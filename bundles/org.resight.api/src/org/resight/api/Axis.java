package org.resight.api;

/**
 * An axis of a figure.
 *
 * @param title its title, with the unit
 * @param scale how values are spaced along it
 */
public record Axis(String title, Scale scale) {
  /** How values are spaced. */
  public enum Scale {
    /** Evenly, over the range of the data. */
    LINEAR,
    /** Evenly, from zero. */
    FROM_ZERO,
    /** Evenly, with ticks at whole numbers only, such as years. */
    WHOLE,
    /** Logarithmically. */
    LOG,
    /** As on a plan: when both axes have it, a unit is equally long on each. */
    PLANE,
    /** As on a map, in degrees: when both axes have it, x is longitude and shapes are kept. */
    DEGREES
  }
}

package org.resight.report.chart;

/**
 * The ranges of a figure's axes, in the data's units. An axis whose range is empty, not finite or,
 * if logarithmic, not positive, shows all the data. A map widens one range to keep its shapes.
 */
public record View(double left, double right, double bottom, double top) {
  /** Shows all the data. */
  public static final View ALL = new View(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}

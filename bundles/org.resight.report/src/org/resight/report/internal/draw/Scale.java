package org.resight.report.internal.draw;

import org.resight.api.Axis;

/**
 * Turns values into coordinates that are evenly spaced along an axis.
 *
 * @param kind the axis's scale
 * @param acrossDateLine whether western longitudes are drawn east of 180
 */
record Scale(Axis.Scale kind, boolean acrossDateLine) {
  /** Beyond this, the width of a range could overflow. */
  static final double LARGEST = 1e100;

  boolean isLog() {
    return kind == Axis.Scale.LOG;
  }

  /** Returns the coordinate, which is infinite for a value off the end of the scale, and NaN for NaN. */
  double coordinate(double value) {
    if (isLog()) {
      return Math.log10(Math.max(0, value));
    }
    if (Math.abs(value) > LARGEST) {
      return value * Double.POSITIVE_INFINITY;
    }
    return acrossDateLine && value < 0 ? value + 360 : value;
  }

  double value(double coordinate) {
    return isLog() ? Math.pow(10, coordinate) : coordinate;
  }
}

package org.resight.report.internal.draw;

import java.util.DoubleSummaryStatistics;
import org.jfree.data.Range;
import org.resight.api.Axis;

/** Collects what one axis has to show. */
final class Extent {
  private static final double MARGIN = 0.04;
  private static final double DECADES_FOR_LIMITS = 2;

  private final Scale scale;
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics limits = new DoubleSummaryStatistics();

  Extent(Scale scale) {
    this.scale = scale;
  }

  Scale scale() {
    return scale;
  }

  boolean isEmpty() {
    return values.getCount() == 0;
  }

  /** Adds a value that must be in view. */
  void show(double value) {
    add(values, scale.coordinate(value));
  }

  /** Adds the two edges of a cell. */
  void show(double centre, double width) {
    for (double half : new double[] {-width / 2, 0, width / 2}) {
      add(
          values,
          scale.isLog() ? scale.coordinate(centre + half) : scale.coordinate(centre) + half);
    }
  }

  /** Adds a value that may run off the edge, rather than squash the others flat. */
  void showIfNear(double value) {
    add(limits, scale.coordinate(value));
  }

  private static void add(DoubleSummaryStatistics all, double coordinate) {
    if (Math.abs(coordinate) <= Scale.LARGEST) {
      all.accept(coordinate);
    }
  }

  /** Returns the coordinates between two values if they make a range, and else those of the data. */
  Range range(double from, double to) {
    double low = scale.isLog() ? scale.coordinate(from) : from;
    double high = scale.isLog() ? scale.coordinate(to) : to;
    return low < high && Math.max(-low, high) < Scale.LARGEST ? widened(low, high, 1e-10) : range();
  }

  Range range() {
    if (isEmpty()) {
      return new Range(0, 1);
    }
    double low = values.getMin();
    double high = values.getMax();
    double size = Math.max(high - low, Math.max(Math.abs(low), Math.abs(high)));
    double reach = scale.isLog() ? DECADES_FOR_LIMITS : size > 0 ? 2 * size : Double.MAX_VALUE;
    low = Math.max(low - reach, Math.min(low, limits.getMin()));
    high = Math.min(high + reach, Math.max(high, limits.getMax()));
    if (scale.kind() == Axis.Scale.FROM_ZERO) {
      low = Math.min(0, low);
      high = Math.max(low == 0 && high == 0 ? 1 : 0, high);
    }
    Range range = high - low > 1e-9 * size ? new Range(low, high) : around(low);
    double margin = MARGIN * range.getLength();
    boolean standsOnZero = scale.kind() == Axis.Scale.FROM_ZERO && low == 0;
    return widened(
        range.getLowerBound() - (standsOnZero ? 0 : margin), range.getUpperBound() + margin, 1e-10);
  }

  private Range around(double only) {
    boolean relative = scale.kind() == Axis.Scale.LINEAR && only != 0;
    double half = relative ? Math.abs(only) / 10 : 1;
    return new Range(only - half, only + half);
  }

  /** Returns a range no narrower than the digits of its ends can tell apart. */
  static Range widened(double low, double high, double relativeWidth) {
    double least = Math.max(1e-100, relativeWidth * Math.max(Math.abs(low), Math.abs(high)));
    return high - low >= least ? new Range(low, high) : new Range(low - least / 2, low + least / 2);
  }
}

package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.data.Period;
import org.resight.data.Periods;

/**
 * When animals could be identified.
 *
 * @param periods names the occasions and places them on an axis
 * @param numbers each occasion's period
 * @param times each occasion's time, in the unit of the rates
 * @param rateUnit such as "per year"
 */
record Occasions(Periods periods, int[] numbers, double[] times, String rateUnit) {
  /** Returns the periods that have identifications; any between them only lengthen an interval. */
  static Occasions of(Periods periods) {
    int[] numbers = periods.distinct();
    double length =
        periods.period().map(period -> period.days() / Period.YEAR.days()).orElse(1.0);
    return new Occasions(
        periods,
        numbers,
        Arrays.stream(numbers)
            .mapToDouble(number -> (number - numbers[0]) * length)
            .toArray(),
        periods.period().isPresent() ? "per year" : "per occasion");
  }

  /** Returns the occasions 1, 2, 3 and so on, one step apart. */
  static Occasions counted(int count) {
    return of(Periods.ofSteps(IntStream.rangeClosed(1, count).toArray()));
  }

  /** Returns numbered occasions with these intervals between them. */
  static Occasions spaced(List<Double> intervals) {
    Occasions even = counted(intervals.size() + 1);
    double[] times = new double[even.count()];
    for (int j = 1; j < times.length; j++) {
      times[j] = times[j - 1] + intervals.get(j - 1);
    }
    return new Occasions(even.periods, even.numbers, times, "per unit of time");
  }

  int count() {
    return times.length;
  }

  /** Returns the time from the previous occasion to this one. */
  double interval(int occasion) {
    return times[occasion] - times[occasion - 1];
  }

  double span() {
    return times[times.length - 1];
  }

  double sinceMidpoint(int occasion) {
    return times[occasion] - span() / 2;
  }

  String label(int occasion) {
    return periods.label(numbers[occasion]);
  }

  /** Returns "year", "month", "day" or "occasion". */
  String unit() {
    return periods.period().map(Period::toString).orElse("occasion");
  }

  double position(int occasion) {
    return periods.period().isPresent()
        ? periods.position(numbers[occasion])
        : numbers[0] + times[occasion];
  }

  Axis axis() {
    boolean whole =
        IntStream.range(0, count()).allMatch(j -> position(j) == Math.rint(position(j)));
    boolean numbered = IntStream.range(0, count()).allMatch(j -> position(j) == numbers[j]);
    String steps = numbered ? "Occasion" : "Time (the first occasion is at 1)";
    return new Axis(
        periods.period().isPresent() ? periods.axisTitle() : steps,
        whole ? Axis.Scale.WHOLE : Axis.Scale.LINEAR);
  }
}

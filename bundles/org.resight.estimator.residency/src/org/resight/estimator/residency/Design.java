package org.resight.estimator.residency;

import org.resight.api.Run;
import org.resight.api.sets.ErrorModel;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;

/**
 * What stays the same in every replicate. Lags are counted in periods, and reported in time units.
 *
 * @param timeUnit "day", or "step" if the data do not say how long a period is
 * @param periodLength the time units in a period
 * @param minLag the shortest lag
 * @param maxLag the longest lag, no longer than the study
 * @param span the periods from the first set to the last
 */
record Design(
    String timeUnit,
    double periodLength,
    int minLag,
    int maxLag,
    int span,
    boolean binomial,
    boolean trend) {
  private static final int MOST_SETS = 50_000;
  private static final int MOST_LAGS = 1_000_000;
  private static final long MOST_UNPOOLED_PAIRS = 20_000_000;
  private static final double ROUNDING = 1e-9;

  static Design of(Run run, Periods periods) {
    int[] distinct = periods.distinct();
    int span = distinct[distinct.length - 1] - distinct[0];
    double length = periods.period().map(Period::days).orElse(1.0);
    Design design = new Design(
        periods.period().isPresent() ? "day" : "step",
        length,
        (int) Math.max(1, Math.ceil(run.get(ResidencyEstimator.MIN_LAG) / length - ROUNDING)),
        (int) Math.min(
            span,
            run.find(ResidencyEstimator.MAX_LAG).orElse(Double.POSITIVE_INFINITY) / length
                + ROUNDING),
        span,
        run.get(ErrorModel.OPTION) == ErrorModel.BINOMIAL,
        run.get(ResidencyEstimator.TREND));
    if (distinct.length > MOST_SETS || design.maxLag > MOST_LAGS) {
      throw new InputException(
          "The identifications fall in " + distinct.length + " periods with lags of up to "
              + design.maxLag + ", but the limits are " + MOST_SETS + " and " + MOST_LAGS
              + ". Check the dates, or use a longer --period or a shorter --max-lag.");
    }
    if ((design.binomial || design.trend)
        && distinct.length * Math.min(distinct.length / 2L, design.maxLag) > MOST_UNPOOLED_PAIRS) {
      throw new InputException(
          "--trend and --error binomial can take at most " + MOST_UNPOOLED_PAIRS
              + " pairs of periods. Use a longer --period or a shorter --max-lag.");
    }
    return design;
  }

  /** Returns a number of periods in time units. */
  double time(double periods) {
    return periods * periodLength;
  }

  String durationUnit() {
    return timeUnit + "s";
  }

  String rateUnit() {
    return "per " + timeUnit;
  }
}

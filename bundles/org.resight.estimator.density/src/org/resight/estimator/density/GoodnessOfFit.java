package org.resight.estimator.density;

import org.apache.commons.math3.stat.StatUtils;

/** Tests of a detection function against the distances. */
final class GoodnessOfFit {
  // Beyond this the tail is below 1e-10, and the series loses its precision.
  private static final double LARGEST_STATISTIC = 4.5;
  private static final int SERIES_TERMS = 12;
  private static final double STEP = 0.1;

  private GoodnessOfFit() {}

  /** Returns {@code 1 / 12n + Σ (F(x_i) - (i - ½) / n)²} over the ordered distances. */
  static double cramerVonMises(DetectionFunction detection, Distances distances) {
    double n = distances.total();
    double esw = detection.esw();
    double statistic = 1 / (12 * n);
    double cumulative = 0;
    double rank = 0.5;
    for (int i = 0; i < distances.values().length; i++) {
      cumulative +=
          detection.integral(i == 0 ? 0 : distances.values()[i - 1], distances.values()[i]) / esw;
      for (int copy = 0; copy < distances.counts()[i]; copy++) {
        statistic += Math.pow(cumulative - rank++ / n, 2);
      }
    }
    return statistic;
  }

  /** Returns the limiting chance of a larger statistic, by the series of Anderson and Darling (1952). */
  static double cramerVonMisesTail(double statistic) {
    if (statistic > LARGEST_STATISTIC) {
      return 0;
    }
    double sum = 0;
    double binomial = 1;
    for (int j = 0; j < SERIES_TERMS; j++) {
      double q = Math.pow(4 * j + 1, 2) / (16 * statistic);
      sum += binomial * Math.sqrt(4 * j + 1) * Math.exp(-q) * besselKOfAQuarter(q);
      binomial *= (j + 0.5) / (j + 1);
    }
    return Math.max(0, 1 - sum / (Math.PI * Math.sqrt(statistic)));
  }

  /** The trapezium rule on {@code ∫ exp(-x cosh t) cosh(t / 4) dt}. */
  private static double besselKOfAQuarter(double x) {
    double sum = Math.exp(-x) / 2;
    for (double t = STEP; t < 10; t += STEP) {
      sum += Math.exp(-x * Math.cosh(t)) * Math.cosh(t / 4);
    }
    return sum * STEP;
  }

  /** Counts distances in equal bins, each of which includes its upper limit. */
  static double[] histogram(Distances distances, double reach, int bins) {
    double[] counts = new double[bins];
    for (int i = 0; i < distances.values().length; i++) {
      int bin = (int) Math.ceil(distances.values()[i] * bins / reach - 1e-9) - 1;
      counts[Math.max(0, Math.min(bins - 1, bin))] += distances.counts()[i];
    }
    return counts;
  }

  /** Returns Pearson's statistic for a histogram that reaches the truncation. */
  static double chiSquare(DetectionFunction detection, double[] observed) {
    double perWidth = StatUtils.sum(observed) / detection.esw();
    double width = detection.truncation() / observed.length;
    double statistic = 0;
    for (int bin = 0; bin < observed.length; bin++) {
      double expected = perWidth * detection.integral(bin * width, (bin + 1) * width);
      statistic += observed[bin] == 0 ? expected : Math.pow(observed[bin] - expected, 2) / expected;
    }
    return statistic;
  }
}

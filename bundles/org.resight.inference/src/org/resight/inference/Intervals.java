package org.resight.inference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;

/** Adds a standard error and a 95% interval to an estimate. Replicates that are NaN are left out. */
public final class Intervals {
  /** The normal distribution's 97.5% point. */
  public static final double NORMAL_QUANTILE = 1.959963984540054;

  private static final double TAIL = 0.025;

  private Intervals() {}

  /** Adds the interval of {@link Range#limits} for a known standard error. */
  public static Estimate wald(Estimate estimate, Range range, double se, String method) {
    return around(estimate, range, se, NORMAL_QUANTILE, method);
  }

  /** Adds the jackknife error, {@code sqrt((n - 1) / n × Σ (x - mean)²)}, and a t interval. */
  public static Estimate jackknife(
      Estimate estimate, Range range, double[] replicates, String method) {
    double[] values = sortedKnown(replicates);
    int n = values.length;
    if (n < 2) {
      return estimate;
    }
    double quantile = new TDistribution(null, n - 1).inverseCumulativeProbability(1 - TAIL);
    return around(
        estimate, range, standardDeviation(values) * (n - 1) / Math.sqrt(n), quantile, method);
  }

  /** Adds the standard deviation and the 2.5% and 97.5% points of the replicates. */
  public static Estimate percentile(Estimate estimate, double[] replicates, String method) {
    double[] values = sortedKnown(replicates);
    if (values.length < 2 || values[0] == values[values.length - 1]) {
      return estimate;
    }
    return estimate.withInterval(
        standardDeviation(values), quantile(values, TAIL), quantile(values, 1 - TAIL), method);
  }

  /**
   * Adds the interval and bias correction of a parametric bootstrap. The replicates centre on
   * {@code bias × estimate}, so their percentiles divided by the bias are the estimate's own limits;
   * the correction divides the estimate and those limits by the bias. A ratio means nothing for an
   * estimate at a boundary or within one standard error of zero, which gets plain percentiles.
   */
  public static Estimate biasCorrected(
      Estimate estimate, Range range, double[] replicates, String method) {
    Estimate plain = percentile(estimate, replicates, method);
    double bias = mean(sortedKnown(replicates)) / estimate.value();
    if (range.isLimit(estimate.value()) || !(Math.abs(estimate.value()) > plain.se() && bias > 0)) {
      return plain;
    }
    DoubleUnaryOperator divided = value -> range.isLimit(value) ? value : range.clamp(value / bias);
    double lower = divided.applyAsDouble(plain.lower());
    double upper = divided.applyAsDouble(plain.upper());
    return plain
        .withInterval(plain.se(), lower, upper, method)
        .withCorrection(new Estimate.Correction(
            bias,
            divided.applyAsDouble(estimate.value()),
            divided.applyAsDouble(lower),
            divided.applyAsDouble(upper)));
  }

  private static Estimate around(
      Estimate estimate, Range range, double se, double quantile, String method) {
    // An error of zero comes from a quantity stuck at a limit, and would claim certainty.
    if (!(se > 0 && Double.isFinite(se) && Double.isFinite(estimate.value()))) {
      return estimate;
    }
    double[] limits = range.limits(estimate.value(), se, quantile);
    return estimate.withInterval(se, limits[0], limits[1], method);
  }

  private static double[] sortedKnown(double[] replicates) {
    return Arrays.stream(replicates)
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  private static double standardDeviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1));
  }

  /** Commons Math's percentile turns an infinite neighbour into NaN, and replicates may be infinite. */
  private static double quantile(double[] sorted, double probability) {
    double position =
        Math.max(0, Math.min(sorted.length - 1, probability * (sorted.length + 1) - 1));
    int below = (int) position;
    double weight = position - below;
    return weight == 0 ? sorted[below] : (1 - weight) * sorted[below] + weight * sorted[below + 1];
  }
}

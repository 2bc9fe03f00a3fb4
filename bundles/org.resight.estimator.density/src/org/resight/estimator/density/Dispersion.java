package org.resight.estimator.density;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.inference.Estimate;
import org.resight.inference.Intervals;
import org.resight.inference.RandomStream;
import org.resight.inference.Workers;

/**
 * How much more counts vary than Poisson counts would: Pearson's statistic over its degrees of
 * freedom, with a bootstrap of the Pearson residuals.
 *
 * @param p the share of replicates below 1
 */
record Dispersion(Estimate estimate, double p) {
  private static final int BATCHES = 20;
  private static final int PER_BATCH = 100;
  private static final double SIGNIFICANT = 0.05;
  // Apart from the streams of replicates, which count up from 0, and of starts, which count down.
  private static final long FIRST_STREAM = 1L << 40;

  static Dispersion of(Gam gam, Workers workers) {
    double[] squares = Arrays.stream(residuals(gam)).map(r -> r * r).toArray();
    double df = squares.length - gam.df();
    if (df < 1) {
      return new Dispersion(Estimate.of("dispersion", "", Double.NaN), Double.NaN);
    }
    double[] replicates = workers
        .map("Testing the dispersion", BATCHES, batch -> {
          RandomStream random = RandomStream.of(workers.seed(), FIRST_STREAM + batch);
          double[] values = new double[PER_BATCH];
          Arrays.setAll(values, any -> resampledSum(squares, random) / df);
          return values;
        })
        .stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
    return new Dispersion(
        Intervals.percentile(
            Estimate.of("dispersion", "", StatUtils.sum(squares) / df),
            replicates,
            "bootstrap of Pearson residuals, " + replicates.length + " replicates"),
        Arrays.stream(replicates).filter(value -> value < 1).count() / (double) replicates.length);
  }

  private static double resampledSum(double[] values, RandomStream random) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[random.index(values.length)];
    }
    return sum;
  }

  private static double[] residuals(Gam gam) {
    double[] residuals = gam.observed();
    double[] expected = gam.expected();
    Arrays.setAll(
        residuals,
        i -> expected[i] > 0 ? (residuals[i] - expected[i]) / Math.sqrt(expected[i]) : 0);
    return residuals;
  }

  boolean isSignificant() {
    return p < SIGNIFICANT;
  }

  /** Returns the factor for quasi-likelihood, which is 1 unless the test rejects that. */
  double inflation() {
    return isSignificant() ? estimate.value() : 1;
  }

  List<Object> row(String model) {
    return List.of(model, estimate.value(), estimate.lower(), estimate.upper(), p);
  }
}

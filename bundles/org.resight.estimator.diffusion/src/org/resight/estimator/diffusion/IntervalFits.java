package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.Quantity;
import org.resight.inference.Range;
import org.resight.inference.Workers;

/** The standard estimate, then each lag interval's rate, density and observed rate, for the data and for each replicate. */
final class IntervalFits {
  /** One lag interval's estimates; {@code observed} is eq. 26 over all of its re-identifications. */
  record Interval(Estimate rate, Estimate density, Estimate observed) {}

  private static final int PER_INTERVAL = 3;

  private final RandomWalk walk;
  private final Lags lags;
  private final DiffusionEstimator.IntervalDensity density;
  private final Workers workers;

  IntervalFits(
      RandomWalk walk, Lags lags, DiffusionEstimator.IntervalDensity density, Workers workers) {
    this.walk = walk;
    this.lags = lags;
    this.density = density;
    this.workers = Workers.sequential(workers.seed(), workers::checkCancelled);
  }

  static Estimate standard(Findings findings) {
    return findings.statistics().get(0);
  }

  static Interval interval(Findings findings, int index) {
    List<Estimate> all = findings.statistics();
    int first = 1 + PER_INTERVAL * index;
    return new Interval(all.get(first), all.get(first + 1), all.get(first + 2));
  }

  List<Quantity> quantities() {
    List<Quantity> quantities = new ArrayList<>();
    quantities.add(new Quantity("standard-D", walk.rateUnit(), Range.POSITIVE));
    for (int i = 1; i <= lags.intervals(); i++) {
      quantities.add(new Quantity("D[" + i + "]", walk.rateUnit(), Range.POSITIVE));
      quantities.add(new Quantity("density[" + i + "]", walk.densityUnit(), Range.POSITIVE));
      quantities.add(new Quantity("observed-D[" + i + "]", walk.rateUnit(), Range.POSITIVE));
    }
    return quantities;
  }

  double[] values(Sample sample, Map<String, Fit> fits) {
    DoubleStream.Builder values = DoubleStream.builder().add(sample.standardRate());
    for (Pairs pairs : sample.intervals()) {
      double[] fitted = pairs.meanSquare() > 0 && !fits.isEmpty()
          ? fitted(pairs, RandomWalk.fitOf(fits))
          : new double[] {Double.NaN, Double.NaN};
      values.add(fitted[0]).add(fitted[1]).add(pairs.meanSquare() / (4 * pairs.meanSharedLag()));
    }
    return values.build().toArray();
  }

  /** Returns the rate and the density, or NaN for what the interval does not determine. */
  private double[] fitted(Pairs pairs, Fit whole) {
    double[] overall = whole.values();
    boolean separate = density == DiffusionEstimator.IntervalDensity.SEPARATE;
    Fit fit = Fit.of(
        separate
            ? walk.model(List.of(pairs), 1)
            : walk.modelAtDensity(List.of(pairs), overall[1], overall[0]),
        workers);
    double[] values = {Double.NaN, overall[1]};
    List<Estimate> estimates = fit.estimates();
    for (int i = 0; i < estimates.size(); i++) {
      Estimate estimate = estimates.get(i);
      values[i] = fit.converged() && estimate.flags().isEmpty() ? estimate.value() : Double.NaN;
    }
    return values;
  }
}

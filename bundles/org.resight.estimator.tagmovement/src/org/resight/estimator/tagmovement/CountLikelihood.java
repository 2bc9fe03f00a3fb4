package org.resight.estimator.tagmovement;

import java.util.Arrays;

/** The log-likelihood of recoveries, constants included, for one value of the overdispersion. */
final class CountLikelihood {
  private static final double SERIES_BELOW = 1e-4;

  private final CountError error;
  private final double overdispersion;
  /** For each count y, the sum of log(1 + j × overdispersion) for j below y; unlike log-gamma, it is exact near 0. */
  private double[] rising = {0};

  private double[] risingSlope = {0};

  CountLikelihood(CountError error, double overdispersion) {
    this.error = error;
    this.overdispersion = overdispersion;
  }

  /** Returns a group's weighted log-likelihood, and replaces its expected counts by the derivatives by them. */
  double of(ReleaseGroup group, double weight, double[] cells, Rates gradient) {
    return switch (error) {
      case POISSON -> poisson(group, weight, cells);
      case MULTINOMIAL -> multinomial(group, weight, cells);
      case NEGATIVE_BINOMIAL -> negativeBinomial(group, weight, cells, gradient);
    };
  }

  private static double poisson(ReleaseGroup group, double weight, double[] cells) {
    double value = -total(group, cells) - group.logFactorials();
    return weight * (value + recoveries(group, weight, cells, 1));
  }

  private static double multinomial(ReleaseGroup group, double weight, double[] cells) {
    double released = group.released();
    double never = released - group.recovered();
    double expected = total(group, cells);
    double value = group.logArrangements()
        - group.recovered() * Math.log(released)
        + (never > 0 ? never * Math.log1p(-expected / released) : 0);
    return weight
        * (value + recoveries(group, weight, cells, never > 0 ? never / (released - expected) : 0));
  }

  private static double total(ReleaseGroup group, double[] cells) {
    int[] counts = group.counts();
    double total = 0;
    for (int cell = 0; cell < counts.length; cell++) {
      total += counts[cell] == ReleaseGroup.UNFITTED ? 0 : cells[cell];
    }
    return total;
  }

  /** Returns {@code Σ y log μ}; {@code cost} is what the rest of the likelihood loses by each expected recovery. */
  private static double recoveries(ReleaseGroup group, double weight, double[] cells, double cost) {
    int[] counts = group.counts();
    double value = 0;
    for (int cell = 0; cell < counts.length; cell++) {
      int count = counts[cell];
      if (count > 0) {
        value += count * Math.log(cells[cell]);
        cells[cell] = weight * (count / cells[cell] - cost);
      } else {
        cells[cell] = count == ReleaseGroup.UNFITTED ? 0 : -weight * cost;
      }
    }
    return value;
  }

  private double negativeBinomial(
      ReleaseGroup group, double weight, double[] cells, Rates gradient) {
    tabulate(group.largestCount());
    int[] counts = group.counts();
    double value = -group.logFactorials();
    for (int cell = 0; cell < counts.length; cell++) {
      int count = counts[cell];
      double mean = cells[cell];
      if (count == ReleaseGroup.UNFITTED) {
        cells[cell] = 0;
        continue;
      }
      double x = overdispersion * mean;
      // log(1 + x) / x and its derivative.
      double ratio = x < SERIES_BELOW ? 1 - x / 2 + x * x / 3 - x * x * x / 4 : Math.log1p(x) / x;
      double slope = x < SERIES_BELOW ? -0.5 + 2 * x / 3 - 0.75 * x * x : (1 / (1 + x) - ratio) / x;
      value +=
          rising[count] + (count > 0 ? count * Math.log(mean) : 0) - (count * x + mean) * ratio;
      gradient.overdispersion +=
          weight * (risingSlope[count] - count * mean / (1 + x) - mean * mean * slope);
      cells[cell] =
          weight * ((count > 0 ? count / mean : 0) - (1 + count * overdispersion) / (1 + x));
    }
    return weight * value;
  }

  private void tabulate(int largest) {
    int known = rising.length;
    if (largest >= known) {
      rising = Arrays.copyOf(rising, largest + 1);
      risingSlope = Arrays.copyOf(risingSlope, largest + 1);
      for (int j = known - 1; j < largest; j++) {
        rising[j + 1] = rising[j] + Math.log1p(j * overdispersion);
        risingSlope[j + 1] = risingSlope[j] + j / (1 + j * overdispersion);
      }
    }
  }
}

package org.resight.estimator.residency;

import java.util.Arrays;
import org.resight.inference.Likelihood;

/**
 * The summed log-likelihood of a curve, for the values N, then the curve's, then any trend.
 *
 * <p>With {@code R = P(lag) / N(t)}, Poisson error gives {@code Σ m log R - g R}: eq. 14 with the
 * {@code -m log N} that the paper's print lacks. Binomial error is eq. 10, and the trend eq. 13.
 */
final class LagLikelihood implements Likelihood.WithGradient {
  private final Design design;
  private final LagCounts counts;
  private final Curve curve;

  LagLikelihood(Design design, LagCounts counts, Curve curve) {
    this.design = design;
    this.counts = counts;
    this.curve = curve;
  }

  @Override
  public double logLikelihood(double[] values, double[] gradient) {
    double[] own = curveValues(values);
    double[] probability = new double[design.maxLag() + 1];
    double[] byProbability = new double[probability.length];
    int[] lags = counts.lags();
    double[] slopes = new double[lags.length * own.length];
    double[] slope = new double[own.length];
    double sum = 0;
    for (int i = 0; i < lags.length; i++) {
      int lag = lags[i];
      probability[lag] = curve.probability(design.time(lag), own, slope);
      System.arraycopy(slope, 0, slopes, i * own.length, own.length);
      if (counts.shared(lag) > 0) {
        sum += counts.shared(lag) * Math.log(probability[lag]);
        byProbability[lag] = counts.shared(lag) / probability[lag];
      }
    }
    for (LagCounts.Stratum stratum : counts.strata()) {
      sum += addStratum(stratum, values, probability, byProbability, gradient);
    }
    for (int i = 0; i < lags.length; i++) {
      for (int k = 0; k < own.length; k++) {
        gradient[1 + k] += byProbability[lags[i]] * slopes[i * own.length + k];
      }
    }
    return sum;
  }

  /** Returns R at a lag in time units, for the population of the first period. */
  double rate(double lag, double[] values) {
    double[] own = curveValues(values);
    return curve.probability(lag, own, new double[own.length]) / values[0];
  }

  /** Returns the expected re-identifications at each lag. */
  double[] expected(double[] values) {
    double[] expected = new double[design.maxLag() + 1];
    if (design.trend()) {
      // Binomial strata keep only the animals not seen again, so their pairs are scaled up to g.
      double[] total = new double[expected.length];
      for (LagCounts.Stratum stratum : counts.strata()) {
        double dilution = values[0] / population(stratum, values);
        for (int i = 0; i < stratum.lags().length; i++) {
          total[stratum.lags()[i]] += stratum.size() * stratum.exposure()[i];
          expected[stratum.lags()[i]] += dilution * stratum.size() * stratum.exposure()[i];
        }
      }
      Arrays.setAll(expected, lag -> total[lag] > 0 ? expected[lag] / total[lag] : 1);
    } else {
      Arrays.fill(expected, 1);
    }
    Arrays.setAll(
        expected,
        lag -> counts.pairs(lag) > 0
            ? expected[lag] * counts.pairs(lag) * rate(design.time(lag), values)
            : 0);
    return expected;
  }

  private double addStratum(
      LagCounts.Stratum stratum,
      double[] values,
      double[] probability,
      double[] byProbability,
      double[] gradient) {
    double share = stratum.size() / population(stratum, values);
    double sum = stratum.shared() * Math.log(share);
    double byLogShare = stratum.shared();
    int[] lags = stratum.lags();
    for (int i = 0; i < lags.length; i++) {
      double chance = share * probability[lags[i]];
      double exposure = stratum.exposure()[i];
      if (!design.binomial()) {
        sum -= exposure * chance;
      } else if (chance > 1) {
        return Double.NEGATIVE_INFINITY;
      } else if (exposure > 0) {
        sum += exposure * Math.log1p(-chance);
        exposure /= 1 - chance;
      }
      byProbability[lags[i]] -= exposure * share;
      byLogShare -= exposure * chance;
    }
    gradient[0] -= byLogShare / values[0];
    if (design.trend()) {
      gradient[values.length - 1] -= byLogShare * stratum.time();
    }
    return sum;
  }

  private double population(LagCounts.Stratum stratum, double[] values) {
    return design.trend()
        ? values[0] * Math.exp(values[values.length - 1] * stratum.time())
        : values[0];
  }

  private double[] curveValues(double[] values) {
    return Arrays.copyOfRange(values, 1, values.length - (design.trend() ? 1 : 0));
  }
}

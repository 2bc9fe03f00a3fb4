package org.resight.estimator.interarea;

import java.util.Arrays;

/**
 * The summed log-likelihood of the pairs of sets, with {@code Q = P n_j / N_j}: {@code Σ m log(n_i Q) - n_i Q}
 * for Poisson error (eq. 18), or {@code Σ m log Q + (n_i - m) log(1 - Q)} for binomial (eq. 17).
 */
final class PairLikelihood {
  private final Design design;
  private final SetPairs pairs;
  private double constant;

  PairLikelihood(Design design, SetPairs pairs) {
    this.design = design;
    this.pairs = pairs;
    if (!design.binomial()) {
      double[] logSizes = Arrays.stream(pairs.sizes()).mapToDouble(Math::log).toArray();
      pairs.forEach((earlier, later, weight) ->
          constant += weight * pairs.shared(earlier, later) * logSizes[earlier]);
    }
  }

  /** Returns the log-likelihood, and adds its slopes by presence (for each cell) and by population (for each time and area). */
  double evaluate(Dynamics dynamics, double[] byPresence, double[][] byPopulation) {
    double sum = constant;
    for (int cell = 0; cell < byPresence.length; cell++) {
      if (pairs.sharedInCell(cell) > 0) {
        sum += pairs.sharedInCell(cell) * Math.log(dynamics.presence(cell));
        byPresence[cell] += pairs.sharedInCell(cell) / dynamics.presence(cell);
      }
    }
    for (int later = 0; later < design.sets(); later++) {
      if (design.time(later) > 0 && pairs.sizes()[later] > 0) {
        sum += addPairsEndingIn(later, dynamics, byPresence, byPopulation[design.time(later)]);
      }
    }
    return sum;
  }

  private double addPairsEndingIn(
      int later, Dynamics dynamics, double[] byPresence, double[] byPopulation) {
    double share = pairs.sizes()[later] / dynamics.population(later);
    double byLogShare = pairs.sharedWithEarlier(later);
    double sum = byLogShare * Math.log(share);
    for (int earlier = later - 1;
        earlier >= 0 && design.lag(earlier, later) <= design.maxLag();
        earlier--) {
      double weight = pairs.weight(earlier, later);
      if (weight == 0) {
        continue;
      }
      int cell = design.cellOfPair(earlier, later);
      double chance = share * dynamics.presence(cell);
      double exposure = weight
          * (pairs.sizes()[earlier] - (design.binomial() ? pairs.shared(earlier, later) : 0));
      if (!design.binomial()) {
        sum -= exposure * chance;
      } else if (chance > 1) {
        return Double.NEGATIVE_INFINITY;
      } else if (exposure > 0) {
        sum += exposure * Math.log1p(-chance);
        exposure /= 1 - chance;
      }
      byPresence[cell] -= exposure * share;
      byLogShare -= exposure * chance;
    }
    byPopulation[design.areaOfSet()[later]] -= byLogShare / dynamics.population(later);
    return sum;
  }
}

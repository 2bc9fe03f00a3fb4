package org.resight.estimator.mixture;

/**
 * The Cormack-Jolly-Seber probabilities of one class, given first identification. They are kept as
 * logarithms and running sums, so that a history costs its identifications and not its occasions.
 */
final class ClassLikelihood {
  // Chances are drawn in from 0 and 1 by these, which keeps every logarithm and derivative finite.
  private static final double LEAST_CHANCE = 1e-30;
  private static final double MOST_CHANCE = 1 - 1e-12;
  private static final double LARGEST_LOG = 300;

  /** The derivatives of the log-likelihood by a class's mortality and by each of its chances. */
  record Slope(double mortality, double[] p) {}

  private final Occasions occasions;
  private final double mortality;
  private final double[] p;
  private final double[] logMiss;
  private final double[] logOdds;
  private final double[] missedSoFar;
  private final double[] logUnseen;

  ClassLikelihood(AnimalClass animals, Occasions occasions) {
    this.occasions = occasions;
    mortality = animals.mortality();
    int count = occasions.count();
    p = new double[count];
    logMiss = new double[count];
    logOdds = new double[count];
    missedSoFar = new double[count];
    for (int j = 1; j < count; j++) {
      p[j] = LEAST_CHANCE + MOST_CHANCE * animals.p()[j];
      logMiss[j] = Math.log1p(-p[j]);
      logOdds[j] = Math.log(p[j]) - logMiss[j];
      missedSoFar[j] = missedSoFar[j - 1] + logMiss[j];
    }
    // The chance of never being seen again: chi(j - 1) = 1 - s + s (1 - p(j)) chi(j).
    logUnseen = new double[count];
    for (int j = count - 1; j > 0; j--) {
      double dies = Math.log(-Math.expm1(logSurvival(j)));
      double hides = logSurvival(j) + logMiss[j] + logUnseen[j];
      logUnseen[j - 1] = Math.max(dies, hides) + Math.log1p(Math.exp(-Math.abs(dies - hides)));
    }
  }

  double logProbability(History history) {
    int[] seen = history.seen();
    int first = history.first();
    int last = history.last();
    double sum = missedSoFar[last]
        - missedSoFar[first]
        - mortality * (occasions.times()[last] - occasions.times()[first]);
    for (int k = 1; k < seen.length; k++) {
      sum += logOdds[seen[k]];
    }
    return history.removed() ? sum : sum + logUnseen[last];
  }

  /** Returns the sum of {@link #logProbability} over the histories of a tally. */
  double logLikelihood(Tally tally) {
    double[] missed = tally.missed();
    double sum = -mortality * tally.lived();
    for (int j = 1; j < p.length; j++) {
      sum += tally.reidentified(j) * (logOdds[j] + logMiss[j])
          + missed[j] * logMiss[j]
          + tally.lastSeen(j - 1) * logUnseen[j - 1];
    }
    return sum;
  }

  /** Returns the derivatives of {@link #logLikelihood}. */
  Slope slope(Tally tally) {
    double[] missed = tally.missed();
    double[] byChance = new double[p.length];
    double byMortality = -tally.lived();
    // The expected number that are alive although they will not be identified again.
    double hidden = 0;
    for (int j = 1; j < p.length; j++) {
      double released = hidden + tally.lastSeen(j - 1);
      double logLives = logSurvival(j) - logUnseen[j - 1];
      hidden = released * Math.exp(logLives + logMiss[j] + logUnseen[j]);
      byMortality +=
          occasions.interval(j) * (released * Math.exp(Math.min(LARGEST_LOG, logLives)) - hidden);
      byChance[j] = tally.reidentified(j) / p[j] - (missed[j] + hidden) / (1 - p[j]);
    }
    return new Slope(byMortality, byChance);
  }

  private double logSurvival(int occasion) {
    return -mortality * occasions.interval(occasion);
  }
}

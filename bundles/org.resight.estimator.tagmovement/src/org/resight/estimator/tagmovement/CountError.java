package org.resight.estimator.tagmovement;

import org.resight.inference.ChiSquare;
import org.resight.inference.RandomStream;

/** How recoveries vary about their expectation. */
enum CountError {
  /** Eq. 7. */
  POISSON,
  /** Eq. 8. An animal caught in a cell that is not fitted counts among those never recovered. */
  MULTINOMIAL,
  /** The variance is {@code μ + overdispersion × μ²}. */
  NEGATIVE_BINOMIAL;

  /** Returns eq. 15, or its negative binomial form if there is overdispersion. */
  static double deviance(int observed, double expected, double overdispersion) {
    if (overdispersion == 0) {
      return ChiSquare.deviance(observed, expected);
    }
    double ratio = Math.log1p(overdispersion * observed) - Math.log1p(overdispersion * expected);
    return 2
        * ((observed > 0 ? observed * Math.log(observed / expected) : 0)
            - (observed + 1 / overdispersion) * ratio);
  }

  /** Draws a count for each of the group's fitted cells. */
  int[] draw(ReleaseGroup group, double[] expected, double overdispersion, RandomStream random) {
    int[] counts = group.counts().clone();
    int left = (int) group.released();
    double expectedLeft = left;
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] == ReleaseGroup.UNFITTED) {
        continue;
      }
      double mean = expected[cell];
      if (mean == 0) {
        counts[cell] = 0;
      } else if (this == MULTINOMIAL) {
        counts[cell] = mean < expectedLeft ? random.binomial(left, mean / expectedLeft) : left;
        left -= counts[cell];
        expectedLeft -= mean;
      } else {
        counts[cell] = random.poisson(
            overdispersion > 0 ? mean * random.gamma(1 / overdispersion, overdispersion) : mean);
      }
    }
    return counts;
  }
}

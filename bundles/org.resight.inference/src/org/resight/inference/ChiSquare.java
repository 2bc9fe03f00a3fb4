package org.resight.inference;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** Goodness of fit for counts. */
public final class ChiSquare {
  private static final double LEAST_EXPECTED = 5;

  private ChiSquare() {}

  /** Returns the probability of a value at least this large. */
  public static double tail(double statistic, double degreesOfFreedom) {
    return statistic <= 0 ? 1 : Gamma.regularizedGammaQ(degreesOfFreedom / 2, statistic / 2);
  }

  /** Returns the Poisson deviance of one count: {@code 2 (y log(y / m) - y + m)}. */
  public static double deviance(double observed, double expected) {
    return 2
        * ((observed > 0 ? observed * Math.log(observed / expected) : 0) - observed + expected);
  }

  /**
   * Returns Pearson's statistic over its degrees of freedom, or NaN if it has none. Neighbouring
   * cells are pooled until each expects at least 5.
   */
  public static double dispersion(double[] observed, double[] expected, int parameters) {
    double left = Arrays.stream(expected).sum();
    double statistic = 0;
    int cells = 0;
    double pooledObserved = 0;
    double pooledExpected = 0;
    for (int i = 0; i < observed.length; i++) {
      pooledObserved += observed[i];
      pooledExpected += expected[i];
      left -= expected[i];
      if (pooledExpected >= LEAST_EXPECTED && left >= LEAST_EXPECTED || i == observed.length - 1) {
        statistic += Math.pow(pooledObserved - pooledExpected, 2) / pooledExpected;
        cells++;
        pooledObserved = 0;
        pooledExpected = 0;
      }
    }
    return cells > parameters ? statistic / (cells - parameters) : Double.NaN;
  }
}

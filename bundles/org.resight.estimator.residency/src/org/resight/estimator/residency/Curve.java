package org.resight.estimator.residency;

/** P(lag): the probability that an animal in the study area is there after a lag. */
interface Curve {
  /** Returns P, and writes its derivative by each of the values into {@code slopes} if it can. */
  double probability(double lag, double[] values, double[] slopes);
}

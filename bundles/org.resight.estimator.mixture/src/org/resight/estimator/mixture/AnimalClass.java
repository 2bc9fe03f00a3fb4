package org.resight.estimator.mixture;

/**
 * Animals that share a mortality and, on each occasion, a chance of being identified.
 *
 * @param shareOfNew the chance that a newly identified animal is of this class
 */
record AnimalClass(double shareOfNew, double mortality, double[] p) {}

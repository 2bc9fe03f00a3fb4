package org.resight.estimator.density.internal.gam;

/** A linear smoother of values at fixed sites. It remembers its last fit. */
interface Smoother {
  /** Sets the weight of each site. */
  void reweight(double[] weights);

  /** Fits to the sites' values, which come multiplied by their weights, and writes the fitted values. */
  void smooth(double[] weightedValues, double[] fitted);

  /** Returns the last fit at any point; beyond the sites it goes on in a straight line. */
  double at(double x, double y);

  /** Returns the trace of the smoother matrix. */
  double trace();
}

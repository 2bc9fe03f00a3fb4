package org.resight.inference;

/** Where a search ended, in working coordinates. */
record Summit(double[] z, double value, boolean converged) {
  /** Returns the difference in log-likelihood that is too small to mean anything. */
  double tolerance() {
    return 1e-7 + 10 * Objective.noise(value);
  }
}

package org.resight.estimator.diffusion;

/** How the number of animals that two sets share varies about its expectation. */
enum ErrorModel {
  /** Eq. 11. */
  POISSON,
  /** Eq. 20. */
  BINOMIAL
}

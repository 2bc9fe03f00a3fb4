package org.resight.inference;

import java.util.Locale;

/** How standard errors and 95% intervals are found. */
public enum Uncertainty {
  /** Not at all. */
  NONE,
  /** From the curvature of the likelihood at its maximum. */
  HESSIAN,
  /** From where the profile likelihood has fallen by 1.92. */
  PROFILE,
  /** By leaving out units in turn. */
  JACKKNIFE,
  /** By drawing units with replacement. */
  BOOTSTRAP,
  /** By refitting data simulated from the fitted model. */
  PARAMETRIC;

  /** Returns the name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.resight.inference;

import java.util.Locale;

/** A reason to distrust a number. */
public enum Flag {
  /** The estimate is at a limit of its range, infinity included. */
  BOUNDARY,
  /** Other values fit equally well, so the estimate is arbitrary. */
  UNIDENTIFIABLE,
  /** The search for the model's maximum stopped before it found one. */
  NOT_CONVERGED,
  /** Different starts led the model to different maxima; the best is reported. */
  SEVERAL_OPTIMA;

  /** Returns the name in results, such as "not-converged". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

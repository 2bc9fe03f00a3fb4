package org.resight.api.sets;

import org.resight.api.Option;

/** How the number of animals that two sets share varies about its expectation. */
public enum ErrorModel {
  /** The approximation for sets that are small beside the population. */
  POISSON,
  /** Each animal of the earlier set is in the later one or not. */
  BINOMIAL;

  /** Chooses one. */
  public static final Option<ErrorModel> OPTION = Option.choice(
          "error",
          "How re-identifications vary. Binomial is slower, and matters only when a large part of the population is identified at once.",
          ErrorModel.class)
      .byDefault(POISSON);
}

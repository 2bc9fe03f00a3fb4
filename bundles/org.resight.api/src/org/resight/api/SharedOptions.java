package org.resight.api;

import java.util.List;
import org.resight.data.Period;
import org.resight.inference.Uncertainty;

/** The options of fitting that every estimator has without declaring them. */
public final class SharedOptions {
  /** Which models to fit. */
  public static final Option<List<String>> MODELS =
      Option.names("models", "The models to fit, if not the usual ones.");

  /** How intervals are found. */
  public static final Option<Uncertainty> UNCERTAINTY = Option.choice(
      "uncertainty",
      "How standard errors and 95% intervals are found, if not in the estimator's usual way.",
      Uncertainty.class);

  /** How many refits. */
  public static final Option<Integer> REPLICATES = Option.integer(
      "replicates",
      "The number of refits. Unless told, a bootstrap makes 200, and a jackknife leaves out up to 1000 units singly and more than that in 200 batches.",
      2,
      1_000_000);

  /** The seed of all chance. */
  public static final Option<Long> SEED = Option.anyLong(
          "seed",
          "The seed for starting values and resampling. The same seed gives the same digits.")
      .byDefault(1L);

  /** How many threads. */
  public static final Option<Integer> THREADS = Option.integer(
      "threads",
      "How many processor cores to use; all unless told. It does not change the result.",
      1,
      1024);

  /** The period that makes a set. */
  public static final Option<Period> PERIOD = Option.choice(
      "period",
      "The stretch of time within which identifications count as one occasion, if not the estimator's usual one.",
      Period.class);

  /** All of these. */
  public static final List<Option<?>> ALL =
      List.of(MODELS, UNCERTAINTY, REPLICATES, SEED, THREADS, PERIOD);

  private SharedOptions() {}
}

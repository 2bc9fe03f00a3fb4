package org.resight.api;

import java.util.Optional;

/**
 * A method of analysis, contributed through the {@code org.resight.api.estimators} extension point.
 * It keeps no state, and touches no files, threads or widgets.
 */
public interface Estimator {
  /** Returns the options, models and citations from which the form, command line and help are made. */
  Declaration declaration();

  /**
   * Analyses the data.
   *
   * @throws org.resight.data.InputException if the data or options do not allow it
   */
  Result estimate(Run run);

  /** Returns a source of data with known parameters, if there is one. */
  default Optional<Simulator> simulator() {
    return Optional.empty();
  }
}

package org.resight.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One simulated data set.
 *
 * @param settings the records under the estimator's data options, and any other option needed to fit them
 * @param truth the true values, under the names of the parameters or summary entries that estimate them
 */
public record Simulation(Settings settings, Map<String, Double> truth) {
  /** Copies the true values, in order of name. */
  public Simulation {
    truth = Collections.unmodifiableMap(new TreeMap<>(truth));
  }
}

package org.resight.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that is needed to repeat an analysis.
 *
 * @param version Resight's version
 * @param plugin the estimator's plugin and its version
 * @param options every option that has a value, defaults included, as text
 * @param seed the seed
 * @param inputs the files that were read
 * @param command the command line that repeats it
 */
public record Provenance(
    String version,
    String plugin,
    Map<String, String> options,
    long seed,
    List<Input> inputs,
    String command) {
  /**
   * A file that was read.
   *
   * @param name the option that named it
   * @param file its name, without a folder
   * @param sha256 the hash of its bytes
   */
  public record Input(String name, String file, String sha256) {}

  /** Copies the collections, keeping their order. */
  public Provenance {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    inputs = List.copyOf(inputs);
  }
}

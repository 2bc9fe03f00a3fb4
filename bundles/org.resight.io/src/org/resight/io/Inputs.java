package org.resight.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.Provenance;
import org.resight.api.Settings;

/**
 * The files of one analysis, read.
 *
 * @param settings the given settings, with the records of each file under its option
 * @param files the name and hash of each file
 * @param counts {@code skipped-rows}, and {@code unidentified-rows} and {@code rows-outside-subset}
 *     when those options are given
 * @param warnings what the user should know about the files
 */
public record Inputs(
    Settings settings,
    List<Provenance.Input> files,
    Map<String, Long> counts,
    List<String> warnings) {
  /** Copies the collections, keeping their order. */
  public Inputs {
    files = List.copyOf(files);
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    warnings = List.copyOf(warnings);
  }
}

package org.resight.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An analysis as a user states it, not yet checked.
 *
 * @param estimator the estimator's name
 * @param options the text of each given option, by name; that of a data option is a file's path
 */
public record Analysis(String estimator, Map<String, String> options) {
  /** Copies the options, keeping their order. */
  public Analysis {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** Returns this analysis with an option set. */
  public Analysis with(String option, String text) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(option, text);
    return new Analysis(estimator, more);
  }

  /** Returns the words that follow {@code resight} on a command line that runs it. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>(List.of("run", estimator));
    words.addAll(ShellWords.ofOptions(options));
    return words;
  }

  /** Returns the command line that runs it, quoted for a POSIX shell. */
  public String command() {
    return "resight " + ShellWords.join(arguments());
  }
}

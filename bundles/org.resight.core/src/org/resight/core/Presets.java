package org.resight.core;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.data.InputException;

/** The values that a distribution's {@code defaults.properties} gives to options left out. */
public final class Presets {
  private Presets() {}

  /**
   * Returns this installation's values for an estimator's options, as text by name.
   *
   * @throws InputException if the file is faulty, since ignoring it would change results unseen
   */
  public static Map<String, String> of(String estimator, Declaration declaration) {
    return read(file(), estimator, declaration);
  }

  /** Returns one value unchecked, for a form to show. */
  public static Optional<String> text(String estimator, Option<?> option) {
    try {
      return find(load(file()), estimator, option);
    } catch (IOException | IllegalArgumentException e) {
      // Runner.validate tells the form what is wrong.
      return Optional.empty();
    }
  }

  /** Returns the analysis with the presets spelled out, so that its command repeats anywhere. */
  static Analysis fill(Analysis analysis, Declaration declaration) {
    Map<String, String> options = new LinkedHashMap<>(analysis.options());
    of(analysis.estimator(), declaration).forEach(options::putIfAbsent);
    return new Analysis(analysis.estimator(), options);
  }

  static Map<String, String> read(Optional<Path> file, String estimator, Declaration declaration) {
    Map<String, String> presets = new LinkedHashMap<>();
    String prefix = estimator + ".";
    try {
      Properties lines = load(file);
      for (Option<?> option : declaration.allOptions()) {
        find(lines, estimator, option).ifPresent(text -> {
          option.parse(text);
          presets.put(option.name(), text);
        });
      }
      for (String key : lines.stringPropertyNames()) {
        if (key.startsWith(prefix) && !presets.containsKey(key.substring(prefix.length()))) {
          throw new InputException(key + " is not an option of " + estimator + ".");
        }
      }
    } catch (IOException | IllegalArgumentException | InputException e) {
      throw new InputException(file.orElseThrow() + " must be corrected: " + e.getMessage());
    }
    return presets;
  }

  private static Optional<String> find(Properties lines, String estimator, Option<?> option) {
    String text =
        lines.getProperty(estimator + "." + option.name(), lines.getProperty(option.name()));
    return Optional.ofNullable(text).map(String::strip);
  }

  private static Optional<Path> file() {
    return Optional.ofNullable(System.getProperty("resight.home"))
        .map(home -> Path.of(home, "defaults.properties"))
        .filter(Files::exists);
  }

  private static Properties load(Optional<Path> file) throws IOException {
    Properties lines = new Properties();
    if (file.isPresent()) {
      try (Reader in = Files.newBufferedReader(file.get())) {
        lines.load(in);
      }
    }
    return lines;
  }
}

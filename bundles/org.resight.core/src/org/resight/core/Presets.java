package org.resight.core;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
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
    String home = System.getProperty("resight.home");
    return home == null
        ? Map.of()
        : read(Path.of(home, "defaults.properties"), estimator, declaration);
  }

  /** Returns the analysis with the presets spelled out, so that its command repeats anywhere. */
  static Analysis fill(Analysis analysis, Declaration declaration) {
    Map<String, String> options = new LinkedHashMap<>(analysis.options());
    of(analysis.estimator(), declaration).forEach(options::putIfAbsent);
    return new Analysis(analysis.estimator(), options);
  }

  static Map<String, String> read(Path file, String estimator, Declaration declaration) {
    Map<String, String> presets = new LinkedHashMap<>();
    if (!Files.exists(file)) {
      return presets;
    }
    Properties lines = new Properties();
    String prefix = estimator + ".";
    try (Reader in = Files.newBufferedReader(file)) {
      lines.load(in);
      for (Option<?> option : declaration.allOptions()) {
        String text = lines.getProperty(prefix + option.name(), lines.getProperty(option.name()));
        if (text != null) {
          option.parse(text);
          presets.put(option.name(), text.strip());
        }
      }
      for (String key : lines.stringPropertyNames()) {
        if (key.startsWith(prefix) && !presets.containsKey(key.substring(prefix.length()))) {
          throw new InputException(key + " is not an option of " + estimator + ".");
        }
      }
    } catch (IOException | IllegalArgumentException | InputException e) {
      throw new InputException(file + " must be corrected: " + e.getMessage());
    }
    return presets;
  }
}

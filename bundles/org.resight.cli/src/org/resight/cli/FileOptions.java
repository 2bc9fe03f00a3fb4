package org.resight.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;

/** The options of a command that reads one file without an estimator. */
final class FileOptions {
  static final Option<String> DATA = Option.text("data", "It names the file to read.");

  private FileOptions() {}

  /** Parses {@link #DATA}, the command's own options and those of reading. */
  static Settings parse(List<Option<?>> own, List<String> words) {
    List<Option<?>> options = new ArrayList<>(List.of(DATA));
    options.addAll(own);
    options.addAll(ReadingOptions.ALL);
    Map<String, String> texts = Arguments.parse(options, words);
    Settings settings = Settings.EMPTY;
    for (Option<?> option : options) {
      if (texts.containsKey(option.name())) {
        settings = settings.withText(option, texts.get(option.name()));
      }
    }
    return settings;
  }

  static Path path(Settings settings, Option<String> option) {
    String text = settings
        .find(option)
        .orElseThrow(() -> new InputException(option + " FILE is needed. " + option.help()));
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          option + " is not a path that this system can use: " + e.getMessage());
    }
  }
}

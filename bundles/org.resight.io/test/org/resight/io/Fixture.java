package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Sightings;

/** Files in a temporary folder. In their text, " / " stands for a line end. */
abstract class Fixture {
  static final Layout SIGHTINGS =
      Sightings.LAYOUT.allowing(Sightings.AREA, Sightings.LATITUDE, Sightings.LONGITUDE);
  static final DataFiles FILES = DataFiles.builtIn();

  @TempDir
  Path folder = Path.of("");

  Path file(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name, String text) {
    return file(name, text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
  }

  Records read(Layout layout, String text, String... options) {
    return FILES.read(file("data.csv", text), layout, settings(options));
  }

  Reading inspect(Layout layout, String text, String... options) {
    return FILES.inspect(file("data.csv", text), List.of(layout), settings(options));
  }

  /** Each option is written as on the command line, without its hyphens. */
  static Settings settings(String... options) {
    Settings settings = Settings.EMPTY;
    for (Option<?> option : ReadingOptions.ALL) {
      String text = List.of(options).stream()
          .filter(given -> given.startsWith(option.name() + " "))
          .map(given -> given.substring(option.name().length() + 1))
          .collect(Collectors.joining("\n"));
      settings = text.isEmpty() ? settings : settings.withText(option, text);
    }
    return settings;
  }

  static String cells(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(column::text)
        .collect(Collectors.joining("|"));
  }

  /** Returns the values of every role. */
  static List<String> values(Records records) {
    return records.roles().stream()
        .map(role -> role.name() + ": " + cells(records.column(role)))
        .toList();
  }

  static void assertRefused(Executable reading, String... words) {
    assertMentions(assertThrows(InputException.class, reading).getMessage(), words);
  }

  static void assertMentions(Object message, String... words) {
    for (String word : words) {
      assertTrue(message.toString().contains(word), () -> "No '" + word + "' in: " + message);
    }
  }
}

package org.resight.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Table;
import org.resight.io.internal.formats.Formats;
import org.resight.io.internal.records.Headers;
import org.resight.io.internal.records.Interpreter;

/**
 * Chooses the sheet of a workbook for one input: the one named, or else the only one that fits.
 *
 * @param input the name of the input's option, or empty
 */
record SheetChoice(Formats formats, Path file, List<Layout> layouts, String input) {
  /** Returns settings that name the sheet; {@code taken} are the sheets that other inputs have. */
  Settings applyTo(Settings settings, List<String> taken) {
    List<String> sheets = formats.sheets(file);
    if (sheets.isEmpty()) {
      return settings;
    }
    String sheet = settings
        .find(ReadingOptions.SHEET)
        .flatMap(text -> named(text, sheets, taken))
        .orElseGet(() -> fitting(sheets, settings, taken));
    return settings.with(ReadingOptions.SHEET, sheet);
  }

  /** With several inputs, the option can be "releases=Sheet1,recoveries=Sheet2". */
  private Optional<String> named(String text, List<String> sheets, List<String> taken) {
    if (!text.contains("=") || sheets.contains(text)) {
      boolean own = !input.equals(ReadingOptions.SUPPLEMENT.name());
      return Optional.of(text)
          .filter(sheet -> own && taken.stream().noneMatch(sheet::equalsIgnoreCase));
    }
    return Stream.of(text.split(","))
        .map(String::strip)
        .filter(pair -> pair.startsWith(input + "=") && !pair.endsWith("="))
        .map(pair -> pair.substring(input.length() + 1))
        .findFirst();
  }

  private String fitting(List<String> sheets, Settings settings, List<String> taken) {
    if (sheets.size() == 1) {
      return sheets.get(0);
    }
    List<String> fitting = sheets.stream()
        .filter(sheet -> !taken.contains(sheet))
        .filter(sheet -> new Interpreter(preview(sheet, settings), layouts, settings).fits())
        .toList();
    // "Data" is too common a name to show that the other sheets are not wanted.
    List<String> alike = fitting.stream()
        .filter(sheet -> !input.equals("data") && Headers.key(sheet).equals(Headers.key(input)))
        .toList();
    if (fitting.size() > 1 && alike.size() != 1) {
      throw new InputException(Formats.name(file) + " has several sheets with the right columns: "
          + String.join(", ", fitting) + ". Choose one with --sheet \""
          + (input.isEmpty() || input.equals("data") ? "" : input + "=") + fitting.get(0)
          + "\", or put all the rows on one sheet.");
    }
    return Stream.of(
            alike.stream(),
            fitting.stream(),
            sheets.stream().filter(sheet -> preview(sheet, settings).size() > 1))
        .flatMap(found -> found)
        .findFirst()
        .orElse(sheets.get(0));
  }

  private Table preview(String sheet, Settings settings) {
    return formats.read(
        file,
        settings.with(ReadingOptions.SHEET, sheet),
        Table.builder(Formats.name(file)).first(Interpreter.PREVIEW));
  }
}

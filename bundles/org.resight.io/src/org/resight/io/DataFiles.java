package org.resight.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Provenance;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.api.TableReader;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/** Reads data files into the layouts that estimators declare. */
public final class DataFiles {
  private final Map<String, Supplier<TableReader>> contributed;

  /** Reads the built-in formats and those contributed, by file name ending without the dot. */
  public DataFiles(Map<String, Supplier<TableReader>> contributedByExtension) {
    contributed = Map.copyOf(contributedByExtension);
  }

  /** Returns a reader of the built-in formats. */
  public static DataFiles builtIn() {
    return new DataFiles(Map.of());
  }

  /** Reads the files of an analysis. */
  public Inputs load(
      Declaration declaration,
      Map<String, Path> files,
      Settings settings,
      Runnable checkCancelled) {
    Settings loaded = settings;
    List<Provenance.Input> inputs = new ArrayList<>();
    for (Option<Records> option : declaration.inputs()) {
      if (files.containsKey(option.name())) {
        checkCancelled.run();
        Path file = files.get(option.name());
        Records records = records(table(file, settings), option.layouts(), settings);
        loaded = loaded.with(option, records);
        inputs.add(new Provenance.Input(option.name(), records.source(), sha256(file)));
      }
    }
    return new Inputs(loaded, inputs, Map.of("skipped-rows", 0L), List.of());
  }

  /** Reads one file in one layout. */
  public Records read(Path file, Layout layout, Settings settings) {
    return records(table(file, settings), List.of(layout), settings);
  }

  /** Reads the cells of a file. */
  public Table table(Path file, Settings settings) {
    String name = file.getFileName().toString();
    String extension = name.substring(name.lastIndexOf('.') + 1);
    Table.Builder table = Table.builder(name);
    try {
      if (contributed.containsKey(extension)) {
        contributed.get(extension).get().read(file, settings, table);
        return table.build();
      }
      boolean mark = extension.equals("inp");
      String text = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
      if (mark || text.matches("(?s)\\s*\\d+\\R.*")) {
        table.add(0, mark ? List.of("ch", "freq", "freq2") : List.of("ch"));
      }
      int row = 0;
      for (String line : text.lines().toList()) {
        table.add(
            ++row,
            List.of(
                mark
                    ? line.replace(";", "").strip().split("\\s+")
                    : line.replace("\"", "").split(",")));
      }
      return table.build();
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e);
    }
  }

  /** Returns the SHA-256 hash of a file's bytes. */
  public static String sha256(Path file) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new InputException("Cannot read " + file + ": " + e);
    }
  }

  private static Records records(Table table, List<Layout> layouts, Settings settings) {
    Layout layout = layouts.stream()
        .filter(each -> each.required().stream().allMatch(role -> find(table, role, settings) >= 0))
        .findFirst()
        .orElseThrow(() -> new InputException(table.source() + " lacks the columns of " + layouts));
    Records.Builder records = Records.builder(table.source())
        .rows(IntStream.range(1, table.size()).map(table::row).toArray());
    for (int c = 0; c < table.width(); c++) {
      int column = c;
      List<String> cells = IntStream.range(1, table.size())
          .mapToObj(i -> table.cell(i, column).strip())
          .map(cell -> cell.equals("NA") ? "" : cell)
          .toList();
      String header = table.cell(0, c);
      layout.roles().stream()
          .filter(role -> find(table, role, settings) == column)
          .findFirst()
          .ifPresentOrElse(
              role -> records.column(
                  role,
                  switch (role.type()) {
                    case IDENTITY, TEXT, HISTORY -> TextColumn.of(header, cells);
                    case TIME -> times(header, cells);
                    default -> NumberColumn.of(header, numbers(cells));
                  }),
              () -> records.other(
                  cells.stream()
                          .allMatch(cell -> cell.matches("(-?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?)?"))
                      ? NumberColumn.of(header, numbers(cells))
                      : TextColumn.of(header, cells)));
    }
    return records.build();
  }

  private static double[] numbers(List<String> cells) {
    return cells.stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  private static TimeColumn times(String header, List<String> cells) {
    if (cells.get(0).indexOf('-') < 1) {
      return TimeColumn.of(
          header,
          switch (key(header)) {
            case "year" -> TimeColumn.Scale.YEAR;
            case "day", "date" -> TimeColumn.Scale.DAY;
            default -> TimeColumn.Scale.STEP;
          },
          numbers(cells));
    }
    boolean clock = cells.get(0).contains(":");
    return TimeColumn.of(
        header,
        clock ? TimeColumn.Scale.DATE_TIME : TimeColumn.Scale.DATE,
        cells.stream()
            .mapToDouble(cell -> LocalDate.parse(cell.substring(0, 10)).toEpochDay()
                + (clock
                    ? java.time.LocalTime.parse(cell.substring(11).replace("Z", ""))
                            .toSecondOfDay()
                        / 86400.0
                    : 0))
            .toArray());
  }

  private static int find(Table table, Role role, Settings settings) {
    List<String> headers = table.cells(0).stream().map(DataFiles::key).toList();
    Stream<String> named = settings.find(ReadingOptions.COLUMN).orElse(List.of()).stream()
        .filter(pair -> pair.startsWith(role.name() + "="))
        .map(pair -> pair.substring(role.name().length() + 1));
    return Stream.concat(named, Stream.concat(Stream.of(role.name()), role.headers().stream()))
        .mapToInt(header -> headers.indexOf(key(Objects.requireNonNull(header))))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}

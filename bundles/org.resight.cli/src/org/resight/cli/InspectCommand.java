package org.resight.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.PairCounts;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.TagStudy;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;
import org.resight.io.Reading;

/** {@code resight inspect}: every decision made in reading a file, and all that is wrong in it. */
final class InspectCommand implements Command {
  private static final Option<String> ESTIMATOR =
      Option.text("estimator", "Reads the file as this estimator would.");
  private static final int MOST_PROBLEMS_PRINTED = 1000;
  private static final int MOST_LABELS_PRINTED = 6;
  private static final List<Layout> COMMON = List.of(
      Sightings.LAYOUT.allowing(
          Sightings.AREA,
          Sightings.GROUP,
          Sightings.LATITUDE,
          Sightings.LONGITUDE,
          Sightings.X,
          Sightings.Y),
      Histories.LAYOUT,
      PairCounts.LAYOUT,
      TagStudy.RECOVERIES,
      TagStudy.RELEASES,
      TagStudy.EFFORTS,
      Survey.FLAT_FILE,
      Survey.SIGHTINGS,
      Survey.SEGMENTS);

  private final Registry registry;
  private final Terminal terminal;

  InspectCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "inspect --data FILE [--estimator NAME]\tShows how a file is read: encoding, separator,"
            + " columns, counts and problems. It takes the options for reading files.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    Settings settings = FileOptions.parse(List.of(ESTIMATOR, Output.FORMAT), words);
    Path file = FileOptions.path(settings, FileOptions.DATA);
    Reading reading = registry.dataFiles().inspect(file, layouts(file, settings), settings);
    if (settings.get(Output.FORMAT) == Output.Format.JSON) {
      Json.print(terminal, json -> write(reading, json));
    } else {
      print(reading);
    }
    if (reading.records().isEmpty()) {
      throw new InputException(reading.problems(), "");
    }
  }

  /** Releases and recoveries have the same columns, so the file's name has the first say. */
  private List<Layout> layouts(Path file, Settings settings) {
    List<Layout> layouts = settings
        .find(ESTIMATOR)
        .map(name -> new Runner(registry)
            .declaration(name).inputs().stream().flatMap(input -> input.layouts().stream()))
        .orElseGet(() -> Stream.concat(
            COMMON.stream(),
            Stream.of(
                Survey.GRID.requiring(Survey.LONGITUDE, Survey.LATITUDE),
                Survey.GRID.requiring(Survey.X, Survey.Y))))
        .toList();
    if (layouts.isEmpty()) {
      throw new InputException(settings.get(ESTIMATOR) + " reads no file.");
    }
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return layouts.stream()
        .sorted(Comparator.comparing(layout -> !name.contains(layout.name())))
        .toList();
  }

  private void print(Reading reading) {
    terminal.out().println(reading.table().source());
    section("Decisions", reading.decisions());
    section("Counts", counts(reading));
    section("Values", values(reading));
    lines("Warnings", reading.warnings());
    if (reading.records().isPresent()) {
      List<String> problems = new ArrayList<>(reading.problems().stream()
          .limit(MOST_PROBLEMS_PRINTED)
          .map(Object::toString)
          .toList());
      if (reading.problems().size() > problems.size()) {
        problems.add("... and " + (reading.problems().size() - problems.size())
            + " more, which --format json lists.");
      }
      lines("Problems", problems.isEmpty() ? List.of("none") : problems);
    }
  }

  private void section(String title, Map<String, ?> entries) {
    if (!entries.isEmpty()) {
      terminal
          .out()
          .print("\n" + title + "\n"
              + Columns.list(entries.entrySet().stream()
                  .map(entry -> entry.getKey() + "\t" + entry.getValue())
                  .toList()));
    }
  }

  private void lines(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      terminal.out().print("\n" + title + "\n  " + String.join("\n  ", lines) + "\n");
    }
  }

  private static void write(Reading reading, JsonGenerator json) throws IOException {
    json.writeNumberField("format", 1);
    json.writeStringField("file", reading.table().source());
    object(json, "decisions", reading.decisions());
    object(json, "counts", counts(reading));
    object(json, "values", values(reading));
    Json.strings(json, "warnings", reading.warnings());
    Json.array(json, "problems", reading.problems(), problem -> item -> {
      item.writeNumberField("row", problem.row());
      item.writeStringField("column", problem.column());
      item.writeStringField("message", problem.message());
    });
  }

  private static void object(JsonGenerator json, String name, Map<String, ?> fields)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> field : fields.entrySet()) {
      json.writeObjectField(field.getKey(), field.getValue());
    }
    json.writeEndObject();
  }

  private static Map<String, Long> counts(Reading reading) {
    Map<String, Long> counts = new LinkedHashMap<>();
    reading.records().ifPresent(records -> {
      counts.put("records", (long) records.size());
      if (records.has(Sightings.ID)) {
        counts.put("individuals", (long) records.text(Sightings.ID).levels().size());
      }
      if (records.has(Histories.HISTORY) && records.size() > 0) {
        Histories histories = Histories.of(records);
        counts.put("individuals", (long) histories.individuals());
        counts.put("occasions", (long) histories.occasions());
      }
      reading.counts().forEach((name, count) -> counts.put(name.replace("skipped", "bad"), count));
    });
    return counts;
  }

  private static Map<String, String> values(Reading reading) {
    Map<String, String> values = new LinkedHashMap<>();
    reading
        .records()
        .filter(records -> records.size() > 0)
        .ifPresent((Records records) -> records
            .roles()
            .forEach(role -> values.put(role.name(), describe(records.column(role)))));
    return values;
  }

  private static String describe(Column column) {
    int[] present =
        IntStream.range(0, column.size()).filter(i -> !column.isMissing(i)).toArray();
    String missing =
        present.length < column.size() ? "; missing in " + (column.size() - present.length) : "";
    if (present.length == 0) {
      return "none";
    }
    if (column instanceof TextColumn text) {
      List<String> levels = text.levels();
      return levels.size() + " different: "
          + String.join(", ", levels.subList(0, Math.min(levels.size(), MOST_LABELS_PRINTED)))
          + (levels.size() > MOST_LABELS_PRINTED ? ", ..." : "") + missing;
    }
    double[] numbers =
        column instanceof TimeColumn times ? times.values() : ((NumberColumn) column).values();
    int least =
        IntStream.of(present).reduce((a, b) -> numbers[b] < numbers[a] ? b : a).orElseThrow();
    int most =
        IntStream.of(present).reduce((a, b) -> numbers[b] > numbers[a] ? b : a).orElseThrow();
    return column.text(least) + " to " + column.text(most) + missing;
  }
}

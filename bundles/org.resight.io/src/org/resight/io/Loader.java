package org.resight.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.resight.api.Option;
import org.resight.api.Provenance;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Table;
import org.resight.io.internal.formats.Formats;
import org.resight.io.internal.records.Interpreter;

/** Reads all the files of one analysis, and reports their problems together. */
final class Loader {
  private static final int MOST_ROWS_NAMED = 10;

  private final Formats formats;
  private final Map<String, Path> files;
  private final Runnable checkCancelled;
  private final Map<String, Table> tables = new HashMap<>();
  private final Map<Path, List<String>> sheetsTaken = new HashMap<>();
  private final List<Provenance.Input> inputs = new ArrayList<>();
  private final Map<String, Long> counts = new LinkedHashMap<>(Map.of(Interpreter.SKIPPED, 0L));
  private final List<String> warnings = new ArrayList<>();
  private final List<InputException> refusals = new ArrayList<>();
  private final List<Map<String, Problem>> unapplied = new ArrayList<>();
  private final InputOptions own;
  private Settings settings;

  Loader(Formats formats, Map<String, Path> files, Settings settings, Runnable checkCancelled) {
    this.formats = formats;
    this.files = files;
    this.settings = settings;
    own = new InputOptions(settings, files.keySet());
    this.checkCancelled = checkCancelled;
  }

  Inputs load(List<Option<Records>> declared) {
    List<Option<Records>> options = declared.stream()
        .filter(option -> files.containsKey(option.name()) && option != ReadingOptions.SUPPLEMENT)
        .toList();
    options.forEach(this::open);
    if (files.containsKey(ReadingOptions.SUPPLEMENT.name())) {
      open(ReadingOptions.SUPPLEMENT);
      interpret(ReadingOptions.SUPPLEMENT);
    }
    options.forEach(this::interpret);
    refuseUnapplied();
    if (!refusals.isEmpty()) {
      throw refusals.size() == 1 ? refusals.get(0) : combined();
    }
    if (counts.getOrDefault(Interpreter.UNIDENTIFIED, -1L) == 0) {
      warnings.add("No identity is one of those given with --unidentified.");
    }
    return new Inputs(Areas.rename(settings, options, warnings::add), inputs, counts, warnings);
  }

  private void open(Option<Records> option) {
    Path file = files.get(option.name());
    List<String> taken =
        sheetsTaken.computeIfAbsent(file.toAbsolutePath().normalize(), key -> new ArrayList<>());
    Settings given = own.applyTo(settings, option.name());
    Settings chosen = own.has(option.name(), ReadingOptions.SHEET)
        ? given
        : new SheetChoice(formats, file, option.layouts(), option.name()).applyTo(given, taken);
    Table table =
        formats.read(file, chosen, Table.builder(Formats.name(file)).watchedBy(checkCancelled));
    if (table.notes().containsKey(Formats.SHEET)) {
      taken.add(table.notes().get(Formats.SHEET));
    }
    tables.put(option.name(), table);
    inputs.add(new Provenance.Input(option.name(), table.source(), DataFiles.sha256(file)));
  }

  private void interpret(Option<Records> option) {
    boolean supplement = option == ReadingOptions.SUPPLEMENT;
    Interpreter interpreter = new Interpreter(
        tables.remove(option.name()),
        option.layouts(),
        own.applyTo(supplement ? forSupplement() : settings, option.name()));
    Reading reading = interpreter.read(checkCancelled);
    if (!supplement) {
      unapplied.add(interpreter.unapplied());
    }
    try {
      own.refuseUnapplied(option.name(), interpreter.unapplied());
      settings = settings.with(option, reading.accept(own.applyTo(settings, option.name())));
    } catch (InputException e) {
      refusals.add(e);
    }
    reading.counts().forEach((name, count) -> counts.merge(name, count, Long::sum));
    warnings.addAll(reading.warnings());
    if (reading.badRows() > 0) {
      warnings.add(
          reading.table().source() + ": bad rows were skipped (" + reading.badRows() + "): row "
              + reading.problems().stream()
                  .map(problem -> Integer.toString(problem.row()))
                  .distinct()
                  .limit(MOST_ROWS_NAMED)
                  .collect(Collectors.joining(", "))
              + (reading.badRows() > MOST_ROWS_NAMED ? ", ..." : "."));
    }
  }

  /** Rows are chosen among the sightings, after the individuals have been joined to them. */
  private Settings forSupplement() {
    Settings kept =
        Settings.EMPTY.with(ReadingOptions.EACH_ROW, ReadingOptions.EachRow.IDENTIFICATION);
    return carry(ReadingOptions.DECIMAL, carry(ReadingOptions.COLUMN, kept));
  }

  private <T> Settings carry(Option<T> option, Settings to) {
    return settings.find(option).map(value -> to.with(option, value)).orElse(to);
  }

  private void refuseUnapplied() {
    List<Problem> problems = unapplied.stream()
        .flatMap(each -> each.entrySet().stream())
        .filter(entry -> unapplied.stream().allMatch(each -> each.containsKey(entry.getKey())))
        .map(Map.Entry::getValue)
        .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems, "");
    }
  }

  private InputException combined() {
    List<Problem> problems =
        refusals.stream().flatMap(e -> e.problems().stream()).toList();
    // What follows a refusal's problems is its advice.
    String advice = refusals.stream()
        .map(e -> e.getMessage().substring(e.getMessage().lastIndexOf('\n') + 1))
        .filter(line -> problems.stream()
            .noneMatch(problem -> problem.row() == 0 && problem.toString().equals(line)))
        .collect(Collectors.joining("\n"));
    return new InputException(problems, advice);
  }
}

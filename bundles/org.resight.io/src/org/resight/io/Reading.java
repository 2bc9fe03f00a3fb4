package org.resight.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.io.internal.records.Interpreter;

/**
 * How a table was understood, with everything that is wrong in it.
 *
 * @param table the cells
 * @param headerIndex the header's index in the table, or -1 if there is none
 * @param headers a distinct name for each of the table's columns, as problems and options give it
 * @param layout the layout, if the table has the columns of one
 * @param columns the table's column for each role that was found, or the first if several make it up
 * @param records the good rows; nothing if a problem without a row stops them all from being read
 * @param problems what is wrong, in the order of the rows
 * @param warnings what may be wrong
 * @param decisions what the reader decided, by subject, in words for the user
 * @param counts the rows left out, as in {@link Inputs#counts}; bad rows count as skipped
 */
public record Reading(
    Table table,
    int headerIndex,
    List<String> headers,
    Optional<Layout> layout,
    Map<Role, Integer> columns,
    Optional<Records> records,
    List<Problem> problems,
    List<String> warnings,
    Map<String, String> decisions,
    Map<String, Long> counts) {
  /** Copies the collections, keeping their order. */
  public Reading {
    headers = List.copyOf(headers);
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    problems = List.copyOf(problems);
    warnings = List.copyOf(warnings);
    decisions = Collections.unmodifiableMap(new LinkedHashMap<>(decisions));
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }

  /** Reads a table in the first of the layouts that it has the columns for. It throws for no fault of the data. */
  public static Reading of(Table table, List<Layout> layouts, Settings settings) {
    Interpreter interpreter = new Interpreter(table, layouts, settings);
    Reading read = interpreter.read(() -> {});
    List<Problem> problems = new ArrayList<>(interpreter.unapplied().values());
    Optional<Records> records = read.records.filter(good -> problems.isEmpty());
    problems.addAll(read.problems);
    return new Reading(
        table,
        read.headerIndex,
        read.headers,
        read.layout,
        read.columns,
        records,
        problems,
        read.warnings,
        read.decisions,
        read.counts);
  }

  /** Returns the number of bad rows. */
  public long badRows() {
    return counts.getOrDefault(Interpreter.SKIPPED, 0L);
  }

  /**
   * Returns the records for an analysis.
   *
   * @throws InputException if there are none, or there are bad rows that the settings do not skip
   */
  public Records accept(Settings settings) {
    Records good = records.orElseThrow(() -> new InputException(problems, ""));
    if (badRows() > 0 && good.size() == 0) {
      throw new InputException(problems, "No row of " + table.source() + " can be used.");
    }
    if (badRows() > 0 && !settings.get(ReadingOptions.SKIP_BAD_ROWS)) {
      throw new InputException(
          problems,
          table.source() + " has "
              + (badRows() == 1
                  ? "1 bad row. Correct it, or add --skip-bad-rows to leave it out."
                  : badRows()
                      + " bad rows. Correct them, or add --skip-bad-rows to leave them out."));
    }
    if (good.size() == 0) {
      throw new InputException(
          "No row of " + table.source() + " is left after --subset and --unidentified.");
    }
    return good;
  }
}

package org.resight.io.internal.records;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.io.internal.cells.CellText;

/** Sorts parsed records into the good, the bad, and those that the user asked to leave out. */
final class Selection {
  private final RecordParser.Parsed parsed;
  private final Log log;
  private final BitSet outside = new BitSet();

  Selection(RecordParser.Parsed parsed, Log log) {
    this.parsed = parsed;
    this.log = log;
  }

  void apply(Condition condition, Column column) {
    IntPredicate test = condition.on(column);
    for (int i = 0; i < column.size(); i++) {
      // A row that cannot be read cannot be known to lie outside.
      boolean unreadable = parsed.broken().get(i) || log.isBad(i) && column.isMissing(i);
      if (!test.test(i) && !unreadable && !parsed.unidentified().get(i)) {
        outside.set(i);
      }
    }
    condition
        .unknownLabels(column)
        .forEach(label -> log.warn("no row has " + CellText.quoted(label) + " in column "
            + column.header() + ", as " + condition + " expects."));
  }

  private boolean isWanted(int record) {
    return !outside.get(record) && !parsed.unidentified().get(record);
  }

  private boolean isGood(int record) {
    return isWanted(record) && !log.isBad(record);
  }

  /** Returns the good records, after the checks that need the whole column. */
  Records good() {
    Records all = parsed.records();
    if (all.has(Histories.HISTORY)) {
      Map<Integer, Problem> byRow = new HashMap<>();
      Histories.problems(all.filter(this::isGood))
          .forEach(problem -> byRow.put(problem.row(), problem));
      for (int i : IntStream.range(0, all.size())
          .filter(i -> isGood(i) && byRow.containsKey(all.row(i)))
          .toArray()) {
        log.fault(i, byRow.get(all.row(i)).column(), byRow.get(all.row(i)).message());
      }
    }
    Records good = all.filter(this::isGood);
    for (Role role : good.roles()) {
      if (role.type() == Role.Type.IDENTITY || role.type() == Role.Type.TEXT) {
        Labels.warnOfLookalikes(good.text(role), log);
      }
      if (role.type() == Role.Type.IDENTITY) {
        Labels.warnOfPlaceholders(good.text(role), log);
      }
    }
    warnOfMarked(good, "visible", "false", "Movebank marks as outliers");
    warnOfMarked(good, "occurrenceStatus", "absent", "Darwin Core marks as absences");
    return good;
  }

  private void warnOfMarked(Records good, String header, String mark, String meaning) {
    good.find(header).ifPresent(column -> {
      long marked = IntStream.range(0, column.size())
          .filter(i -> column.text(i).equalsIgnoreCase(mark))
          .count();
      if (marked > 0) {
        log.warn("rows that " + meaning + " (" + marked
            + ") were read with the rest. Leave them out with --subset \"" + header + "!=" + mark
            + "\".");
      }
    });
  }

  List<Problem> problems() {
    return log.problems(this::isWanted);
  }

  Map<String, Long> counts(Settings settings) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put(Interpreter.SKIPPED, rows(i -> isWanted(i) && log.isBad(i)));
    if (settings.has(ReadingOptions.UNIDENTIFIED)) {
      counts.put(Interpreter.UNIDENTIFIED, (long) parsed.unidentified().cardinality());
    }
    if (settings.has(ReadingOptions.SUBSET)) {
      counts.put("rows-outside-subset", (long) outside.cardinality());
    }
    return counts;
  }

  /** One row of a file may give several records. */
  private long rows(IntPredicate test) {
    BitSet rows = new BitSet();
    IntStream.range(0, parsed.records().size()).filter(test).forEach(i -> rows.set(log.row(i)));
    return rows.cardinality();
  }
}

package org.resight.workbench.data.internal.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.data.Column;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/**
 * Which rows are shown, and in what order. It never changes the data.
 *
 * @param conditions the filter, in the syntax of an analysis's subset
 * @param problemsOnly whether the bad rows are shown instead
 * @param sortColumn the column to sort by, or -1 for the order of the file
 */
public record View(
    List<String> conditions, boolean problemsOnly, int sortColumn, boolean descending) {
  public static final View PLAIN = new View(List.of(), false, -1, false);

  public View where(List<String> newConditions) {
    return new View(List.copyOf(newConditions), false, sortColumn, descending);
  }

  public View onlyProblems(boolean only) {
    return new View(conditions, only, sortColumn, descending);
  }

  /** Steps from rising to falling and back to the order of the file. */
  public View nextOrder(int column) {
    boolean again = column == sortColumn;
    return new View(
        conditions, problemsOnly, again && descending ? -1 : column, again && !descending);
  }

  /** Returns the rows in view. */
  public Rows rows(Findings findings) {
    Sheet sheet = findings.sheet();
    Rows rows = sheet.rows();
    if (problemsOnly) {
      rows = rows.filter(findings::hasProblem);
    } else if (!conditions.isEmpty()) {
      Records kept = findings.records(conditions);
      BitSet ids = new BitSet();
      IntStream.range(0, kept.size()).forEach(i -> ids.set(sheet.idOfTableRow(kept.row(i))));
      rows = rows.filter(ids::get);
    }
    if (sortColumn < 0 || sortColumn >= sheet.width()) {
      return rows;
    }
    double[] keys = keys(findings);
    return rows.sorted(id -> keys[sheet.rows().place(id)], descending);
  }

  /** Dates and numbers sort by the value that was read, and text with A2 before A10. */
  private double[] keys(Findings findings) {
    Sheet sheet = findings.sheet();
    Optional<Column> parsed =
        findings.values(sortColumn).filter(column -> !(column instanceof TextColumn));
    if (parsed.isEmpty()) {
      TextColumn text = TextColumn.of(
          "",
          sheet
              .rows()
              .ids()
              .mapToObj(id -> sheet.cell(id, sortColumn).strip().toLowerCase(Locale.ROOT))
              .toList());
      return IntStream.of(text.codes())
          .mapToDouble(code -> code == TextColumn.MISSING ? Double.NaN : code)
          .toArray();
    }
    Records records = findings.records(List.of());
    double[] values = parsed.get() instanceof TimeColumn times
        ? times.values()
        : ((NumberColumn) parsed.get()).values();
    double[] keys = new double[sheet.rows().size()];
    Arrays.fill(keys, Double.NaN);
    for (int i = 0; i < values.length; i++) {
      keys[sheet.rows().place(sheet.idOfTableRow(records.row(i)))] = values[i];
    }
    return keys;
  }
}

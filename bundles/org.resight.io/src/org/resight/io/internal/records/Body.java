package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.formats.Formats;

/**
 * The rows of a table below its header.
 *
 * @param indices each record's place in the table
 * @param length how many cells a row of delimited text should have
 */
record Body(Table table, int[] indices, List<RawColumn> columns, int length) {
  private static final int MOST_LISTED = 40;

  static Body below(Table table, HeaderRow header) {
    int[] indices = filled(table, header.index() + 1);
    List<String> names = header.names(table);
    List<RawColumn> columns = new ArrayList<>();
    for (int position = 0; position < table.width(); position++) {
      RawColumn column =
          new RawColumn(names.get(position), position, table.column(position), indices);
      if (!table.cell(header.index(), position).isBlank() || !column.isEmpty()) {
        columns.add(column);
      }
    }
    return new Body(table, indices, columns, header.length(table));
  }

  /** Returns the places of the rows, from one on, that show anything. */
  static int[] filled(Table table, int from) {
    return IntStream.range(from, table.size())
        .filter(index -> !firstFilled(table, index).isEmpty())
        .toArray();
  }

  private static String firstFilled(Table table, int index) {
    String text = "";
    for (int column = 0; text.isEmpty() && column < table.width(); column++) {
      text = CellText.clean(table.cell(index, column));
    }
    return text;
  }

  int size() {
    return indices.length;
  }

  int[] rows() {
    return IntStream.of(indices).map(table::row).toArray();
  }

  Body select(int[] records) {
    return new Body(
        table,
        IntStream.of(records).map(i -> indices[i]).toArray(),
        columns.stream().map(column -> column.select(records)).toList(),
        length);
  }

  String listHeaders() {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(column -> CellText.quoted(column.header()))
            .collect(Collectors.joining(", "))
        + (columns.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Finds the rows whose cells cannot be trusted to be under the right headers. */
  BitSet checkShape(Log log) {
    Map<Integer, String> messages = new HashMap<>();
    table.problems().forEach(problem -> messages.put(problem.row(), problem.message()));
    if (table.notes().containsKey(Formats.SEPARATOR)) {
      checkLengths(messages, log);
    }
    int last = indices[size() - 1];
    if (firstFilled(table, last).matches("(?i)(grand )?(totals?|sum):?")) {
      messages.put(table.row(last), "this is a row of totals, not a record. Remove it.");
    }
    BitSet broken = new BitSet();
    for (int record = 0; !messages.isEmpty() && record < size(); record++) {
      if (messages.containsKey(log.row(record))) {
        broken.set(record);
        log.fault(record, "", messages.get(log.row(record)));
      }
    }
    return broken;
  }

  private void checkLengths(Map<Integer, String> messages, Log log) {
    // Where the last column may be empty, a stray separator pushes only an empty cell off the end.
    boolean endsOpen = length <= table.width()
        && IntStream.of(indices)
            .filter(index -> table.length(index) == length)
            .anyMatch(index -> table.cell(index, length - 1).isBlank());
    for (int index : indices) {
      if (table.length(index) > length
          && (endsOpen
              || IntStream.range(length, table.width())
                  .anyMatch(column -> !table.cell(index, column).isBlank()))) {
        messages.put(
            table.row(index),
            ("the row has " + table.length(index) + " cells but the header has " + length
                    + ". Put quotation marks round any value with a "
                    + table.notes().get(Formats.SEPARATOR)
                    + " in it, or give the extra column a header.")
                .intern());
      }
    }
    int[] shortRows =
        IntStream.of(indices).filter(index -> table.length(index) < length).toArray();
    if (shortRows.length > 0 && shortRows.length < size()) {
      log.warn("rows with fewer cells than the header (" + shortRows.length + ", first row "
          + table.row(shortRows[0])
          + ") were taken to lack their last cells. Check that none lacks an earlier one.");
    }
  }
}

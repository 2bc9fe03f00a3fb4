package org.resight.workbench.data.internal.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.Table;
import org.resight.io.Reading;

/**
 * A file as it was first read. The id of one of its rows is that row's index in the table.
 *
 * @param rows the rows under the header, with the empty ones, so that edits keep the numbering
 * @param broken what is wrong with whole rows, such as too many cells, by id
 * @param inStep whether the file numbers its rows as a CSV file of them would; a MARK file does not
 */
record Origin(
    Table table,
    int headerIndex,
    List<String> headers,
    Rows rows,
    Map<Integer, String> broken,
    boolean inStep) {
  static final Origin EMPTY =
      new Origin(Table.builder("").build(), -1, List.of(), new Rows(new int[0]), Map.of(), true);

  static Origin of(Reading reading) {
    Table table = reading.table();
    boolean inStep = isInStep(table);
    Map<Integer, String> byRow = new HashMap<>();
    Stream.concat(table.problems().stream(), reading.problems().stream())
        .filter(problem -> problem.row() > 0 && problem.column().isEmpty())
        .forEach(problem -> byRow.put(problem.row(), problem.message()));
    Map<Integer, String> broken = new HashMap<>();
    IntStream.Builder ids = IntStream.builder();
    int emptyId = table.size();
    for (int index = reading.headerIndex() + 1; index < table.size(); index++) {
      for (int row = rowBefore(table, index) + 1; inStep && row < table.row(index); row++) {
        ids.add(emptyId++);
      }
      ids.add(index);
      if (byRow.containsKey(table.row(index))) {
        broken.put(index, byRow.get(table.row(index)));
      }
    }
    return new Origin(
        table,
        reading.headerIndex(),
        reading.headers(),
        new Rows(ids.build().toArray()),
        broken,
        inStep);
  }

  static boolean isInStep(Table table) {
    return IntStream.range(0, table.size())
        .allMatch(index -> table.row(index) > rowBefore(table, index));
  }

  private static int rowBefore(Table table, int index) {
    return index == 0 ? 0 : table.row(index - 1);
  }

  /** Returns the header's row once the sheet is written, or 0 if it has none. */
  int headerRow() {
    return headerIndex < 0 ? 0 : Math.max(1, table.row(headerIndex));
  }
}

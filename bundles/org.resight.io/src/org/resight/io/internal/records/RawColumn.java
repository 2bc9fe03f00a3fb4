package org.resight.io.internal.records;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/** A column of a table below its header, with one cell for each record. */
final class RawColumn {
  private static final int SAMPLE = 2000;

  private final String header;
  private final String key;
  private final int position;
  private final Table.Cells cells;
  private final int[] indices;

  /** The position is the column's place in the table, and the indices are the records' places. */
  RawColumn(String header, int position, Table.Cells cells, int[] indices) {
    this.header = header;
    this.position = position;
    this.cells = cells;
    this.indices = indices;
    key = Headers.key(header);
  }

  /** Returns a column that the file does not have as such. */
  static RawColumn derived(
      String source, String header, int position, int size, IntFunction<String> cell) {
    // The second cell keeps an empty row from being left out.
    Table.Builder table = Table.builder(source);
    for (int i = 0; i <= size; i++) {
      table.add(0, List.of(i < size ? cell.apply(i) : "", "."));
    }
    return new RawColumn(
        header, position, table.build().column(0), IntStream.range(0, size).toArray());
  }

  String header() {
    return header;
  }

  String key() {
    return key;
  }

  int position() {
    return position;
  }

  int size() {
    return indices.length;
  }

  int codes() {
    return cells.codes();
  }

  int code(int record) {
    return cells.code(indices[record]);
  }

  String text(int record) {
    return CellText.clean(cells.value(code(record)));
  }

  /** Returns a record's text, or nothing if it stands for a missing label. */
  String label(int record) {
    String text = text(record);
    return CellText.isMissing(text) ? "" : text;
  }

  /** Returns the first record with each code. */
  IntStream firsts() {
    BitSet seen = new BitSet();
    return IntStream.range(0, size()).filter(record -> {
      boolean first = !seen.get(code(record));
      seen.set(code(record));
      return first;
    });
  }

  /** Returns the values that are not missing, most of them only once. */
  Stream<String> values() {
    return firsts().mapToObj(this::text).filter(text -> !CellText.isMissingValue(text));
  }

  boolean isEmpty() {
    return values().findAny().isEmpty();
  }

  /** Tells whether most values pass a test, judging from records spread through the column. */
  boolean isMostly(Predicate<String> test) {
    int stride = size() / SAMPLE + 1;
    List<String> sample = IntStream.iterate(0, i -> i < size(), i -> i + stride)
        .mapToObj(this::text)
        .filter(text -> !CellText.isMissingValue(text))
        .toList();
    List<String> judged = sample.isEmpty() ? values().limit(SAMPLE).toList() : sample;
    return judged.stream().filter(test).count() * 2 > judged.size();
  }

  /** Returns this column for other records, each given by the record that it comes from. */
  RawColumn select(int[] records) {
    return new RawColumn(
        header, position, cells, IntStream.of(records).map(i -> indices[i]).toArray());
  }
}

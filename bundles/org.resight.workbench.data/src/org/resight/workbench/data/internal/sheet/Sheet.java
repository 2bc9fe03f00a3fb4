package org.resight.workbench.data.internal.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.InputException;
import org.resight.data.Table;
import org.resight.io.AtomicFile;
import org.resight.io.Csv;

/** The cells under a file's header, as text. It is immutable: each edit returns another. */
public final class Sheet {
  public static final Sheet EMPTY = of(Origin.EMPTY);

  /** A cell past the last column keeps a broken row a bad row once it is written as CSV. */
  private static final String BROKEN = "check this row";

  private final Origin origin;
  private final List<String> headers;
  private final Rows rows;
  private final int nextId;
  private final Map<Integer, Overlay> edits;

  private Sheet(
      Origin origin, List<String> headers, Rows rows, int nextId, Map<Integer, Overlay> edits) {
    this.origin = origin;
    this.headers = headers;
    this.rows = rows;
    this.nextId = nextId;
    this.edits = edits;
  }

  static Sheet of(Origin origin) {
    return new Sheet(
        origin,
        origin.headers(),
        origin.rows(),
        origin.table().size() + origin.rows().size(),
        Map.of());
  }

  public Rows rows() {
    return rows;
  }

  public List<String> headers() {
    return headers;
  }

  public int width() {
    return headers.size();
  }

  public String cell(int id, int column) {
    String edited = edits.getOrDefault(column, Overlay.EMPTY).get(id);
    if (edited != null) {
      return edited;
    }
    Table base = origin.table();
    return id < base.size() && column < base.width() ? base.cell(id, column) : "";
  }

  /** Returns the number by which the reader's messages name a row. */
  public int number(int id) {
    boolean untouched = rows == origin.rows() && edits.isEmpty() && headers == origin.headers();
    return untouched && id < origin.table().size() ? origin.table().row(id) : tableRow(id);
  }

  private int tableRow(int id) {
    return origin.headerRow() + 1 + rows.place(id);
  }

  /** Returns the id of the row that has this number in {@link #toTable}, or -1 if none has. */
  int idOfTableRow(int number) {
    int place = number - origin.headerRow() - 1;
    return place >= 0 && place < rows.size() ? rows.id(place) : -1;
  }

  /** Returns what the reader found wrong with a whole row, until the user edits that row. */
  Optional<String> breakage(int id) {
    return Optional.ofNullable(origin.broken().get(id))
        .filter(message -> edits.values().stream().allMatch(column -> column.get(id) == null));
  }

  /** Returns a copy in which row {@code ids[i]} has {@code text.apply(i)} in a column. */
  public Sheet write(int[] ids, int column, IntFunction<String> text) {
    Map<Integer, Overlay> changed = new HashMap<>(edits);
    changed.put(column, edits.getOrDefault(column, Overlay.EMPTY).with(ids, text));
    return new Sheet(origin, headers, rows, nextId, changed);
  }

  /** Inserts empty rows before a place. */
  public Sheet insert(int place, int count) {
    if (origin.headerIndex() + 1L + rows.size() + count > Table.MOST_ROWS) {
      throw new InputException("A data set can have at most " + Table.MOST_ROWS + " rows.");
    }
    int[] ids = new int[rows.size() + count];
    Arrays.setAll(
        ids,
        i -> i < place ? rows.id(i) : i < place + count ? nextId + i - place : rows.id(i - count));
    return new Sheet(origin, headers, new Rows(ids), nextId + count, edits);
  }

  public Sheet delete(int[] ids) {
    BitSet deleted = new BitSet();
    IntStream.of(ids).forEach(deleted::set);
    return new Sheet(origin, headers, rows.filter(id -> !deleted.get(id)), nextId, edits);
  }

  /** Adds an empty column at the right. */
  public Sheet addColumn(String header) {
    if (origin.headerIndex() < 0) {
      throw new InputException("This file has no header row, so it cannot have further columns.");
    }
    return new Sheet(
        origin, Stream.concat(headers.stream(), Stream.of(header)).toList(), rows, nextId, edits);
  }

  /**
   * Writes a block of cells, as pasting does: down the rows of a view, and on into new rows.
   *
   * @throws InputException if the block reaches past the last column
   */
  public Sheet paste(Rows view, int place, int column, List<List<String>> block) {
    int across = block.stream().mapToInt(List::size).max().orElse(0);
    if (column + across > width()) {
      throw new InputException(
          "The copied cells are " + across + " columns wide, but there is room for "
              + (width() - column) + ". Paste further to the left, or first choose Add Column.");
    }
    int shown = Math.min(block.size(), view.size() - place);
    Sheet pasted = shown < block.size() ? insert(rows.size(), block.size() - shown) : this;
    int[] ids = IntStream.range(0, block.size())
        .map(i -> i < shown ? view.id(place + i) : nextId + i - shown)
        .toArray();
    for (int c = 0; c < across; c++) {
      int offset = c;
      pasted = pasted.write(
          ids, column + c, i -> offset < block.get(i).size() ? block.get(i).get(offset) : "");
    }
    return pasted;
  }

  /** Returns the cells as a table, under the file's title rows and header. */
  public Table toTable() {
    Table.Builder table = Table.builder(origin.table().source());
    origin.table().notes().forEach(table::note);
    top().forEach(table::add);
    rows.ids().forEach(id -> {
      breakage(id).ifPresent(message -> table.problem(tableRow(id), message));
      table.add(tableRow(id), cells(id));
    });
    return table.build();
  }

  /** Writes what {@link #toTable} holds as CSV, without the time and memory that a table takes. */
  public void writeCsv(Path file, Runnable checkCancelled) throws IOException {
    AtomicFile.write(file, stream -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      Map<Integer, List<String>> top = top();
      for (int row = 1; row <= origin.headerRow(); row++) {
        out.append(Csv.line(top.getOrDefault(row, List.of())));
      }
      for (int place = 0; place < rows.size(); place++) {
        checkCancelled.run();
        out.append(Csv.line(cells(rows.id(place))));
      }
      out.flush();
    });
  }

  /** Returns the title rows and the header, by number. */
  private Map<Integer, List<String>> top() {
    Map<Integer, List<String>> top = new TreeMap<>();
    for (int index = 0; index < origin.headerIndex(); index++) {
      top.put(origin.table().row(index), origin.table().cells(index));
    }
    if (origin.headerIndex() >= 0) {
      top.put(origin.headerRow(), headers);
    }
    return top;
  }

  private List<String> cells(int id) {
    List<String> cells = new ArrayList<>(width() + 1);
    for (int column = 0; column < width(); column++) {
      cells.add(cell(id, column));
    }
    breakage(id).ifPresent(message -> cells.add(BROKEN));
    return cells;
  }
}

package org.resight.api;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table of a result. One with columns {@code longitude} and {@code latitude} is also exported as GeoJSON.
 *
 * @param name a short hyphenated name, also for its file
 * @param title its heading
 * @param caption how to read it, or empty
 * @param columns the headers
 * @param rows the cells, each a Number (NaN for none) or a String
 */
public record ResultTable(
    String name, String title, String caption, List<String> columns, List<List<Object>> rows) {
  /** Copies and checks the cells. */
  public ResultTable {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()
          || !row.stream().allMatch(cell -> cell instanceof Number || cell instanceof String)) {
        throw new IllegalArgumentException(
            "Table " + name + " needs a number or text for each of " + columns + ", not " + row);
      }
    }
  }

  /** Compares numbers by value, whatever their class, so that a saved table equals its original. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResultTable table && parts().equals(table.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    List<Object> cells = rows.stream()
        .flatMap(List::stream)
        .<Object>map(cell -> cell instanceof Number number ? number.doubleValue() : cell)
        .toList();
    return List.of(name, title, caption, columns, cells);
  }
}

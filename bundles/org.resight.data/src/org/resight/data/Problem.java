package org.resight.data;

/**
 * Something wrong in an input.
 *
 * @param source the file's name
 * @param row the row as a spreadsheet shows it, or 0 if no single row is at fault
 * @param column the column's header, or empty
 * @param message what is wrong and how to put it right
 */
public record Problem(String source, int row, String column, String message) {
  /** Returns the place and the message, as in "whales.csv, row 4, column date: ...". */
  @Override
  public String toString() {
    return source + (row > 0 ? ", row " + row : "") + (column.isEmpty() ? "" : ", column " + column)
        + ": " + message;
  }
}

package org.resight.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.resight.data.Column;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.data.TimeColumn;
import org.resight.io.internal.cells.CellText;

/** Writes comma-separated values in UTF-8 that Resight reads back, and that hold no formula. */
public final class Csv {
  private Csv() {}

  /**
   * Returns text as one cell: in quotes where it needs them, and after an apostrophe where a
   * spreadsheet would run it as a formula. Numbers are left as they are.
   */
  public static String cell(String text) {
    String safe = inert(text);
    return safe.chars().anyMatch(c -> ",;\t|\"\r\n".indexOf(c) >= 0)
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }

  /** Returns text that a spreadsheet will not run as a formula when it is opened or pasted. */
  public static String inert(String text) {
    return CellText.guard(text);
  }

  /** Returns {@link #cell cells} as one row, with its line end. */
  public static String line(List<String> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Writes records, with each role's column under a header by which it is recognised. */
  public static void write(Records records, Appendable out) throws IOException {
    List<Column> columns = records.columns();
    List<String> headers = new ArrayList<>(columns.stream().map(Column::header).toList());
    List<Role> roles = records.roles();
    boolean oneTime =
        roles.stream().filter(role -> role.type() == Role.Type.TIME).count() == 1;
    for (int i = 0; i < roles.size(); i++) {
      headers.set(
          i,
          oneTime && columns.get(i) instanceof TimeColumn times
              ? header(times.scale())
              : roles.get(i).name());
    }
    out.append(line(headers));
    for (int i = 0; i < records.size(); i++) {
      int index = i;
      out.append(line(columns.stream().map(column -> column.text(index)).toList()));
    }
  }

  private static String header(TimeColumn.Scale scale) {
    return scale.isCalendar() ? "date" : scale.name().toLowerCase(Locale.ROOT);
  }

  /** Replaces a file with records. */
  public static void write(Records records, Path file) throws IOException {
    AtomicFile.writeText(file, out -> write(records, out));
  }

  /** Replaces a file with a table, whose rows keep their numbers. */
  public static void write(Table table, Path file) throws IOException {
    AtomicFile.writeText(file, out -> {
      int row = 1;
      for (int i = 0; i < table.size(); i++, row++) {
        for (; row < table.row(i); row++) {
          out.append('\n');
        }
        // A row keeps its length, so that one with too many cells is still seen to be wrong.
        out.append(line(table.cells(i).subList(0, Math.min(table.length(i), table.width()))));
      }
    });
  }
}

package org.resight.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.resight.data.Column;
import org.resight.data.Records;
import org.resight.data.Table;

/** Writes comma-separated values in UTF-8 that Resight reads back, and that hold no formula. */
public final class Csv {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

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
    String bare = text.stripLeading();
    int start = 0;
    while (start < bare.length() && bare.charAt(start) == '\'') {
      start++;
    }
    boolean formula = start < bare.length() && "=+-@".indexOf(bare.charAt(start)) >= 0;
    return formula && !NUMBER.matcher(bare).matches() ? "'" + text : text;
  }

  /** Returns {@link #cell cells} as one row, with its line end. */
  public static String line(List<String> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Writes records under their headers. */
  public static void write(Records records, Appendable out) throws IOException {
    List<Column> columns = records.columns();
    out.append(line(columns.stream().map(Column::header).toList()));
    for (int i = 0; i < records.size(); i++) {
      int index = i;
      out.append(line(columns.stream().map(column -> column.text(index)).toList()));
    }
  }

  /** Replaces a file with records. */
  public static void write(Records records, Path file) throws IOException {
    AtomicFile.write(file, stream -> {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
        write(records, out);
      }
    });
  }

  /** Replaces a file with a table, whose rows keep their numbers. */
  public static void write(Table table, Path file) throws IOException {
    AtomicFile.write(file, stream -> {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
        int row = 1;
        for (int i = 0; i < table.size(); i++, row++) {
          for (; row < table.row(i); row++) {
            out.append('\n');
          }
          out.append(line(table.cells(i)));
        }
      }
    });
  }
}

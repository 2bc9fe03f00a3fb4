package org.resight.workbench.data.internal.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.resight.io.Csv;

/** Blocks of cells as the tab-separated text that spreadsheets copy and paste. */
public final class ClipboardText {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setDelimiter('\t').setIgnoreEmptyLines(false).get();

  private ClipboardText() {}

  /** Returns cells of a sheet. What a spreadsheet would run as a formula gets an apostrophe. */
  public static String of(Sheet sheet, int[] ids, int[] columns) {
    StringBuilder text = new StringBuilder();
    for (int id : ids) {
      for (int i = 0; i < columns.length; i++) {
        String cell = Csv.inert(sheet.cell(id, columns[i]));
        boolean plain = cell.chars().noneMatch(c -> "\t\r\n\"".indexOf(c) >= 0);
        text.append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"')
            .append(i + 1 < columns.length ? '\t' : '\n');
      }
    }
    return text.toString();
  }

  /** Returns the rows of cells in pasted text. */
  public static List<List<String>> cells(String text) {
    try {
      return cells(text, FORMAT);
    } catch (UncheckedIOException e) {
      // A spreadsheet does not quote a cell merely because it starts with a quotation mark.
      return cells(text, FORMAT.builder().setQuote(null).get());
    }
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && Csv.inert(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }

  private static List<List<String>> cells(String text, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<List<String>> rows = new ArrayList<>();
      for (CSVRecord row : parser) {
        rows.add(row.stream().map(cell -> unguarded(cell.strip())).toList());
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

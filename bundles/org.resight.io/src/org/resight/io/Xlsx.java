package org.resight.io;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.resight.api.ReadingOptions.DateOrder;
import org.resight.api.ReadingOptions.DecimalMark;
import org.resight.data.InputException;
import org.resight.data.Numbers;
import org.resight.data.Table;
import org.resight.io.internal.cells.DateText;
import org.resight.io.internal.cells.NumberText;

/** Writes Excel workbooks. A cell is a number or a date only if it reads back as the same text. */
public final class Xlsx {
  private static final int LONGEST_CELL = 32_767;
  private static final int ROWS_BETWEEN_FLUSHES = 10_000;
  private static final Pattern DATE =
      Pattern.compile("(19[0-9][1-9]|19[1-9]0|2[01]\\d\\d)-\\d\\d-\\d\\d");

  private Xlsx() {}

  /** Replaces a file with a workbook of one sheet, whose rows keep their numbers. */
  public static void write(Table table, Path file) throws IOException {
    int[] rows = new int[table.size()];
    IntStream.range(0, rows.length)
        .forEach(i -> rows[i] = Math.max(table.row(i) - 1, i == 0 ? 0 : rows[i - 1] + 1));
    if (rows.length > 0 && rows[rows.length - 1] >= Worksheet.MAX_ROWS) {
      throw new InputException(table.source() + " has more than the " + Worksheet.MAX_ROWS
          + " rows that a sheet can hold. Save it as CSV.");
    }
    AtomicFile.write(file, out -> {
      try (Workbook workbook = new Workbook(out, "Resight", null)) {
        Worksheet sheet = workbook.newWorksheet("Data");
        for (int index = 0; index < rows.length; index++) {
          for (int column = 0; column < table.width(); column++) {
            put(sheet, rows[index], column, table.cell(index, column));
          }
          if (index % ROWS_BETWEEN_FLUSHES == ROWS_BETWEEN_FLUSHES - 1) {
            sheet.flush();
          }
        }
      }
    });
  }

  private static void put(Worksheet sheet, int row, int column, String text) {
    double number = NumberText.parse(text, DecimalMark.POINT);
    if (text.length() > LONGEST_CELL) {
      throw new InputException("Row " + (row + 1) + " has a cell of more than the " + LONGEST_CELL
          + " characters that Excel allows. Save it as CSV.");
    } else if (!Double.isNaN(number) && Numbers.exact(number).equals(text)) {
      sheet.value(row, column, number);
    } else if (DATE.matcher(text).matches()
        && !Double.isNaN(DateText.parse(text).orElseThrow().day(DateOrder.YMD))) {
      sheet.value(row, column, LocalDate.parse(text));
      sheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (!text.isEmpty()) {
      sheet.value(row, column, text);
    }
  }
}

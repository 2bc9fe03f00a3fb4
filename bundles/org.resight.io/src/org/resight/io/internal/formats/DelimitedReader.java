package org.resight.io.internal.formats;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.ReadingOptions;
import org.resight.api.ReadingOptions.Separator;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/** Reads CSV and its relatives. */
final class DelimitedReader {
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
  private static final String STRAY_QUOTE =
      "Remove the stray quotation mark (\"), or save the file again from a spreadsheet.";

  private final String name;
  private final Separator separator;
  private final Table.Builder table;
  private int row = 1;
  private int lastWidth;
  private long charactersInRow;

  private DelimitedReader(String name, Separator separator, Table.Builder table) {
    this.name = name;
    this.separator = separator;
    this.table = table;
  }

  static void read(TextFile text, Settings settings, Table.Builder table) throws IOException {
    Matcher hint = EXCEL_HINT.matcher(text.start());
    boolean hinted = hint.lookingAt();
    Separator separator = settings
        .find(ReadingOptions.SEPARATOR)
        .or(() -> Stream.of(Separator.values())
            .filter(
                each -> hinted && Separators.character(each) == hint.group(1).charAt(0))
            .findFirst())
        .orElseGet(() -> Separators.of(text.start()));
    table
        .note(Formats.FORMAT, "delimited text")
        .note(Formats.SEPARATOR, ReadingOptions.SEPARATOR.format(separator));
    try (BufferedReader in = text.open()) {
      if (hinted) {
        // A spreadsheet does not show this line, so it has no row number.
        in.readLine();
      }
      new DelimitedReader(text.name(), separator, table).read(in);
    }
  }

  private void read(Reader in) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT
        .builder()
        .setDelimiter(Separators.character(separator))
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
    try (CSVParser parser = format.parse(new RowLimit(in))) {
      long line = 0;
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        if (parser.getCurrentLineNumber() > line + 1) {
          refuseSwallowedRows(cells);
        }
        if (!table.add(row++, cells)) {
          return;
        }
        line = parser.getCurrentLineNumber();
        lastWidth = cells.size() > 1 ? cells.size() : lastWidth;
        charactersInRow = 0;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw refusal("a quotation mark opens a cell that never closes. " + STRAY_QUOTE);
      }
      throw e;
    }
  }

  private List<String> cells(CSVRecord record) {
    String[] cells = record.values();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = CellText.unguard(cells[i]);
    }
    return separator == Separator.SPACE
        ? Stream.of(cells).filter(cell -> !cell.isEmpty()).toList()
        : Arrays.asList(cells);
  }

  /** Two stray quotation marks, such as ditto marks, would hide the rows between them in one cell. */
  private void refuseSwallowedRows(List<String> cells) {
    char mark = Separators.character(separator);
    List<String> lines = String.join(String.valueOf(mark), cells).lines().toList();
    if (lines.size() > 1
        && lines.stream()
            .filter(line -> !line.isBlank())
            .allMatch(line -> line.chars().filter(c -> c == mark).count() == lastWidth - 1)) {
      throw refusal("a quotation mark opens a cell that takes in " + lines.size()
          + " lines, each of which looks like a row. " + STRAY_QUOTE);
    }
  }

  private InputException refusal(String message) {
    return new InputException(List.of(new Problem(name, row, "", message)), "");
  }

  @NonNullByDefault({})
  private final class RowLimit extends FilterReader {
    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      charactersInRow += Math.max(0, count);
      if (charactersInRow > Limits.ROW) {
        throw refusal("the row is beyond the limit of " + Limits.ROW
            + " characters. Look for a quotation mark that never closes.");
      }
      return count;
    }
  }
}

package org.resight.io.internal.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.Settings;
import org.resight.api.TableReader;
import org.resight.data.InputException;
import org.resight.data.Table;

/** Streams a sheet of an .xlsx workbook. The library's XML reader takes no DTD or external entity. */
final class XlsxReader implements TableReader {
  // Sheets of real data compress about tenfold, and very regular ones fortyfold.
  private static final int MOST_COMPRESSION = 200;

  private XlsxReader() {}

  /** Hides the type, so that verifying the caller does not load the library. */
  static TableReader create() {
    return new XlsxReader();
  }

  @Override
  public List<String> sheets(Path file) throws IOException {
    try (ReadableWorkbook workbook = open(file)) {
      return visible(workbook);
    } catch (RuntimeException e) {
      throw Sheets.damaged(file, e);
    }
  }

  @Override
  public void read(Path file, Settings settings, Table.Builder table) throws IOException {
    table.note(Formats.FORMAT, "Excel workbook (.xlsx)");
    try (ReadableWorkbook workbook = open(file)) {
      List<String> names = workbook.getSheets().map(Sheet::getName).toList();
      String name = Sheets.choose(file, names, visible(workbook), settings, table);
      Sheets sheets = new Sheets(workbook.isDate1904(), table);
      try (Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
        fill(rows.iterator(), sheets, table);
      }
    } catch (RuntimeException e) {
      throw Sheets.damaged(file, e);
    }
  }

  private static void fill(Iterator<Row> rows, Sheets sheets, Table.Builder table) {
    int hidden = 0;
    for (boolean wanted = true; wanted && rows.hasNext(); ) {
      Row row = rows.next();
      List<String> cells = new ArrayList<>(row.getCellCount());
      for (Cell cell : row) {
        cells.add(text(cell, sheets));
      }
      hidden += row.isHidden() && !cells.stream().allMatch(String::isEmpty) ? 1 : 0;
      wanted = table.add(row.getRowNum(), cells);
    }
    Sheets.warnOfHidden(hidden, table);
  }

  private static String text(@Nullable Cell cell, Sheets sheets) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return sheets.text(
          number.doubleValue(),
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    if (value == null) {
      boolean uncalculated = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
      return uncalculated || cell.getType() == CellType.ERROR ? "#VALUE!" : "";
    }
    return value instanceof Boolean ? value.toString().toUpperCase(Locale.ROOT) : value.toString();
  }

  private static List<String> visible(ReadableWorkbook workbook) {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(Sheet::getName)
        .toList();
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    long total = 0;
    boolean styled = false;
    boolean workbook = false;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        styled |= name.endsWith("styles.xml");
        workbook |= name.matches(".*workbook\\d*\\.xml");
        total += entry.getSize();
        Limits.require(file, total, Limits.FILE, "once decompressed");
        boolean streamed = name.contains("sheets/")
            && entry.getSize() / MOST_COMPRESSION < entry.getCompressedSize();
        if (!streamed
            && name.matches(".*(sheets/.*|strings|styles|workbook\\d*|types])\\.xml|.*\\.rels")) {
          Limits.require(
              file, entry.getSize(), Limits.HELD_WHOLE, "for " + name + " once decompressed");
        }
      }
    }
    if (!workbook) {
      throw new InputException(Formats.name(file) + " is a zip archive, or a spreadsheet of another"
          + " kind than .xlsx. Unpack it, or save it as .xlsx or CSV.");
    }
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
  }
}

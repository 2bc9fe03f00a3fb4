package org.resight.io.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.Settings;
import org.resight.api.TableReader;
import org.resight.data.Table;

/** Reads a sheet of an Excel 97-2003 workbook, which is what Wildbook exports for SOCPROG. */
final class XlsReader implements TableReader {
  private XlsReader() {}

  /** Hides the type, so that verifying the caller does not load the library. */
  static TableReader create() {
    // Without a provider, the library's logging complains on standard error.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    return new XlsReader();
  }

  @Override
  public List<String> sheets(Path file) throws IOException {
    try (HSSFWorkbook workbook = open(file)) {
      return names(workbook, false);
    } catch (RuntimeException e) {
      throw Sheets.damaged(file, e);
    }
  }

  @Override
  public void read(Path file, Settings settings, Table.Builder table) throws IOException {
    table.note(Formats.FORMAT, "Excel 97-2003 workbook (.xls)");
    try (HSSFWorkbook workbook = open(file)) {
      String name =
          Sheets.choose(file, names(workbook, true), names(workbook, false), settings, table);
      Sheets sheets = new Sheets(workbook.getInternalWorkbook().isUsing1904DateWindowing(), table);
      int hidden = 0;
      for (Row row : workbook.getSheet(name)) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
          cells.add(text(row.getCell(column), sheets));
        }
        hidden += row.getZeroHeight() && !cells.stream().allMatch(String::isEmpty) ? 1 : 0;
        if (!table.add(row.getRowNum() + 1, cells)) {
          break;
        }
      }
      Sheets.warnOfHidden(hidden, table);
    } catch (RuntimeException e) {
      throw Sheets.damaged(file, e);
    }
  }

  private static String text(@Nullable Cell cell, Sheets sheets) {
    if (cell == null) {
      return "";
    }
    CellType type = cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType();
    return switch (type) {
      case NUMERIC ->
        sheets.text(
            cell.getNumericCellValue(),
            cell.getCellStyle().getDataFormat(),
            Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""));
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  private static List<String> names(HSSFWorkbook workbook, boolean hiddenToo) {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .filter(i -> hiddenToo || !workbook.isSheetHidden(i) && !workbook.isSheetVeryHidden(i))
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  private static HSSFWorkbook open(Path file) throws IOException {
    Limits.require(file, Files.size(file), Limits.HELD_WHOLE, "for an .xls workbook");
    try (InputStream in = Files.newInputStream(file)) {
      return new HSSFWorkbook(in, false);
    }
  }
}

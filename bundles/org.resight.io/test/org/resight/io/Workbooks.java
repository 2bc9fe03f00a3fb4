package org.resight.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks with typed cells, made from sheets written as "name / header / row / row". */
final class Workbooks {
  private static final String NUMBER = "-?(0|[1-9]\\d*)(\\.\\d+)?";

  private Workbooks() {}

  static byte[] xlsx(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", null)) {
      for (String text : sheets) {
        List<String> lines = List.of(text.split(" / |\n"));
        Worksheet sheet = workbook.newWorksheet(lines.get(0));
        for (int row = 1; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",");
          for (int column = 0; column < cells.length; column++) {
            put(sheet, row - 1, column, cells[column]);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  /** A cell such as "7@000" is a number with a format. */
  private static void put(Worksheet sheet, int row, int column, String cell) {
    if (cell.matches(NUMBER + "(@.+)?")) {
      sheet.value(row, column, Double.parseDouble(cell.split("@")[0]));
      if (cell.contains("@")) {
        sheet.style(row, column).format(cell.split("@", 2)[1]).set();
      }
    } else if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
      sheet.value(row, column, LocalDate.parse(cell));
      sheet.style(row, column).format("m/d/yy").set();
    } else if (cell.startsWith("=")) {
      sheet.formula(row, column, cell.substring(1));
    } else if (!cell.isEmpty()) {
      sheet.value(row, column, cell);
    }
  }

  static byte[] xls(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      CellStyle dates = workbook.createCellStyle();
      dates.setDataFormat(workbook.createDataFormat().getFormat("MM/dd/yy hh:mm"));
      for (String text : sheets) {
        List<String> lines = List.of(text.split(" / |\n"));
        Sheet sheet = workbook.createSheet(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
          Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          for (String value : line.split(",")) {
            put(row.createCell(row.getPhysicalNumberOfCells()), value, dates);
          }
        }
      }
      workbook.write(bytes);
    }
    return bytes.toByteArray();
  }

  private static void put(Cell cell, String value, CellStyle dates) {
    if (value.matches(NUMBER)) {
      cell.setCellValue(Double.parseDouble(value));
    } else if (value.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
      cell.setCellValue(LocalDateTime.parse(value.contains("T") ? value : value + "T00:00"));
      cell.setCellStyle(dates);
    } else {
      cell.setCellValue(value);
    }
  }

  /** Returns an .xlsx file with the XML of one part changed. */
  static byte[] edited(Path workbook, String part, UnaryOperator<String> edit) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(workbook.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write((entry.getName().endsWith(part) ? edit.apply(xml) : xml)
            .getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}

package org.resight.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.api.ResultTable;
import org.resight.io.AtomicFile;
import org.resight.io.Csv;
import org.resight.report.TableCells;

/** Writes each table as a CSV file, with every digit. */
public final class CsvWriter implements ReportWriter {
  @Override
  public void write(Report report, Path folder) throws IOException {
    for (Map.Entry<String, ResultTable> file :
        ReportFiles.tables(report, ".csv").entrySet()) {
      StringBuilder text = new StringBuilder(Csv.line(file.getValue().columns()));
      for (List<Object> row : file.getValue().rows()) {
        text.append(Csv.line(row.stream().map(TableCells::exact).toList()));
      }
      AtomicFile.write(folder.resolve(file.getKey()), text.toString());
    }
  }
}

package org.resight.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.resight.api.Figure;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.report.FileNames;
import org.resight.report.ModelTables;

/** The names of a report's files, on which all writers agree. None is the name of an input, which may lie in the same folder. */
final class ReportFiles {
  private ReportFiles() {}

  static String single(Report report, String extension) {
    return names(report).next("report", extension);
  }

  /** Returns every table by the name of its file: those of the models, the estimator's own, and the warnings. */
  static Map<String, ResultTable> tables(Report report, String extension) {
    Result result = report.result();
    List<ResultTable> tables = new ArrayList<>(List.of(ModelTables.summary(result)));
    tables.addAll(ModelTables.all(result));
    tables.addAll(result.tables());
    List<List<Object>> warnings =
        result.warnings().stream().map(List::<Object>of).toList();
    tables.add(new ResultTable("warnings", "Warnings", "", List.of("warning"), warnings));
    return named(report, tables, ResultTable::name, extension);
  }

  static Map<String, Figure> figures(Report report) {
    return named(report, report.result().figures(), Figure::name, ".svg");
  }

  private static <T> Map<String, T> named(
      Report report, List<T> items, Function<T, String> name, String extension) {
    FileNames names = names(report);
    Map<String, T> files = new LinkedHashMap<>();
    items.forEach(item -> files.put(names.next(name.apply(item), extension), item));
    return files;
  }

  private static FileNames names(Report report) {
    return new FileNames(
        report.provenance().inputs().stream().map(Provenance.Input::file).toList());
  }
}

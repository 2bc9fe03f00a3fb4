package org.resight.core.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;

/** Studies for tests. */
final class Studies {
  private Studies() {}

  static Report report(int rows) {
    List<List<Object>> cells = IntStream.range(0, rows)
        .mapToObj(i -> List.<Object>of("row " + i, i / 7.0))
        .toList();
    Result result = Result.builder()
        .summary("N", 1 / 3.0)
        .table(new ResultTable("t", "T", "", List.of("name", "value"), cells))
        .build();
    return new Report(
        "counter",
        new Provenance("1", "plugin 1", Map.of(), 1, List.of(), "resight run counter"),
        result);
  }

  static Study of(Path data) {
    return Study.EMPTY
        .with(DataSet.of("whales", "Whales", data, "sightings"))
        .with(StudyAnalysis.of("count", "Count", "counter")
            .withInput("data", "whales")
            .withOption("lag", "2"));
  }

  static Study withResult(Study study, int rows) {
    return study.withAnalysis(
        "count",
        analysis -> analysis.withResult(
            StoredResult.of(report(rows), Basis.of(study, analysis, Basis::hash))));
  }

  static boolean isStale(Study study) {
    StudyAnalysis analysis = study.analysis("count").orElseThrow();
    return !analysis.result().orElseThrow().basis().equals(Basis.of(study, analysis, Basis::hash));
  }
}

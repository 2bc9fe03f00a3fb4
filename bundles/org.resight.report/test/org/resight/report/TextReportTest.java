package org.resight.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;

class TextReportTest {
  @Test
  void alignsTheRankingAndShowsMethodsFlagsAndWarnings() {
    String text = TextReport.format(Samples.report());
    String ranking = """
        Models, ranked by AIC
          model       k  log-likelihood       AIC  delta  weight
          emigration  2       -34300.92  68605.84   0.00   0.750
          closed      2       -34302.02  68608.04   2.20   0.250
        """;
    assertTrue(text.contains(ranking), text);
    assertTrue(
        text.matches("(?s).*residence +Infinity +310 +Infinity +days +profile +boundary\n.*"),
        text);
    assertTrue(text.contains("! Residence in <b> is at a limit"), text);
  }

  @Test
  void namesASharedMethodOnceAndShowsOnlyReplicatesThatFailed() {
    FittedModel model =
        FittedModel.of("m", List.of(Estimate.of("N", "", 5).withInterval(1, 3, 7, "bootstrap")));
    for (int failed = 0; failed < 2; failed++) {
      String text = TextReport.format(Samples.report(Result.builder()
          .model(model.withStatistic("failed-replicates", failed))
          .build()));
      assertTrue(text.contains("Method: bootstrap.") && !text.contains("method"), text);
      assertEquals(failed > 0, text.contains("failed-replicates"));
    }
  }

  @Test
  void cutsLongTablesAndSaysSo() {
    List<List<Object>> rows = IntStream.range(0, 500)
        .<List<Object>>mapToObj(i -> List.of("a\u001b[2J" + i))
        .toList();
    String text = TextReport.format(Samples.report(Result.builder()
        .table(new ResultTable("long", "Long", "", List.of("id"), rows))
        .build()));
    assertTrue(text.contains("10 of 500 rows shown; --out"), text);
    assertFalse(text.contains("\u001b"));
  }
}

package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static final List<FittedModel> MODELS = List.of(
      new FittedModel("large", -100, 4, Set.of(), List.of(), Map.of()),
      new FittedModel("small", -103, 2, Set.of(), List.of(), Map.of()));

  @Test
  void criteriaAndWeightsFollowTheirFormulas() {
    FittedModel best = Ranking.rank(MODELS, Criterion.AIC, 25, 2).get(0);
    assertEquals("large", best.name());
    assertEquals(208, best.statistic("aic"));
    assertEquals(210, best.statistic("aicc"));
    assertEquals(108, best.statistic("qaic"));
    assertEquals(212.8755, best.statistic("bic"), 1e-4);
    assertEquals(0.731059, best.statistic("weight"), 1e-6);
  }

  @Test
  void dispersionFavoursTheSmallerModel() {
    assertEquals("small", Ranking.rank(MODELS, Criterion.QAIC, 25, 2).get(0).name());
  }

  @Test
  void dispersionPoolsSmallCells() {
    assertEquals(
        (9.0 / 5 + 0 + 16.0 / 8) / 2,
        ChiSquare.dispersion(new double[] {1, 7, 10, 2, 2}, new double[] {2, 3, 10, 6, 2}, 1),
        1e-12);
    assertEquals(0.05, ChiSquare.tail(3.841459, 1), 1e-7);
  }
}

package org.resight.estimator.tagmovement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

class RecoveryTest {
  private static double coverage(int runs, String... design) {
    int covered = 0;
    int intervals = 0;
    for (int seed = 0; seed < runs; seed++) {
      Simulation simulation = Fixtures.simulate(seed, design);
      Result result = Fixtures.estimate(simulation.settings());
      for (Estimate estimate : result.best().orElseThrow().parameters()) {
        double truth = simulation.truth().getOrDefault(estimate.name(), 0.0);
        if (truth > 0) {
          intervals++;
          covered += estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
        }
      }
    }
    return (double) covered / intervals;
  }

  @Test
  void sevenFisheriesAreRecoveredWithinTheirIntervals() {
    assertEquals(
        25,
        Ocean.sevenFisheries().truth().keySet().stream()
            .filter(name -> name.startsWith("p["))
            .count());
    assertTrue(coverage(4) > 0.85);
  }

  /** More animals entering INT and fewer being caught there or leaving it gives the same recoveries. */
  @Test
  void movesThroughAnAreaWithoutReleasesOrEffortAreUnidentifiable() {
    for (int seed = 0; seed < 4; seed++) {
      Result result = Fixtures.estimate(
          Fixtures.simulate(seed, "untagged", "INT", "groups", "18").settings());
      for (String name : List.of("q[INT]", "p[PAL>INT]", "p[INT>TRK]")) {
        assertEquals(
            Set.of(Flag.UNIDENTIFIABLE), Fixtures.parameter(result, name).flags(), name);
      }
      assertEquals(Set.of(), Fixtures.parameter(result, "p[PNG>SOL]").flags());
    }
  }

  @Test
  void gridIsRecoveredAndTheLargerModelFitsNoWorse() {
    Settings settings =
        Fixtures.simulate(1, "design", "grid", "areas", "9", "steps", "16").settings();
    Result result = Fixtures.estimate(settings);
    FittedModel diffusion = result.model("grid-diffusion").orElseThrow();
    assertEquals(0.05, diffusion.parameter("d").orElseThrow().value(), 0.002);
    assertEquals(0.85, diffusion.parameter("survival").orElseThrow().value(), 0.01);
    assertTrue(result.model("grid-directional").orElseThrow().logLikelihood()
        >= diffusion.logLikelihood());
  }

  @Test
  void selectivityIsTheRatioOfCatchabilities() {
    // Survivors halve each step; 10% of the small and 20% of the large are caught.
    Result result = Fixtures.estimate(
        Settings.EMPTY,
        "releases",
        "group,area,time,count,size-class S,A,1,10000,1-small L,A,1,10000,2-large",
        "recoveries",
        "group,area,time,count S,A,1,1000 S,A,2,450 L,A,1,2000 L,A,2,800",
        "by-size",
        "true");
    assertEquals(2, Fixtures.parameter(result, "selectivity[2-large]").value(), 1e-5);
    assertEquals(0.5, Fixtures.parameter(result, "p[A>A]").value(), 1e-5);
  }

  @Test
  void bootstrapOfGroupsAgreesWithTheHessian() {
    Settings settings = Fixtures.simulate(
            2, "design", "ring", "areas", "2", "groups", "40", "steps", "10")
        .settings();
    double hessian = Fixtures.parameter(Fixtures.estimate(settings), "p[A1>A2]").se();
    double drawn = Fixtures.parameter(
            Fixtures.estimate(settings, "uncertainty", "bootstrap"), "p[A1>A2]")
        .se();
    assertEquals(1, drawn / hessian, 0.35);
  }
}

package org.resight.estimator.tagmovement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.inference.Estimate;
import org.resight.inference.Flag;

class AwkwardDataTest {
  private static final String ROWS =
      "group,area,time,count G,A,1,90 G,A,2,50 G,B,2,12 G,A,3,31 G,B,3,15 H,B,2,70 H,B,3,44 H,A,3,6 ";
  private static final Settings STUDY = Fixtures.with(
      Settings.EMPTY,
      "releases",
      "group,area,time,count G,A,1,1000 H,B,2,1000",
      "recoveries",
      ROWS);

  private static void assertRefused(String words, String... options) {
    String message = assertThrows(InputException.class, () -> Fixtures.estimate(STUDY, options))
        .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void impossibleRowsAreAllNamed() {
    String bad = ROWS + "X,A,2,1 H,B,1,3 G,B,1,1 G,A,3,999";
    InputException refusal =
        assertThrows(InputException.class, () -> Fixtures.estimate(STUDY, "recoveries", bad));
    assertEquals(
        List.of(10, 11, 12, 13), refusal.problems().stream().map(Problem::row).toList());
    Run run = Run.of(
        new TagMovementEstimator(),
        Fixtures.with(STUDY, "recoveries", bad, "skip-bad-rows", "true"));
    assertEquals(
        Fixtures.estimate(STUDY).models(),
        new TagMovementEstimator().estimate(run).models());
    assertEquals(4, run.skipped().size());
  }

  @Test
  void refusalsNameTheirCause() {
    assertRefused("no effort", "effort", "area,time,effort A,1,1 A,3,1");
    assertRefused("--moves", "moves", "A>B");
    assertRefused("names C", "moves", "A>B,B>A,A>C");
    assertRefused("not observed", "recoveries", ROWS + "G,A,2,NA");
    assertRefused("no recoveries", "recoveries", "group,area,time,count G,A,2,0");
    assertRefused("lag limits", "min-lag", "9");
    assertRefused("dates", "effort", "area,time,effort A,2001-01-01,1");
    assertRefused("mistyped", "recoveries", ROWS + "G,A,20010101,1");
    assertRefused("--reporting-rate", "reporting-rate", "0");
    assertRefused("--squares", "models", "grid-diffusion");
    assertRefused("size-class", "by-size", "true");
    assertRefused("region column", "squares", "area,east,north A,1,1 B,2,1", "by-region", "true");
    assertRefused("adjoin", "squares", "area,east,north A,0,0 B,5,0");
    assertRefused("one square a step", "squares", "area,east,north A,1,1 C,2,1 B,3,1");
    assertRefused("one tag each", "recoveries", "group,area,time,count,tags-carried G,A,1,5,2");
    assertRefused(
        "age of each tag",
        "releases",
        "group,area,time,count G,A,1,900 G,A,2,9 H,B,2,900",
        "shedding",
        "0.1");
  }

  @Test
  void zeroRowsAndSplitRowsChangeNothing() {
    Result split = Fixtures.estimate(
        STUDY, "recoveries", ROWS.replace("G,A,2,50", "G,A,2,20 G,A,2,30") + "H,A,1,0 G,B,1,0");
    assertEquals(Fixtures.estimate(STUDY).models(), split.models());
    assertTrue(Fixtures.warns(split, "repeat"));
  }

  @Test
  void anAreaWithoutReleasesOrRecoveriesIsFlagged() {
    Result result = Fixtures.estimate(STUDY, "effort", "area,time,effort C,1,5 C,2,5 C,3,5");
    assertTrue(Fixtures.warns(result, "No tags were released in C"));
    assertTrue(Fixtures.warns(result, "No tags were recovered in C"));
    assertTrue(Fixtures.warns(result, "no rows for A, B"));
    assertFalse(Fixtures.parameter(result, "q[C]").flags().isEmpty());
    assertTrue(Fixtures.parameter(result, "p[C>C]").flags().contains(Flag.UNIDENTIFIABLE));
  }

  @Test
  void noMovementEndsOnTheLimit() {
    Result result = Fixtures.estimate(
        Fixtures.simulate(1, "design", "ring", "areas", "3", "movement", "0", "steps", "12")
            .settings());
    Estimate move = Fixtures.parameter(result, "p[A1>A2]");
    assertEquals(0, move.value());
    assertEquals(Set.of(Flag.BOUNDARY), move.flags());
    assertEquals(0.85, Fixtures.parameter(result, "p[A1>A1]").value(), 0.01);
  }

  @Test
  void harvestNeverExceedsTheStock() {
    for (String error : List.of("poisson", "multinomial", "negative-binomial")) {
      Result result = Fixtures.estimate(
          Settings.EMPTY,
          "releases",
          "group,area,time,count G,A,1,100",
          "recoveries",
          "group,area,time,count G,A,1,50 G,A,2,20 G,A,3,9",
          "effort",
          "area,time,effort A,1,1 A,2,1 A,3,10",
          "error",
          error);
      assertEquals(0.1, Fixtures.parameter(result, "q[A]").value(), 1e-9, error);
      assertTrue(Fixtures.warns(result, "nearly every tagged animal"));
    }
  }

  @Test
  void theUnitOfEffortChangesOnlyQ() {
    Result plain = Fixtures.estimate(STUDY);
    Result scaled = Fixtures.estimate(
        STUDY, "effort", "area,time,effort A,1,1e9 A,2,1e9 A,3,1e9 B,1,1e-6 B,2,1e-6 B,3,1e-6");
    assertEquals(
        Fixtures.parameter(plain, "p[A>B]").se(),
        Fixtures.parameter(scaled, "p[A>B]").se(),
        1e-6);
    assertEquals(
        Fixtures.parameter(plain, "q[A]").value(),
        1e9 * Fixtures.parameter(scaled, "q[A]").value(),
        1e-6);
  }

  @Test
  void veryRareRecoveriesAreStillFitted() {
    Result result = Fixtures.estimate(
        Settings.EMPTY,
        "releases",
        "group,area,time,count G,A,1,50000000",
        "recoveries",
        "group,area,time,count G,A,1,40 G,A,2,20 G,A,3,10");
    assertEquals(8e-7, Fixtures.parameter(result, "q[A]").value(), 1e-10);
    assertEquals(0.5, Fixtures.parameter(result, "p[A>A]").value(), 1e-4);
    assertEquals(1.2e-7, Fixtures.parameter(result, "q[A]").se(), 1e-8);
  }

  @Test
  void confoundingIsNamed() {
    Result result = Fixtures.estimate(
        Settings.EMPTY,
        "releases",
        "group,area,time,count G,A,1,100000",
        "recoveries",
        "group,area,time,count G,A,9,400 G,A,10,320 G,A,11,250",
        "min-lag",
        "8",
        "reporting-rate",
        "0.5");
    assertTrue(Fixtures.warns(result, "p[A>A] and q[A]"));
    assertTrue(Fixtures.warns(result, "--reporting-rate 0.5"));
  }

  @Test
  void effortThatOutlastsTheRecoveriesIsQuestioned() {
    String effort = IntStream.rangeClosed(1, 12)
        .mapToObj(t -> "A," + t + ",1 B," + t + ",1")
        .collect(Collectors.joining(" "));
    assertTrue(Fixtures.warns(
        Fixtures.estimate(STUDY, "effort", "area,time,effort " + effort),
        "No tag was recovered after 3"));
  }
}

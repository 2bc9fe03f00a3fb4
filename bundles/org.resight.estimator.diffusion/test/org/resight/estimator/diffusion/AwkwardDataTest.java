package org.resight.estimator.diffusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.data.Geometry;
import org.resight.data.InputException;
import org.resight.inference.RandomStream;

class AwkwardDataTest {
  @Test
  void standardEstimateCrossesTheDateLine() {
    List<Fixtures.Seen> seen =
        List.of(new Fixtures.Seen("A", 1, 179.9, 0), new Fixtures.Seen("A", 3, -179.9, 0));
    Result result = new DiffusionEstimator().estimate(Fixtures.run(seen, Geometry.SPHERE));
    double distance = Math.toRadians(0.2) * Geometry.EARTH_RADIUS;
    assertEquals(distance * distance / 8, result.summary("standard-D"), 1e-6);
    assertFalse(Fixtures.parameter(result, "D").flags().isEmpty());
  }

  @Test
  void standardEstimateTakesSuccessiveIdentificationsWithinTheLimits() {
    List<Fixtures.Seen> seen = List.of(
        new Fixtures.Seen("A", 4, 3, 4),
        new Fixtures.Seen("A", 1, 0, 0),
        new Fixtures.Seen("A", 1, 0, 0),
        new Fixtures.Seen("A", 6, 3, 5),
        new Fixtures.Seen("A", 60, 90, 90));
    assertEquals(
        (25 + 1) / (4 * 5.0),
        Fixtures.estimate(seen, "max-lag", "10").summary("standard-D"),
        1e-12);
  }

  @Test
  void neitherRowOrderNorDuplicatesNorTheUnitMatter() {
    List<Fixtures.Seen> seen = Fixtures.walkers(1, 120, 0);
    Result plain = Fixtures.estimate(seen);
    List<Fixtures.Seen> twice = new ArrayList<>(seen);
    Collections.reverse(twice);
    twice.addAll(seen);
    assertEquals(plain.models(), Fixtures.estimate(twice).models());
    Result metres = Fixtures.estimate(seen.stream()
        .map(
            one -> new Fixtures.Seen(one.id(), one.day(), 5e5 + 1e3 * one.x(), 7e6 + 1e3 * one.y()))
        .toList());
    assertEquals(
        Fixtures.parameter(plain, "D").value(),
        Fixtures.parameter(metres, "D").value() / 1e6,
        1e-7);
  }

  @Test
  void namesAMisrecordedPosition() {
    List<Fixtures.Seen> seen = new ArrayList<>(Fixtures.walkers(2, 200, 0));
    assertEquals(List.of(), Fixtures.estimate(seen).warnings());
    Fixtures.Seen last = seen.get(seen.size() - 1);
    seen.add(new Fixtures.Seen(last.id(), last.day() + 2, last.x() + 8, last.y()));
    Result result = Fixtures.estimate(seen);
    assertEquals(List.of(seen.size() + 1), Fixtures.column(result, "outlying-steps", "to-row"));
    assertTrue(Fixtures.warns(result, "row " + (seen.size() + 1) + " (4 unit/day)"));
    assertTrue(Fixtures.estimate(seen, "max-speed", "0.1").summary("outlying-steps") > 1);
  }

  @Test
  void warnsOfTrackingEvenWhenTagsReportOnDifferentDays() {
    RandomStream random = RandomStream.of(3, 0);
    for (int every : new int[] {1, 3}) {
      List<Fixtures.Seen> seen = new ArrayList<>();
      for (int animal = 0; animal < 4; animal++) {
        double x = 10 * animal;
        for (int fix = 0; fix < 20; fix++) {
          x += random.normal();
          seen.add(new Fixtures.Seen("A" + animal, animal + every * fix, x, random.normal()));
        }
      }
      assertTrue(Fixtures.warns(Fixtures.estimate(seen), "continuous tracking"));
    }
  }

  @Test
  void flagsAnimalsThatNeverMove() {
    for (int places : new int[] {1, 5}) {
      List<Fixtures.Seen> seen = Fixtures.walkers(4, 150, 0).stream()
          .map(one -> new Fixtures.Seen(one.id(), one.day(), one.id().hashCode() % places, 0))
          .toList();
      Result result = Fixtures.estimate(seen, "uncertainty", "jackknife");
      assertEquals(0, result.summary("standard-D"));
      assertFalse(Fixtures.parameter(result, "D").flags().isEmpty());
      assertFalse(Fixtures.parameter(result, "density").flags().isEmpty());
      assertTrue(Fixtures.warns(result, "another position"));
    }
  }

  @Test
  void warnsWhenPositionsSayNothing() {
    RandomStream random = RandomStream.of(5, 0);
    for (int i = 0; i < 4; i++) {
      List<Fixtures.Seen> seen = Fixtures.walkers(i, 200, 0).stream()
          .map(one -> new Fixtures.Seen(one.id(), one.day(), random.uniform(), random.uniform()))
          .toList();
      assertFalse(Fixtures.estimate(seen).warnings().isEmpty());
    }
  }

  @Test
  void warnsWhenBlocksOfTimeAllHoldTheSameFewAnimals() {
    for (Walkers.StudyArea area :
        List.of(Walkers.StudyArea.ALL, Walkers.StudyArea.CENTRAL_RECTANGLE)) {
      Settings settings = new Walkers()
          .simulate(Settings.EMPTY.with(Walkers.STUDY_AREA, area), RandomStream.of(1, 0))
          .settings();
      Result result = new DiffusionEstimator().estimate(Run.of(new DiffusionEstimator(), settings));
      assertEquals(area != Walkers.StudyArea.ALL, Fixtures.warns(result, "again and again"));
    }
  }

  @Test
  void refusesDataWithoutReidentifications() {
    List<Fixtures.Seen> once =
        List.of(new Fixtures.Seen("A", 1, 0, 0), new Fixtures.Seen("B", 2, 1, 1));
    assertTrue(assertThrows(InputException.class, () -> Fixtures.estimate(once))
        .getMessage()
        .contains("identified again"));
    List<Fixtures.Seen> seen = Fixtures.walkers(1, 100, 0);
    assertTrue(assertThrows(InputException.class, () -> Fixtures.estimate(seen, "min-lag", "1e12"))
        .getMessage()
        .contains("--min-lag"));
    assertThrows(
        InputException.class, () -> Fixtures.estimate(seen, "min-lag", "5", "max-lag", "4"));
    assertThrows(InputException.class, () -> Fixtures.estimate(seen, "lag-intervals", "10,5"));
  }
}

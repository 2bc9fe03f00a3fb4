package org.resight.estimator.diffusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.Geometry;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Sightings;
import org.resight.inference.Fit;
import org.resight.inference.RandomStream;
import org.resight.inference.Uncertainty;

class LikelihoodTest {
  private record Place(int day, double x, double y) {}

  @Test
  void equalsTheEquationsSummedPairByPair() {
    List<Fixtures.Seen> seen = Fixtures.walkers(1, 200, 1);
    for (Geometry geometry : Geometry.values()) {
      for (String error : List.of("poisson", "binomial")) {
        Run run = Fixtures.run(seen, geometry, "error", error, "min-lag", "2", "max-lag", "60");
        new DiffusionEstimator().estimate(run);
        Fit fit = run.fits().get(0);
        double expected = byHand(seen, geometry, error.equals("binomial"), fit.values());
        assertEquals(expected, fit.logLikelihood(), 1e-7, geometry + " " + error);
        assertTrue(fit.model().gradientError(RandomStream.of(1, 0)) < 1e-4, geometry + " " + error);
      }
    }
  }

  @Test
  void binsStayWithinHalfAPercentOfTheExactFit() {
    for (double grain : new double[] {0, 0.5}) {
      List<Fixtures.Seen> seen = Fixtures.walkers(2, 350, grain);
      for (String error : List.of("poisson", "binomial")) {
        Result exact = Fixtures.estimate(seen, "error", error, "pairs", "exact");
        Result binned = Fixtures.estimate(seen, "error", error, "pairs", "binned");
        for (String name : List.of("D", "density")) {
          double ratio = Fixtures.parameter(binned, name).value()
              / Fixtures.parameter(exact, name).value();
          assertEquals(1, ratio, 0.005, name + " " + error + " " + grain);
        }
      }
    }
  }

  @Test
  void jackknifeEqualsRefittingWithoutEachBlock() {
    List<Fixtures.Seen> seen = Fixtures.walkers(3, 150, 0.5);
    int first = seen.get(0).day();
    for (String pairs : List.of("exact", "binned")) {
      double[] refits = IntStream.range(0, 5)
          .mapToObj(block ->
              seen.stream().filter(one -> (one.day() - first) / 20 != block).toList())
          .mapToDouble(rest -> Fixtures.parameter(
                  Fixtures.estimate(rest, "pairs", pairs, "lag-intervals", "20"), "D")
              .value())
          .toArray();
      double mean = Arrays.stream(refits).average().orElseThrow();
      double se = Math.sqrt(
          0.8 * Arrays.stream(refits).map(rate -> Math.pow(rate - mean, 2)).sum());
      Result result = Fixtures.estimate(
          seen, "pairs", pairs, "lag-intervals", "20", "uncertainty", "jackknife", "block", "20");
      assertEquals(se, Fixtures.parameter(result, "D").se(), 1e-3 * se, pairs);
    }
  }

  @Test
  void bootstrapWeighsPairsByTheirBlocks() {
    List<Fixtures.Seen> seen = List.of(
        new Fixtures.Seen("A", 1, 0, 0),
        new Fixtures.Seen("A", 2, 1, 0),
        new Fixtures.Seen("A", 3, 2, 0),
        new Fixtures.Seen("A", 5, 3, 0));
    Run run = Fixtures.run(seen, Geometry.PLANE);
    Sightings sightings = Sightings.of(run.get(DiffusionEstimator.DATA));
    Sets sets = new Sets(sightings, run.periods(sightings.times(), Period.DAY));
    PairCounter counter =
        new PairCounter(sets, Lags.of(sets, run.settings()), Blocks.of(sets, Optional.of(2)), run);
    Pairs pairs =
        counter.reweighted(counter.countAll(), new int[] {2, 0, 3}).intervals().get(0);
    // Days 1 and 2 twice, and each of them with day 5 six times.
    assertEquals(14, pairs.reidentifications());
    assertEquals((2 * 1 + 6 * 9 + 6 * 4) / 14.0, pairs.meanSquare(), 1e-12);
  }

  @Test
  void separateIntervalEqualsAFitOfItsLagsAlone() {
    List<Fixtures.Seen> seen = Fixtures.walkers(4, 250, 0);
    Result result =
        Fixtures.estimate(seen, "lag-intervals", "25,50", "interval-density", "separate");
    Result alone = Fixtures.estimate(seen, "min-lag", "26", "max-lag", "50");
    for (String name : List.of("D", "density")) {
      double expected = Fixtures.parameter(alone, name).value();
      assertEquals(expected, second(result, name), 1e-4 * expected);
    }
    assertEquals(
        4 * second(result, "D") * second(result, "mean-lag"), second(result, "msd"), 1e-12);
    Result global = Fixtures.estimate(seen, "lag-intervals", "25,50");
    assertEquals(Fixtures.parameter(global, "density").value(), second(global, "density"));
    assertEquals(0.01, second(global, "D"), 0.003);
  }

  @Test
  void distancesAreGreatCircles() {
    RandomStream random = RandomStream.of(5, 0);
    List<Fixtures.Seen> seen = IntStream.range(0, 60)
        .mapToObj(i -> new Fixtures.Seen(
            "A",
            i,
            random.uniform(-180, 180) / (1 + i % 3 * 99),
            random.uniform(-90, 90) / (1 + i % 3 * 99)))
        .toList();
    Sightings sightings = Sightings.of(Fixtures.records(seen, Geometry.SPHERE));
    Sets sets = new Sets(sightings, Periods.of(sightings.times(), Optional.empty(), Period.DAY));
    for (Fixtures.Seen a : seen) {
      for (Fixtures.Seen b : seen) {
        double expected = Geometry.SPHERE.distance(a.x(), a.y(), b.x(), b.y());
        assertEquals(expected, Math.sqrt(sets.squaredDistance(a.day(), b.day())), 1e-9 * expected);
      }
    }
  }

  /** Whitehead (2001), Table 3: along a strip the standard estimate is far too low, and the likelihood is not. */
  @Test
  void unevenEffortBiasesOnlyTheStandardEstimate() {
    double likelihood = 0;
    double standard = 0;
    int runs = 30;
    for (int i = 0; i < runs; i++) {
      Settings settings = new Walkers()
          .simulate(
              Settings.EMPTY.with(Walkers.STUDY_AREA, Walkers.StudyArea.STRIP),
              RandomStream.of(6, i))
          .settings()
          .with(SharedOptions.UNCERTAINTY, Uncertainty.NONE);
      Result result = new DiffusionEstimator().estimate(Run.of(new DiffusionEstimator(), settings));
      likelihood += Fixtures.parameter(result, "D").value() / runs;
      standard += result.summary("standard-D") / runs;
    }
    assertEquals(0.0095, likelihood, 0.0015);
    assertTrue(standard < 0.007, "standard-D is " + standard);
  }

  private static double second(Result result, String column) {
    return ((Number) Fixtures.column(result, "lag-intervals", column).get(1)).doubleValue();
  }

  private static double byHand(
      List<Fixtures.Seen> seen, Geometry geometry, boolean binomial, double[] values) {
    Map<Place, Set<String>> sets = new HashMap<>();
    seen.forEach(
        one -> sets.computeIfAbsent(new Place(one.day(), one.x(), one.y()), any -> new HashSet<>())
            .add(one.id()));
    double sum = 0;
    for (Place a : sets.keySet()) {
      for (Place b : sets.keySet()) {
        int lag = b.day() - a.day();
        if (lag >= 2 && lag <= 60) {
          double r = geometry.distance(a.x(), a.y(), b.x(), b.y());
          double k = Math.exp(-r * r / (4 * values[0] * lag)) / (4 * Math.PI * values[0] * lag);
          int size = sets.get(a).size();
          double chance = sets.get(b).size() * k / (values[1] + size * k);
          long shared = sets.get(a).stream().filter(sets.get(b)::contains).count();
          sum += shared > 0 ? shared * Math.log(binomial ? Math.min(1, chance) : size * chance) : 0;
          sum += !binomial
              ? -size * chance
              : shared < size ? (size - shared) * Math.log1p(-chance) : 0;
        }
      }
    }
    return sum;
  }
}

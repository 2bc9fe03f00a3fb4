package org.resight.estimator.interarea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.Estimator;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.api.sets.ErrorModel;
import org.resight.api.sets.SetWeights;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.PairCounts;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Estimate;
import org.resight.inference.Flag;
import org.resight.inference.RandomStream;
import org.resight.inference.Uncertainty;
import org.resight.io.DataFiles;

class InterAreaTest {
  private static final Estimator ESTIMATOR = new InterAreaEstimator();
  private static final Settings PLAIN =
      Settings.EMPTY.with(SharedOptions.UNCERTAINTY, Uncertainty.NONE);
  private static final Records WHALES = DataFiles.builtIn()
      .read(
          Path.of(System.getProperty("resight.root"), "examples/inter-area/sperm-whales.csv"),
          PairCounts.LAYOUT,
          Settings.EMPTY);
  private static final Records SIMULATED = new InterAreaSimulator()
      .simulate(Settings.EMPTY.with(InterAreaSimulator.PERIODS, 6), RandomStream.of(1, 0))
      .settings()
      .get(InterAreaEstimator.DATA);

  private static Result estimate(Settings settings, Records records) {
    return ESTIMATOR.estimate(Run.of(ESTIMATOR, settings.with(InterAreaEstimator.DATA, records)));
  }

  private static Estimate parameter(Result result, String model, String name) {
    return result.model(model).orElseThrow().parameter(name).orElseThrow();
  }

  private static List<List<Object>> rows(Result result, String table) {
    return result.tables().stream()
        .filter(candidate -> candidate.name().equals(table))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  /** The animals of each set, under "period area". */
  private static Map<String, Set<String>> sets(Records records) {
    Map<String, Set<String>> sets = new TreeMap<>();
    for (int i = 0; i < records.size(); i++) {
      sets.computeIfAbsent(
              records.times(Sightings.TIME).text(i) + " "
                  + records.text(Sightings.AREA).text(i),
              key -> new HashSet<>())
          .add(records.text(Sightings.ID).text(i));
    }
    return sets;
  }

  /** Each row is "time_1 area_1 time_2 area_2 shared". */
  private static Records pairCounts(List<String> rows) {
    IntFunction<List<String>> text =
        column -> rows.stream().map(row -> row.split(" ")[column]).toList();
    IntFunction<double[]> numbers =
        column -> text.apply(column).stream().mapToDouble(Double::parseDouble).toArray();
    return Records.builder("pairs.csv")
        .numbers(PairCounts.TIME_1, numbers.apply(0))
        .text(PairCounts.AREA_1, text.apply(1))
        .numbers(PairCounts.TIME_2, numbers.apply(2))
        .text(PairCounts.AREA_2, text.apply(3))
        .numbers(PairCounts.SHARED, numbers.apply(4))
        .build();
  }

  private static double[] advanced(double[] start, double[][] moves, int steps) {
    return steps == 0
        ? start
        : advanced(
            IntStream.range(0, 3)
                .mapToDouble(to -> IntStream.range(0, 3)
                    .mapToDouble(from -> start[from] * moves[from][to])
                    .sum())
                .toArray(),
            moves,
            steps - 1);
  }

  @Test
  void reproducesThePublishedSpermWhaleFit() {
    Result result = estimate(PLAIN, WHALES);
    assertEquals(456.74, result.model("full").orElseThrow().logLikelihood(), 0.005);
    assertEquals(4957, parameter(result, "full", "N[G]").value(), 0.5);
    assertEquals(4147, parameter(result, "full", "N[E]").value(), 0.5);
    assertEquals(0.239, parameter(result, "full", "p[G>E]").value(), 0.0005);
    assertEquals(0.021, parameter(result, "full", "mortality").value(), 0.0005);
    assertEquals(Set.of(Flag.BOUNDARY), parameter(result, "full", "p[E>G]").flags());
    assertEquals(404.376, result.model("equilibrium").orElseThrow().logLikelihood(), 0.001);
  }

  /** The paper prints 456.48. Holding p[E>G] at its value in the full model, 0, gives only 456.322. */
  @Test
  void withoutMortalityAFewWhalesReturn() {
    Result free = estimate(PLAIN, WHALES);
    assertEquals(456.477, free.model("no-mortality").orElseThrow().logLikelihood(), 0.001);
    assertEquals(0.000794, parameter(free, "no-mortality", "p[E>G]").value(), 1e-6);
    Result held = estimate(PLAIN.withText(InterAreaEstimator.MOVES, "G>E"), WHALES);
    assertEquals(456.322, held.model("no-mortality").orElseThrow().logLikelihood(), 0.001);
    assertEquals(0.24111, parameter(held, "no-mortality", "p[G>E]").value(), 1e-5);
    assertTrue(held.warnings().stream()
        .anyMatch(warning -> warning.startsWith("Model equilibrium is left out")));
  }

  @ParameterizedTest
  @CsvSource({
    "1985 G 1987 G, 20",
    "1985 G 1989 G, 30",
    "1987 G 1989 G, 70",
    "1989 G 1991 E, 7",
    "1989 G 1995 G, 17",
    "1991 E 1993 E, 2"
  })
  void expectsWhatTable5Does(String pair, long expected) {
    List<Object> row = rows(estimate(PLAIN, WHALES), "observed-expected").stream()
        .filter(cells -> cells.subList(0, 4).equals(List.of(pair.split(" "))))
        .findFirst()
        .orElseThrow();
    assertEquals(expected, Math.round((Double) row.get(5)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"poisson", "binomial"})
  void theLikelihoodIsThePapersAndItsGradientIsRight(String error) {
    Run run = Run.of(
        ESTIMATOR,
        PLAIN
            .with(InterAreaEstimator.DATA, SIMULATED)
            .withText(ErrorModel.OPTION, error)
            .with(InterAreaEstimator.MAX_LAG, 3));
    ESTIMATOR.estimate(run);
    double[] first = {350, 330, 240};
    double[][] moves = {{0.85, 0.1, 0.05}, {0.02, 0.95, 0.03}, {0.2, 0.1, 0.7}};
    double sum = 0;
    Map<String, Set<String>> sets = sets(SIMULATED);
    for (String one : sets.keySet()) {
      for (String other : sets.keySet()) {
        int lag = other.charAt(0) - one.charAt(0);
        if (lag > 0 && lag <= 3) {
          int to = other.charAt(2) - 'A';
          double present =
              Math.pow(0.9, lag) * advanced(moves[one.charAt(2) - 'A'], moves, lag - 1)[to];
          double chance =
              present * sets.get(other).size() / advanced(first, moves, other.charAt(0) - '1')[to];
          double shared =
              sets.get(one).stream().filter(sets.get(other)::contains).count();
          int size = sets.get(one).size();
          sum += "poisson".equals(error)
              ? shared * Math.log(size * chance) - size * chance
              : shared * Math.log(chance) + (size - shared) * Math.log(1 - chance);
        }
      }
    }
    assertEquals(
        sum,
        run.fits().get(0).model().likelihood().logLikelihood(new double[] {
          350, 330, 240, 0.1, 0.05, 0.02, 0.03, 0.2, 0.1, 0.1
        }),
        1e-8);
    run.fits()
        .forEach(fit -> assertEquals(0, fit.model().gradientError(RandomStream.of(1, 0)), 1e-5));
  }

  @Test
  void inEquilibriumNoPopulationChanges() {
    List<List<Object>> rows = rows(
        estimate(PLAIN.with(SharedOptions.MODELS, List.of("equilibrium")), SIMULATED),
        "populations");
    IntStream.rangeClosed(1, 3)
        .forEach(area ->
            assertEquals((Double) rows.get(0).get(area), (Double) rows.get(5).get(area), 1e-8));
  }

  @Test
  void pairCountsAndHistoriesGiveTheFitOfTheirSightings() {
    Map<String, Set<String>> sets = sets(SIMULATED);
    List<String> counts = new ArrayList<>();
    Map<String, char[]> histories = new HashMap<>();
    sets.forEach((one, animals) -> {
      sets.forEach((other, again) -> counts.add(
          one + " " + other + " " + animals.stream().filter(again::contains).count()));
      animals.forEach(animal ->
          histories.computeIfAbsent(animal, key -> "000000".toCharArray())[one.charAt(0) - '1'] =
              one.charAt(2));
    });
    List<Estimate> expected =
        estimate(PLAIN, SIMULATED).model("full").orElseThrow().parameters();
    assertEquals(
        expected,
        estimate(PLAIN, pairCounts(counts)).model("full").orElseThrow().parameters());
    assertEquals(
        expected,
        estimate(
                PLAIN,
                Records.builder("h")
                    .text(
                        Histories.HISTORY,
                        histories.values().stream().map(String::new).toList())
                    .build())
            .model("full")
            .orElseThrow()
            .parameters());
  }

  @Test
  void pairCountsAreResampledByTimeAndSaySo() {
    Result result = estimate(Settings.EMPTY, WHALES);
    assertEquals("jackknife over 11 steps", parameter(result, "full", "p[G>E]").method());
    assertTrue(result.warnings().get(0).contains("individuals cannot be resampled"));
    assertThrows(
        InputException.class,
        () -> estimate(
            Settings.EMPTY.with(SetWeights.RESAMPLE, SetWeights.Unit.INDIVIDUALS), WHALES));
  }

  @Test
  void theParametricBootstrapAgreesWithTheJackknife() {
    Settings full = Settings.EMPTY.with(SharedOptions.MODELS, List.of("full"));
    double jackknife = parameter(estimate(full, SIMULATED), "full", "N[A]").se();
    assertEquals(
        1,
        parameter(
                    estimate(
                        full.with(SharedOptions.UNCERTAINTY, Uncertainty.PARAMETRIC), SIMULATED),
                    "full",
                    "N[A]")
                .se()
            / jackknife,
        0.35);
  }

  @Test
  void everyImpossibleCountIsListed() {
    Records records = pairCounts(List.of(
        "1 A 1 A 10",
        "2 B 2 B 5",
        "1 A 2 B 3",
        "2 B 1 A 4",
        "1 A 3 A 1",
        "2 A 2 A 2",
        "1 A 2 A 3"));
    assertEquals(
        List.of(5, 6, 8),
        assertThrows(InputException.class, () -> estimate(PLAIN, records)).problems().stream()
            .map(Problem::row)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"E>G, no route", "G>X, 'the areas in the data are E, G'"})
  void movesMustSuitTheData(String moves, String words) {
    assertTrue(assertThrows(
            InputException.class,
            () -> estimate(PLAIN.withText(InterAreaEstimator.MOVES, moves), WHALES))
        .getMessage()
        .contains(words));
  }
}

package org.resight.estimator.residency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.Estimator;
import org.resight.api.LagCurve;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.api.sets.ErrorModel;
import org.resight.api.sets.SetWeights;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.Flag;
import org.resight.inference.Parameter;
import org.resight.inference.RandomStream;
import org.resight.inference.Range;
import org.resight.inference.Uncertainty;
import org.resight.inference.Workers;

class ResidencyTest {
  private static final Estimator ESTIMATOR = new ResidencyEstimator();
  private static final Settings PLAIN =
      Settings.EMPTY.with(SharedOptions.UNCERTAINTY, Uncertainty.NONE);

  private static Records simulated(long seed) {
    return new ResidencySimulator()
        .simulate(Settings.EMPTY, RandomStream.of(seed, 0))
        .settings()
        .get(ResidencyEstimator.DATA);
  }

  /** Each row is "id day" or "id day area group". */
  private static Records records(String... rows) {
    List<String[]> cells =
        Stream.of(rows).map(row -> (row + " here " + row.charAt(0)).split(" ")).toList();
    return Records.builder("test.csv")
        .text(Sightings.ID, cells.stream().map(row -> row[0]).toList())
        .times(
            Sightings.TIME,
            TimeColumn.Scale.DAY,
            cells.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray())
        .text(Sightings.AREA, cells.stream().map(row -> row[2]).toList())
        .text(Sightings.GROUP, cells.stream().map(row -> row[3]).toList())
        .build();
  }

  private static Result estimate(Settings settings, Records records) {
    return ESTIMATOR.estimate(Run.of(ESTIMATOR, settings.with(ResidencyEstimator.DATA, records)));
  }

  private static Estimate parameter(Result result, String model, String name) {
    return result.model(model).orElseThrow().parameter(name).orElseThrow();
  }

  /** Eqs 7, 10, 11 and 13, pair of days by pair of days. */
  private static double bruteForce(
      Records records, double[] v, boolean binomial, int minLag, int maxLag) {
    TreeMap<Integer, Set<String>> sets = new TreeMap<>();
    for (int i = 0; i < records.size(); i++) {
      sets.computeIfAbsent((int) records.times(Sightings.TIME).value(i), day -> new HashSet<>())
          .add(records.text(Sightings.ID).text(i));
    }
    double sum = 0;
    for (int first : sets.keySet()) {
      for (int second : sets.subMap(first + minLag, first + maxLag + 1).keySet()) {
        int lag = second - first;
        double present = Math.exp(-v[3] * lag)
            * (v[2] * Math.exp(-(1 / v[1] + 1 / v[2]) * lag) + v[1])
            / (v[1] + v[2]);
        double rate =
            present / (v[0] * Math.exp(v.length > 4 ? v[4] * (second - sets.firstKey()) : 0));
        double shared =
            sets.get(first).stream().filter(sets.get(second)::contains).count();
        double chance = rate * sets.get(second).size();
        int size = sets.get(first).size();
        sum += binomial
            ? shared * Math.log(chance) + (size - shared) * Math.log(1 - chance)
            : shared * Math.log(rate) - size * chance;
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"POISSON, false", "POISSON, true", "BINOMIAL, false", "BINOMIAL, true"})
  void theLikelihoodIsThePapersAndItsGradientIsRight(ErrorModel error, boolean trend) {
    Records records = simulated(3);
    Run run = Run.of(
        ESTIMATOR,
        PLAIN
            .with(ResidencyEstimator.DATA, records)
            .with(ErrorModel.OPTION, error)
            .with(ResidencyEstimator.TREND, trend)
            .with(ResidencyEstimator.MIN_LAG, 2.0)
            .with(ResidencyEstimator.MAX_LAG, 60.0));
    ESTIMATOR.estimate(run);
    double[] values = Arrays.copyOf(new double[] {14, 9, 30, 0.004, 0.002}, trend ? 5 : 4);
    assertEquals(
        bruteForce(records, values, error == ErrorModel.BINOMIAL, 2, 60),
        run.fits().get(3).model().likelihood().logLikelihood(values),
        1e-8);
    for (int i = 0; i < 4; i++) {
      assertEquals(0, run.fits().get(i).model().gradientError(RandomStream.of(1, i)), 1e-5);
      assertTrue(
          i == 0 || run.fits().get(i).logLikelihood() >= run.fits().get(i - 1).logLikelihood());
    }
  }

  /** Table 2 has means of 11.59, 0.108 and 0.031, with standard deviations of 2.0, 0.048 and 0.014. */
  @ParameterizedTest
  @ValueSource(strings = {"poisson", "binomial"})
  void theSimulatorReproducesTable2(String error) {
    List<Result> runs = IntStream.range(0, 40)
        .mapToObj(seed -> estimate(
            PLAIN
                .withText(ErrorModel.OPTION, error)
                .with(SharedOptions.MODELS, List.of("reimmigration")),
            simulated(seed)))
        .toList();
    ToDoubleFunction<String> mean = name -> runs.stream()
        .mapToDouble(run -> parameter(run, "reimmigration", name).value())
        .average()
        .orElseThrow();
    assertEquals(11.59, mean.applyAsDouble("N"), 1.5);
    assertEquals(0.108, mean.applyAsDouble("emigration-rate"), 0.03);
    assertEquals(0.031, mean.applyAsDouble("immigration-rate"), 0.01);
  }

  @Test
  void ratesAreSharedOverPairs() {
    Result result = estimate(PLAIN, records("a 1", "b 1", "a 1", "a 2", "c 2", "b 3"));
    List<List<Object>> rows = result.tables().get(0).rows();
    assertEquals(List.of(6L, 1L, 1.0 / 6), rows.get(0).subList(3, 6));
    assertEquals(List.of(2L, 1L, 0.5), rows.get(1).subList(3, 6));
    assertEquals(4, parameter(result, "closed", "N").value(), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"poisson", "binomial"})
  void animalsSeenEveryDayNeverLeave(String error) {
    Result result = estimate(
        Settings.EMPTY.withText(ErrorModel.OPTION, error),
        records(
            IntStream.range(0, 50).mapToObj(i -> i % 10 + " " + i / 10).toArray(String[]::new)));
    assertEquals("closed", result.best().orElseThrow().name());
    assertEquals(10, parameter(result, "closed", "N").value(), 1e-3);
    assertEquals(
        Double.POSITIVE_INFINITY,
        parameter(result, "emigration", "residence-in").value());
    assertTrue(parameter(result, "emigration", "residence-in").flags().contains(Flag.BOUNDARY));
    assertTrue(
        parameter(result, "reimmigration", "residence-out").flags().contains(Flag.UNIDENTIFIABLE));
  }

  @Test
  void oneAreaIsChosenFromSeveral() {
    Records records = records("a 1 bay", "b 1 bay", "a 2 bay", "c 2 reef", "c 3 reef");
    Result bay = estimate(PLAIN.with(ResidencyEstimator.AREA, "bay"), records);
    assertEquals(2, parameter(bay, "closed", "N").value(), 1e-5);
    assertEquals(2, bay.summary("rows-in-other-areas"));
    assertTrue(estimate(PLAIN, records).warnings().get(0).contains("2 areas"));
    assertTrue(assertThrows(
            InputException.class,
            () -> estimate(PLAIN.with(ResidencyEstimator.AREA, "sea"), records))
        .getMessage()
        .contains("bay, reef"));
  }

  @Test
  void theJackknifeIsThatOfRefittingWithoutEachGroup() {
    String[] rows = {
      "a1 1", "a2 1", "b1 1", "a1 2", "c1 2", "b1 3", "c1 3", "a2 4", "b2 4", "c1 5", "b2 5"
    };
    Settings closed = PLAIN.with(SharedOptions.MODELS, List.of("closed"));
    double[] without = Stream.of("a", "b", "c")
        .mapToDouble(group -> parameter(
                estimate(
                    closed,
                    records(Stream.of(rows)
                        .filter(row -> !row.startsWith(group))
                        .toArray(String[]::new))),
                "closed",
                "N")
            .value())
        .toArray();
    double mean = Arrays.stream(without).average().orElseThrow();
    Estimate jackknifed = parameter(
        estimate(
            closed
                .with(SharedOptions.UNCERTAINTY, Uncertainty.JACKKNIFE)
                .with(SetWeights.RESAMPLE, SetWeights.Unit.GROUPS),
            records(rows)),
        "closed",
        "N");
    assertEquals(
        Math.sqrt(Arrays.stream(without).map(n -> (n - mean) * (n - mean)).sum() * 2 / 3),
        jackknifed.se(),
        1e-3);
    assertEquals("jackknife over 3 groups", jackknifed.method());
  }

  @Test
  void groupsMustLast() {
    Settings groups = Settings.EMPTY.with(SetWeights.RESAMPLE, SetWeights.Unit.GROUPS);
    assertTrue(assertThrows(
            InputException.class, () -> estimate(groups, records("a 1 bay g1", "a 2 bay g2")))
        .getMessage()
        .contains("row 2"));
  }

  /** Table 2 gives N a standard deviation of about 2 between data sets. */
  @ParameterizedTest
  @CsvSource({
    "jackknife, individuals",
    "bootstrap, individuals",
    "jackknife, blocks",
    "parametric, individuals"
  })
  void resamplingFindsTheSpreadOfN(String method, String unit) {
    Settings settings = Settings.EMPTY
        .withText(SharedOptions.UNCERTAINTY, method)
        .with(SharedOptions.MODELS, List.of("reimmigration"))
        .withText(SetWeights.RESAMPLE, unit);
    Settings quick = ("blocks".equals(unit) ? settings.with(SetWeights.BLOCK, 5) : settings)
        .with(SharedOptions.REPLICATES, 50);
    List<Estimate> populations = IntStream.range(0, 25)
        .mapToObj(seed -> parameter(estimate(quick, simulated(seed)), "reimmigration", "N"))
        .toList();
    assertEquals(2, populations.stream().mapToDouble(Estimate::se).average().orElseThrow(), 0.5);
    assertTrue(populations.get(0).method().startsWith(method));
  }

  @Test
  void aContributedCurveIsFittedAndABrokenOneLeftOut() {
    record Exponential(double height) implements LagCurve {
      @Override
      public List<Parameter> parameters(double typicalLag) {
        return List.of(Parameter.of("rate", "per day", Range.RATE, 1 / typicalLag));
      }

      @Override
      public double probability(double lag, double[] values) {
        return height * Math.exp(-values[0] * lag);
      }
    }
    Map<String, Object> curves = Map.of("same", new Exponential(1), "broken", new Exponential(-1));
    Result result = ESTIMATOR.estimate(new Run(
        ESTIMATOR.declaration(),
        PLAIN.with(ResidencyEstimator.DATA, simulated(1)),
        Workers.sequential(1),
        curves));
    assertEquals(
        parameter(result, "emigration", "emigration-rate").value(),
        parameter(result, "same", "rate").value(),
        1e-6);
    assertTrue(result.warnings().get(0).startsWith("Model broken is left out"));
  }

  @Test
  void withoutAReidentificationThereIsNothingToEstimate() {
    assertTrue(assertThrows(
            InputException.class, () -> estimate(PLAIN, records("a 1", "a 1", "b 2")))
        .getMessage()
        .contains("identified more than once"));
  }
}

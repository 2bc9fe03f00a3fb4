package org.resight.estimator.density;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.resight.estimator.density.Surveys.assertWarns;
import static org.resight.estimator.density.Surveys.flat;
import static org.resight.estimator.density.Surveys.numbers;
import static org.resight.estimator.density.Surveys.parameter;
import static org.resight.estimator.density.Surveys.run;
import static org.resight.estimator.density.Surveys.simulated;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;
import org.resight.inference.RandomStream;

class DetectionTest {
  private static String transect(int count, IntToDoubleFunction distance) {
    return IntStream.range(0, count)
        .mapToObj(i -> "a,10," + distance.applyAsDouble(i))
        .collect(Collectors.joining(" ", "Sample.Label,Effort,distance ", ""));
  }

  @Test
  void halfWidthsMatchABruteForceIntegral() {
    for (double[] values :
        new double[][] {{0.5, 1}, {30, 1}, {30, 2.5}, {30, 40}, {400, 3}, {30, 3, 0.2, -0.1}}) {
      int steps = 200_000;
      double sum = 0;
      for (int i = 0; i < steps; i++) {
        double x = 100 * (i + 0.5) / steps;
        double series = values.length == 2
            ? 1
            : (1 + 0.2 * Math.cos(2 * Math.PI * x / 100) - 0.1 * Math.cos(3 * Math.PI * x / 100))
                / 1.1;
        sum += series * (1 - Math.exp(-Math.pow(x / values[0], -values[1]))) * 100 / steps;
      }
      assertEquals(1, new DetectionFunction(Key.HAZARD_RATE, 100, values).esw() / sum, 1e-6);
    }
    assertEquals(
        2 * Math.sqrt(Math.PI / 2),
        new DetectionFunction(Key.HALF_NORMAL, 1000, new double[] {2}).esw(),
        1e-9);
  }

  @Test
  void gradientsWithCosinesAndThePenaltyMatchFiniteDifferences() {
    Distances distances =
        Distances.of(new double[] {0, 5, 5, 22, 61}, new double[] {1, 2, 1, 1, 1});
    for (DetectionFunction function : List.of(
        new DetectionFunction(Key.HALF_NORMAL, 100, new double[] {40, 0.1, -0.05}),
        new DetectionFunction(Key.HALF_NORMAL, 100, new double[] {90, -0.4, 0.7}),
        new DetectionFunction(Key.HAZARD_RATE, 100, new double[] {40, 2, -0.3}))) {
      double[] gradient = new double[3];
      function.logLikelihood(distances, gradient);
      for (int j = 0; j < gradient.length; j++) {
        double difference = 0;
        for (int sign : new int[] {-1, 1}) {
          double[] values = function.values().clone();
          values[j] += sign * 1e-6;
          difference += sign
              * new DetectionFunction(function.key(), 100, values)
                  .logLikelihood(distances, new double[3]);
        }
        assertEquals(difference / 2e-6, gradient[j], 1e-5 * (1 + Math.abs(gradient[j])));
      }
    }
  }

  @Test
  void untruncatedHalfNormalScaleIsTheRootMeanSquare() {
    Result result = run(flat(transect(3, i -> 10 + 10 * i)), "truncation=10000");
    assertEquals(
        Math.sqrt(1400 / 3.0), parameter(result, "half-normal", "scale").value(), 1e-3);
  }

  @Test
  void cosinesAreAddedWhereTheyHelpAndNeverMakeDetectionRise() {
    RandomStream random = RandomStream.of(5, 0);
    Settings spiked = flat(transect(400, i -> Math.abs(random.normal()) * (i % 2 == 0 ? 8 : 45)));
    Result plain = run(spiked, "truncation=100");
    Result adjusted = run(spiked, "truncation=100", "adjustments=4");
    FittedModel best = adjusted.best().orElseThrow();
    assertWarns("fits the distances poorly", plain);
    assertTrue(best.statistic("aic") < plain.best().orElseThrow().statistic("aic") - 20);
    DetectionFunction function = new DetectionFunction(
        Key.HALF_NORMAL,
        100,
        best.parameters().stream()
            .limit((long) best.k())
            .mapToDouble(Estimate::value)
            .toArray());
    for (int x = 5; x <= 100; x += 5) {
      assertTrue(function.at(x) < function.at(x - 5) + 1e-3);
    }
  }

  @Test
  void zeroDistancesLeaveTheHazardRateBounded() {
    Result result = run(flat(transect(60, i -> i < 4 ? 0 : i * i / 36.0)), "key=hazard-rate");
    assertEquals(1, parameter(result, "hazard-rate", "shape").value());
    assertTrue(parameter(result, "hazard-rate", "shape").flags().contains(Flag.BOUNDARY));
    assertTrue(Double.isFinite(result.summary("density")));
  }

  @Test
  void detectionThatDoesNotFallGivesTheWholeStrip() {
    Result result = run(flat(transect(40, i -> 100 * Math.sqrt((i + 1) / 40.0))));
    assertEquals(100, parameter(result, "half-normal", "esw").value(), 1e-3);
    assertEquals(40 / (2 * 10 * 0.1), result.summary("density"), 1e-3);
    assertWarns("ends on a limit", result);
  }

  @Test
  void cramerVonMisesHasItsTabulatedPoints() {
    // Anderson and Darling (1952), Table 1.
    assertEquals(0.5, GoodnessOfFit.cramerVonMisesTail(0.11888), 1e-4);
    assertEquals(0.05, GoodnessOfFit.cramerVonMisesTail(0.46136), 1e-4);
    assertEquals(0.001, GoodnessOfFit.cramerVonMisesTail(1.16786), 1e-5);
    DetectionFunction flat = new DetectionFunction(Key.HALF_NORMAL, 4, new double[] {1e9});
    assertEquals(
        1 / 24.0,
        GoodnessOfFit.cramerVonMises(flat, Distances.of(new double[] {3, 1}, new double[] {1, 1})),
        1e-12);
    assertEquals(2, GoodnessOfFit.chiSquare(flat, new double[] {6, 2}), 1e-9);
  }

  @Test
  void covariatesAreChosenAndTheirEffectRecovered() {
    Result result = run(
        simulated(1, "beaufort-effect=-0.3", "transects=1200"),
        "covariates=beaufort + longitude",
        "uncertainty=none",
        "key=half-normal");
    assertEquals("beaufort", result.summary().get("detection-covariates"));
    double[] effects = numbers(result, "covariate-effects", "effect");
    assertEquals(-0.3, effects[1], 0.04);
    assertEquals(Math.log(500 * Math.sqrt(Math.PI / 2)), effects[0] + 2 * effects[1], 0.05);
    assertEquals(30_000, result.summary("abundance"), 2000);
    assertEquals(30_000, result.summary("design-abundance"), 2000);
  }

  @Test
  void adjustmentFollowsTheFiveStepsAndKeepsZeros() {
    // Rough seas halve the distances, and two fifths of the sightings are made in them.
    Result result = run(
        flat(
            "Sample.Label,Effort,distance,sea a,1,20,calm a,1,80,calm a,1,0,calm b,1,10,rough b,1,40,rough"),
        "covariates=sea",
        "covariate-selection=none",
        "truncation=1000");
    assertEquals(Math.log(0.5), numbers(result, "covariate-effects", "effect")[1], 1e-9);
    double atAverage = Math.pow(0.5, 0.4) * Math.sqrt(2 * (400 + 6400) / 5.0);
    assertEquals(atAverage, parameter(result, "half-normal", "scale").value(), 1e-3);
    assertEquals(5, result.summary("sightings"));
    assertWarns("1 distances are zero", result);
  }

  @Test
  void adjustmentWarnsOfAStripCutOffInTheField() {
    RandomStream random = RandomStream.of(3, 0);
    String rows = IntStream.range(0, 600)
        .mapToObj(i -> new double[] {Math.abs(random.normal()) * (i % 2 == 0 ? 40 : 100), i % 2})
        .filter(row -> row[0] < 120)
        .map(row -> "a,1," + row[0] + "," + row[1])
        .collect(Collectors.joining(" ", "Sample.Label,Effort,distance,calm ", ""));
    assertWarns("beyond the largest distance", run(flat(rows), "covariates=calm"));
  }

  @Test
  void sizeBiasIsReportedAndCorrectedOnRequest() {
    RandomStream random = RandomStream.of(2, 0);
    Settings biased = flat(IntStream.range(0, 400)
        .mapToObj(i -> {
          double z = Math.abs(random.normal());
          return "t" + i % 20 + ",1," + 50 * z + "," + 4 * Math.exp(1 - Math.exp(-z * z / 2));
        })
        .collect(Collectors.joining(" ", "Sample.Label,Effort,distance,size ", "")));
    Result plain = run(biased);
    Result corrected = run(biased, "group-size=regression");
    assertWarns("Group size changes with distance", plain);
    assertEquals(4, corrected.summary("group-size"), 0.05);
    assertEquals(
        corrected.summary("group-size") / plain.summary("group-size"),
        corrected.summary("density") / plain.summary("density"),
        1e-9);
  }
}

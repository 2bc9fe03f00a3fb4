package org.resight.estimator.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.resight.estimator.mixture.Fixtures.best;
import static org.resight.estimator.mixture.Fixtures.estimate;
import static org.resight.estimator.mixture.Fixtures.histories;
import static org.resight.estimator.mixture.Fixtures.rows;
import static org.resight.estimator.mixture.Fixtures.simulated;
import static org.resight.estimator.mixture.Fixtures.warns;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.resight.api.ReadingOptions;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;
import org.resight.inference.Uncertainty;

class MixtureTest {
  private static final Settings SHORT = Settings.EMPTY.with(PopulationSimulator.YEARS, 6);
  // The exact expectations of 1000 animals with survival 0.8 and p 0.5.
  private static final Settings EXACT = histories("111 160", "110 240", "101 160", "100 440");

  @Test
  void twoOccasionsGivePetersensEstimate() {
    Result result = estimate(histories("11 20", "10 40", "01 30"), "closed");
    assertEquals(60 * 50 / 20.0, best(result, "N").value(), 1e-4);
    assertEquals(150 * Math.sqrt(40.0 / 60 / 20), best(result, "N").se(), 1e-2);
  }

  @Test
  void cjsRecoversExactExpectationsAtAnyInterval() {
    Result even = estimate(EXACT, "cjs");
    assertEquals(0.8, best(even, "survival").value(), 1e-6);
    assertEquals(0.5, best(even, "p").value(), 1e-6);
    assertEquals("per occasion", best(even, "survival").unit());
    assertEquals(320, ((Number) rows(even, "occasions").get(2).get(4)).doubleValue(), 1e-3);
    Result halves = estimate(EXACT.with(MixtureEstimator.INTERVALS, List.of(0.5, 0.5)), "cjs");
    assertEquals(0.64, best(halves, "survival").value(), 1e-6);
  }

  @Test
  void animalsThatAreNotReleasedDoNotCountAsDeaths() {
    Result result =
        estimate(histories("111 80", "110 120", "110 -200", "101 160", "100 440"), "cjs");
    assertEquals(0.8, best(result, "survival").value(), 1e-6);
    assertEquals(200, result.summary("not-released"));
    assertEquals(240, ((Number) rows(result, "occasions").get(2).get(4)).doubleValue(), 1e-3);
  }

  @Test
  void theMatrixCountsAnimalsSeenOnBothOccasions() {
    assertEquals(
        List.of(
            List.of("1", 1000, "", ""), List.of("2", 400, 400, ""), List.of("3", 320, 160, 320)),
        rows(estimate(EXACT, "cjs"), "reidentifications"));
  }

  @Test
  void aYearWithoutFieldworkIsALongerInterval() {
    Records all = simulated(SHORT, 0).get(MixtureEstimator.DATA);
    IntUnaryOperator year =
        i -> LocalDate.ofEpochDay((long) all.times(Sightings.TIME).value(i)).getYear();
    Records dated = all.filter(i -> year.applyAsInt(i) != 2003);
    Periods periods = Periods.of(dated.times(Sightings.TIME), Optional.empty(), Period.YEAR);
    String[] rows = Stream.of(Sightings.of(dated).setsByIndividual(periods::number))
        .map(years -> IntStream.of(2001, 2002, 2004, 2005, 2006)
            .mapToObj(y -> Arrays.binarySearch(years, y) >= 0 ? "1" : "0")
            .collect(Collectors.joining("", "", " 1")))
        .toArray(String[]::new);
    Records numbered = Records.builder("days.csv")
        .column(Sightings.ID, dated.column(Sightings.ID))
        .times(
            Sightings.TIME,
            TimeColumn.Scale.DAY,
            IntStream.of(periods.numbers())
                .mapToDouble(y -> 365 * (y - 2001) + 99)
                .toArray())
        .build();
    Result expected = estimate(
        histories(rows).with(MixtureEstimator.INTERVALS, List.of(1.0, 2.0, 1.0, 1.0)),
        "mortality-trend");
    for (Records records : List.of(dated, numbered)) {
      Result result =
          estimate(Settings.EMPTY.with(MixtureEstimator.DATA, records), "mortality-trend");
      assertEquals("per year", best(result, "mortality").unit());
      for (String name : List.of("N", "mortality", "trend")) {
        assertEquals(best(expected, name).value(), best(result, name).value(), 1e-9, name);
      }
    }
  }

  @Test
  void ranksNineModelsWithClassesInAFixedOrder() {
    Settings design =
        SHORT.with(PopulationSimulator.RATIO, 0.2).with(PopulationSimulator.SIZE, 2000.0);
    Result result =
        estimate(simulated(design, 0).with(SharedOptions.UNCERTAINTY, Uncertainty.NONE));
    assertEquals(
        Map.of(
            "closed",
            1.0,
            "mortality",
            2.0,
            "mortality-trend",
            3.0,
            "identifiability",
            4.0,
            "identifiability-trend",
            5.0,
            "mortality-classes",
            4.0,
            "mortality-classes-trend",
            5.0,
            "both-classes",
            5.0,
            "full",
            6.0),
        result.models().stream().collect(Collectors.toMap(FittedModel::name, FittedModel::k)));
    assertTrue(best(result, "ratio").value() < 0.5);
    double full = result.model("full").orElseThrow().logLikelihood();
    assertTrue(result.models().stream()
        .allMatch(model -> model.converged() && model.logLikelihood() <= full));
    FittedModel classes = result.model("mortality-classes").orElseThrow();
    assertTrue(classes.parameter("mortality[A]").orElseThrow().value()
        <= classes.parameter("mortality[B]").orElseThrow().value());
  }

  @Test
  void everyMethodGivesASimilarIntervalAlsoThroughTime() {
    Settings settings = simulated(SHORT.with(PopulationSimulator.SIZE, 500.0), 1);
    Result hessian =
        estimate(settings.with(SharedOptions.UNCERTAINTY, Uncertainty.HESSIAN), "mortality-trend");
    Estimate size = best(hessian, "N");
    double lastError = ((Number) rows(hessian, "population").get(5).get(2)).doubleValue();
    for (Uncertainty method : List.of(
        Uncertainty.PROFILE,
        Uncertainty.JACKKNIFE,
        Uncertainty.BOOTSTRAP,
        Uncertainty.PARAMETRIC)) {
      Result result = estimate(settings.with(SharedOptions.UNCERTAINTY, method), "mortality-trend");
      assertEquals(size.lower(), best(result, "N").lower(), 0.7 * size.se(), method.name());
      assertEquals(size.upper(), best(result, "N").upper(), 0.7 * size.se(), method.name());
      assertEquals(
          lastError,
          ((Number) rows(result, "population").get(5).get(2)).doubleValue(),
          0.25 * lastError);
      assertEquals(
          method == Uncertainty.PARAMETRIC, best(result, "N").correction().isPresent());
    }
  }

  @Test
  void theParametricBootstrapOfCjsAgreesWithItsHessian() {
    double se = best(estimate(EXACT, "cjs"), "survival").se();
    Estimate drawn = best(
        estimate(EXACT.with(SharedOptions.UNCERTAINTY, Uncertainty.PARAMETRIC), "cjs"), "survival");
    assertEquals(se, drawn.se(), 0.2 * se);
    assertEquals(1, drawn.correction().orElseThrow().bias(), 0.015);
  }

  @Test
  void theBiasOfTwoClassesIsAnnouncedAndCorrected() {
    Settings design = Settings.EMPTY
        .with(PopulationSimulator.RATIO, 0.3)
        .with(PopulationSimulator.SIZE, 20_000.0)
        .with(PopulationSimulator.YEARS, 8);
    Result result = estimate(
        simulated(design, 0)
            .with(SharedOptions.UNCERTAINTY, Uncertainty.PARAMETRIC)
            .with(SharedOptions.REPLICATES, 20),
        "identifiability");
    assertTrue(best(result, "N").value() > 23_000);
    assertEquals(20_000, best(result, "N").correction().orElseThrow().value(), 1500);
    assertTrue(warns(result, "Report the values corrected for bias"));
  }

  @Test
  void thePopulationIsNeverBelowTheNumberIdentified() {
    Result result = estimate(histories("111 20", "100 60"), "mortality");
    assertEquals(80, best(result, "N").value(), 1e-6);
    assertTrue(warns(result, "every animal identified in occasion 1"));
  }

  @Test
  void degenerateDataAreFlagged() {
    Estimate survival = best(estimate(histories("1111 20"), "cjs"), "survival");
    assertEquals(1, survival.value());
    assertEquals(Set.of(Flag.BOUNDARY), survival.flags());
    Result strangers = estimate(histories("100 9", "010 8", "001 7"));
    assertTrue(warns(strangers, "more than one occasion"));
    for (FittedModel model : strangers.models()) {
      assertFalse(model.parameter("N").orElseThrow().flags().isEmpty(), model.name());
    }
    assertTrue(best(estimate(histories("11 20", "10 40", "01 30"), "mortality"), "N")
        .flags()
        .contains(Flag.UNIDENTIFIABLE));
    assertTrue(warns(estimate(histories("1011 9", "1001 5", "1010 4"), "cjs"), "on occasion 2"));
    assertTrue(warns(estimate(histories("112 9", "101 5", "110 4"), "cjs"), "codes 1, 2"));
  }

  @Test
  void refusesWhatCannotWork() {
    assertRefused("needs 2 numbers, not 1", EXACT.with(MixtureEstimator.INTERVALS, List.of(1.0)));
    assertRefused("no dates", EXACT.with(SharedOptions.PERIOD, Period.YEAR));
    assertRefused(
        "is for capture histories",
        simulated(SHORT, 0).with(MixtureEstimator.INTERVALS, List.of(1.0)));
    assertRefused("one occasion", histories("1 5"));
    assertRefused("20001 occasions, but the limit", histories("1".repeat(20_001) + " 5"));
    assertRefused("released before the last", histories("10 -5", "01 4"));
    Settings ragged = histories("111 5", "11 1", "101 3", "100 4");
    assertRefused("row 3", ragged);
    assertEquals(
        12,
        estimate(ragged.with(ReadingOptions.SKIP_BAD_ROWS, true), "cjs").summary("individuals"));
    assertThrows(
        InputException.class,
        () -> simulated(
            SHORT.with(PopulationSimulator.CHANCE, 0.9).with(PopulationSimulator.RATIO, 0.1), 0));
  }

  private static void assertRefused(String words, Settings settings) {
    String message =
        assertThrows(InputException.class, () -> estimate(settings)).getMessage();
    assertTrue(message.contains(words), message);
  }
}

package org.resight.estimator.sociality;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.resight.estimator.sociality.Fixtures.estimate;
import static org.resight.estimator.sociality.Fixtures.mortality;
import static org.resight.estimator.sociality.Fixtures.records;
import static org.resight.estimator.sociality.Fixtures.simulated;
import static org.resight.estimator.sociality.Fixtures.warns;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.Flag;
import org.resight.inference.Uncertainty;
import org.resight.inference.Workers;

class SocialityTest {
  private static final Settings SWITCHING = Settings.EMPTY.with(SocietySimulator.SWITCHING, 0.02);

  /** The first column of Table 2 of Whitehead and Gero (2014): SD 0.0050, mean SE 0.0049. */
  @Test
  void reproducesThePapersPrecisionUnderStrongTrendsInEffort() {
    Settings design =
        Settings.EMPTY.with(SocietySimulator.SCHEME, SocietySimulator.Scheme.GROUP_TREND_CUBED);
    List<Estimate> estimates = IntStream.range(0, 30)
        .mapToObj(i -> mortality(estimate(steady(simulated(design, i)))))
        .toList();
    assertEquals(
        0.03, estimates.stream().mapToDouble(Estimate::value).average().orElseThrow(), 0.003);
    assertEquals(
        0.0049, estimates.stream().mapToDouble(Estimate::se).average().orElseThrow(), 0.0004);
    assertTrue(
        estimates.stream().filter(e -> e.lower() < 0.03 && e.upper() > 0.03).count() >= 26);
  }

  @Test
  void everyAllowedMethodGivesASimilarInterval() {
    Settings settings = steady(simulated(SWITCHING, 0));
    Estimate hessian =
        mortality(estimate(settings.with(SharedOptions.UNCERTAINTY, Uncertainty.HESSIAN)));
    Settings jackknife = settings.with(SharedOptions.UNCERTAINTY, Uncertainty.JACKKNIFE);
    Map.of(
            "profile likelihood", settings.with(SharedOptions.UNCERTAINTY, Uncertainty.PROFILE),
            "individuals", jackknife,
            "social clusters",
                jackknife.with(SocialityEstimator.JACKKNIFE, SocialityEstimator.Omitted.CLUSTERS))
        .forEach((method, chosen) -> {
          Estimate other = mortality(estimate(chosen));
          assertTrue(other.method().contains(method), other.method());
          assertEquals(hessian.lower(), other.lower(), hessian.se(), method);
          assertEquals(hessian.upper(), other.upper(), 1.5 * hessian.se(), method);
        });
  }

  @Test
  void dayNumbersGiveWhatDatesGive() {
    Records dated = simulated(SWITCHING, 1);
    double[] days = Arrays.stream(dated.times(Sightings.TIME).values())
        .mapToObj(day -> LocalDate.ofEpochDay((long) day))
        .mapToDouble(date -> Math.ceil((date.getYear() - 2001) * 365.25) + date.getDayOfYear() - 1)
        .toArray();
    Result numbered = estimate(steady(Records.builder("days.csv")
        .column(Sightings.ID, dated.column(Sightings.ID))
        .column(Sightings.GROUP, dated.column(Sightings.GROUP))
        .times(Sightings.TIME, TimeColumn.Scale.DAY, days)
        .build()));
    assertEquals(estimate(steady(dated)).models(), numbered.models());
    assertTrue(warns(numbered, "Day numbers"));
  }

  @Test
  void monthsStillGiveRatesPerYear() {
    Settings settings = steady(simulated(
        Settings.EMPTY
            .with(SocietySimulator.DAYS, 60.0)
            .with(SocietySimulator.YEARS, 4)
            .with(SocietySimulator.MORTALITY, 0.2)
            .with(SocietySimulator.F, 0.8),
        2));
    Estimate monthly = mortality(estimate(settings.with(SharedOptions.PERIOD, Period.MONTH)));
    // The simulator's animals die only between years: three chances in four years.
    assertEquals(0.2 * 3 / 4, monthly.value(), 3 * monthly.se());
  }

  @Test
  void warnsWhenAnimalsAreOftenAlone() {
    Result sparse = estimate(steady(simulated(Settings.EMPTY.with(SocietySimulator.F, 0.05), 0)));
    assertTrue(sparse.summary("with-associates") < 0.8);
    assertTrue(warns(sparse, "Below 80%"));
    assertFalse(warns(estimate(steady(simulated(Settings.EMPTY, 0))), "Below 80%"));
  }

  @Test
  void warnsWhenSwitchingRivalsMortality() {
    Settings fluid = Settings.EMPTY.with(SocietySimulator.SWITCHING, 0.04);
    assertTrue(warns(estimate(steady(simulated(fluid, 0))), "pass for dead"));
    assertFalse(warns(estimate(steady(simulated(Settings.EMPTY, 0))), "pass for dead"));
  }

  @Test
  void countsTheYearsWithAssociates() {
    Result result = estimate(steady(records(
        "A 2001-06-01",
        "B 2001-06-01",
        "C 2001-06-02",
        "C 2001-06-02",
        "A 2002-06-01",
        "B 2002-06-01")));
    assertEquals(0.8, result.summary("with-associates"));
    assertEquals("day", result.summary().get("association"));
    assertEquals(List.of("2001", 3, 2, 2, 0, 0), result.tables().get(0).rows().get(0));
    assertTrue(mortality(result).flags().contains(Flag.BOUNDARY));
  }

  @Test
  void groupsThatNeverChangeStillGiveMortality() {
    // Of ten animals, two are missing in both later years, when the other eight are always found.
    Result result = estimate(steady(records(Stream.concat(
            IntStream.range(0, 10).mapToObj(i -> "W" + i + " 2001-06-01"),
            IntStream.range(0, 480)
                .mapToObj(
                    i -> "W" + i % 8 + " " + LocalDate.of(2002 + i / 240, 6, 1 + i % 240 / 8)))
        .toArray(String[]::new))));
    assertEquals(-Math.log(16.0 / 18), mortality(result).value(), 1e-5);
    assertEquals(Set.of(), mortality(result).flags());
    assertTrue(warns(result, "never found again"));
  }

  @Test
  void aMissingGroupIsRefusedOrSkipped() {
    Settings settings = steady(records(
        "A 2001-06-01 x", "B 2001-06-01 x", "C 2001-06-01 -", "A 2002-06-01 x", "B 2002-06-01 x"));
    assertRefused("row 4, column group", settings);
    assertEquals(
        2, estimate(settings.with(ReadingOptions.SKIP_BAD_ROWS, true)).summary("individuals"));
  }

  @Test
  void refusesWhatCannotWork() {
    Settings pair =
        Fixtures.of(records("A 2001-06-01", "B 2001-06-01", "A 2002-06-01", "B 2002-06-01"));
    assertRefused(
        "identical sighting histories",
        pair.with(SharedOptions.UNCERTAINTY, Uncertainty.BOOTSTRAP));
    assertRefused("explicit model", pair.with(SharedOptions.UNCERTAINTY, Uncertainty.PARAMETRIC));
    assertRefused("time of day", pair.with(SocialityEstimator.ASSOCIATION, Association.TWO_HOURS));
    assertRefused(
        "no column for group", pair.with(SocialityEstimator.ASSOCIATION, Association.GROUP));
    assertRefused("--period day", pair.with(SharedOptions.PERIOD, Period.DAY));
    assertRefused(
        "--uncertainty jackknife",
        pair.with(SocialityEstimator.JACKKNIFE, SocialityEstimator.Omitted.CLUSTERS));
    assertRefused("different years", Fixtures.of(records("A 2001-06-01", "B 2001-06-01")));
    assertRefused(
        "no two animals", Fixtures.of(records("A 2001-06-01", "B 2002-06-01", "A 2002-06-01")));
  }

  @Test
  void readsDurations() {
    Map.of(
            "2h",
            "2h",
            "1.5 Hours",
            "90min",
            "1h30m",
            "90min",
            "45s",
            "45s",
            "24h",
            "1d",
            "1w",
            "7d",
            "Group",
            "group")
        .forEach((text, written) ->
            assertEquals(written, SocialityEstimator.ASSOCIATION.parse(text).toString()));
    for (String bad : List.of("2", "-2h", "h", "2 months", "2ms", "400d", "2h later")) {
      assertThrows(InputException.class, () -> SocialityEstimator.ASSOCIATION.parse(bad), bad);
    }
  }

  @Test
  void clustersFindGroupsThatSwitchingHasJoined() {
    Settings design = Settings.EMPTY.with(SocietySimulator.SWITCHING, 0.01);
    Records records = simulated(design, 3);
    Companions companions = Fixtures.companions(records, Association.GROUP);
    int[] members = Society.of(
            companions, IntStream.range(0, 10).asDoubleStream().toArray(), Workers.sequential(1))
        .members();
    assertTrue(new Network(companions, members).components().size() < 10);
    List<int[]> clusters = Clusters.of(companions, members, Workers.sequential(1));
    assertEquals(20, clusters.size(), 2);
    assertArrayEquals(
        members, clusters.stream().flatMapToInt(IntStream::of).sorted().toArray());
    long inMainGroup = clusters.stream()
        .mapToLong(cluster -> Collections.max(IntStream.range(0, records.size())
            .filter(i -> Arrays.binarySearch(cluster, records.text(Sightings.ID).code(i)) >= 0)
            .boxed()
            .collect(
                Collectors.groupingBy(records.text(Sightings.GROUP)::code, Collectors.counting()))
            .values()))
        .sum();
    assertTrue(inMainGroup > 0.9 * records.size(), inMainGroup + " of " + records.size());
  }

  @Test
  void theSimulatedPopulationGrowsAsTold() {
    Settings design = Settings.EMPTY
        .with(SocietySimulator.TREND, 0.09)
        .with(SocietySimulator.F, 1.0)
        .with(SocietySimulator.DAYS, 8.0)
        .with(SocietySimulator.GROUPS, 100)
        .with(SocietySimulator.GROUP_SIZE, 3.0);
    List<List<Object>> rows =
        estimate(steady(simulated(design, 0))).tables().get(0).rows();
    double growth =
        ((Number) rows.get(9).get(1)).doubleValue() / ((Number) rows.get(0).get(1)).doubleValue();
    assertEquals(0.09, Math.log(growth) / 9, 0.015);
    assertThrows(
        InputException.class,
        () -> simulated(
            design.with(SocietySimulator.TREND, 1.0).with(SocietySimulator.YEARS, 200), 0));
  }

  private static Settings steady(Records records) {
    return Fixtures.of(records).with(SharedOptions.MODELS, List.of("sociality"));
  }

  private static void assertRefused(String words, Settings settings) {
    String message =
        assertThrows(InputException.class, () -> estimate(settings)).getMessage();
    assertTrue(message.contains(words), message);
  }
}

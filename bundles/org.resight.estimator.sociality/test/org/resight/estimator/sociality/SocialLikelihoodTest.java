package org.resight.estimator.sociality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.data.Records;
import org.resight.inference.Model;
import org.resight.inference.RandomStream;
import org.resight.inference.Workers;

class SocialLikelihoodTest {
  private static final int[] YEARS = {2001, 2002, 2005, 2006, 2007, 2010};

  @Test
  void agreesWithThePapersSumsUnderEveryRuleAndAcrossGaps() {
    for (String rule : List.of("group", "day", "2h", "0s", "30h", "9d")) {
      Association association = Association.parse(rule).orElseThrow();
      for (int seed = 0; seed < 4; seed++) {
        RandomStream random = RandomStream.of(11, seed);
        Records records = scattered(random, seed < 2 ? 4 : 30);
        double[] values = {
          random.uniform(),
          random.uniform(),
          random.uniform(),
          random.uniform(),
          random.uniform(-0.3, 0.3)
        };
        Society society = society(records, association, YEARS);
        // Without a switch in the data, g is held at 1.
        values[3] = society.hasSwitches() ? values[3] : 1;
        Model model = SocialLikelihood.models(society).get(1);
        double expected = new PaperLikelihood(records, association, values).logLikelihood();
        assertEquals(
            expected, model.likelihood().logLikelihood(values), 1e-9 * (1 - expected), rule);
        assertTrue(model.gradientError(random) < 1e-5, rule);
      }
    }
  }

  @Test
  void keepsTheChanceOfBeingMissedOnHundredsOfDays() {
    List<String> rows =
        new ArrayList<>(List.of("A 2001-06-01", "B 2001-06-01", "A 2003-06-01", "B 2003-06-01"));
    IntStream.rangeClosed(1, 365).forEach(day -> rows.add("B " + LocalDate.ofYearDay(2002, day)));
    Model model = trendModel(
        Fixtures.records(rows.toArray(String[]::new)), Association.DAY, 2001, 2002, 2003);
    // A is missed on B's 365 days, B's own year alone is dropped, and both are found on one day.
    assertEquals(
        365 * Math.log(0.01) + 2 * Math.log(0.99) - 4 * 0.3,
        model.likelihood().logLikelihood(new double[] {0.1, 0.2, 0.99, 1, 0}),
        1e-9);
  }

  @Test
  void associationIsNotTransitive() {
    // A is with B and B with C; later A is with C alone, which is a switch for both.
    Records records = Fixtures.records(
        "A 2001-06-01T08:00",
        "B 2001-06-01T10:00",
        "C 2001-06-01T12:00",
        "A 2002-06-01T23:30",
        "C 2002-06-02T00:30");
    Society society = Society.of(
        Fixtures.companions(records, Association.TWO_HOURS),
        new double[] {0, 1},
        Workers.sequential(1));
    assertEquals(2, society.count(spell -> spell.ending() == Spell.Ending.OTHER_ASSOCIATES));
    assertEquals(0, society.count(spell -> spell.ending() == Spell.Ending.SAME_ASSOCIATES));
    assertEquals(List.of(3, 2), List.of(society.accompanied(0), society.accompanied(1)));
  }

  private static Model trendModel(Records records, Association association, int... years) {
    return SocialLikelihood.models(society(records, association, years)).get(1);
  }

  private static Society society(Records records, Association association, int... years) {
    return Society.of(
        Fixtures.companions(records, association),
        IntStream.of(years).asDoubleStream().toArray(),
        Workers.sequential(1));
  }

  private static Records scattered(RandomStream random, int days) {
    return Fixtures.records(IntStream.range(0, 200)
        .mapToObj(i -> "W" + random.index(25) + " "
            + LocalDate.ofYearDay(YEARS[i % YEARS.length], 1 + random.index(days))
            + "T" + LocalTime.of(random.index(24), 30 * random.index(2))
            + " g" + random.index(3))
        .toArray(String[]::new));
  }
}

package org.resight.estimator.density.internal.gam;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.resight.data.InputException;
import org.resight.estimator.density.internal.gam.Variable.Transform;
import org.resight.inference.RandomStream;

class GamTest {
  private static final int SIZE = 300;
  private static final Runnable NEVER = () -> {};

  private record Reference(
      String formula, double deviance, double df, double first, double second) {}

  // From R's gam 1.22 on the same numbers: deviance, degrees of freedom and two predictions.
  private static final List<Reference> FROM_R = List.of(
      new Reference("a + factor(m)", 504.0465, 7.0000, -0.03986, -0.40546),
      new Reference("s(a, 4) + b", 407.8918, 5.9998, 0.51322, -0.68029),
      new Reference("s(a, 6) + s(m, 3)", 377.2350, 9.9997, 0.23133, -0.61993),
      new Reference("lo(a, span=0.3) + lo(b)", 371.7535, 10.0203, 0.32605, -0.81318),
      new Reference("lo(a, b) + factor(m)", 367.0945, 13.6551, 0.07168, -0.59200),
      new Reference("lo(a, b, span=0.25) + s(m, 2)", 357.7195, 18.1277, 0.23195, -0.64006),
      new Reference("lo(m, a)", 371.5473, 8.4160, 0.48183, -0.35646),
      new Reference("lo(a, b) + lo(m, a)", 340.2570, 15.0977, 0.42765, -0.47086),
      new Reference("lo(m, span=0.75) + a", 513.5298, 4.4782, 0.08406, -0.26844),
      new Reference("lo(m) + a", 504.0465, 7.0000, -0.03986, -0.40546));

  private static Frame frame(double[] a, double[] b, double[] m) {
    Variable month = Variable.of("m").as(Transform.FACTOR);
    return new Frame(
        a.length,
        Map.of(
            Variable.of("a"),
            a,
            Variable.of("b"),
            b,
            Variable.of("m"),
            m,
            month,
            Arrays.stream(m).map(x -> x - 4).toArray()),
        Map.of(month, List.of("4", "5", "6", "7", "8", "9")));
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, SIZE).mapToDouble(value).toArray();
  }

  private final double[] a = column(i -> i * 37 % 307 / 30.0);
  private final double[] b = column(i -> i * 61 % 311 / 50.0);
  private final double[] m = column(i -> 4 + i % 6);
  private final double[] offset = column(i -> Math.log(1 + i % 4));
  private final double[] seen = column(i -> Math.floor(Math.exp(offset[i - 1]
              - 1
              + Math.sin(a[i - 1] / 2)
              + 0.3 * Math.cos(b[i - 1])
              + 0.1 * m[i - 1])
          * 2
          * (i * 53 % 97)
          / 97
      + 0.5));
  private final Frame others =
      frame(new double[] {2.5, 7}, new double[] {4, 1.5}, new double[] {5, 8});

  private static Gam fit(String formula, Frame frame, double[] counts, double[] logExposure) {
    int[] once = new int[counts.length];
    Arrays.fill(once, 1);
    return Gam.fit(Formula.parse(formula), frame, new Counts(counts, logExposure, once), NEVER);
  }

  private Gam fit(String formula) {
    return fit(formula, frame(a, b, m), seen, offset);
  }

  @Test
  void agreesWithR() {
    for (Reference reference : FROM_R) {
      Gam gam = fit(reference.formula());
      assertTrue(gam.converged(), reference.formula());
      // R cuts a run of tied values at a place that depends on the order of the rows.
      double slack = reference.formula().contains("lo(m, a)") ? 20 : 1;
      assertEquals(reference.deviance(), gam.deviance(), 0.01 * slack, reference.formula());
      assertEquals(reference.df(), gam.df(), 0.001 * slack, reference.formula());
      assertArrayEquals(
          new double[] {reference.first(), reference.second()},
          gam.predict(others),
          0.0003 * slack,
          reference.formula());
    }
  }

  @Test
  void linearModelHasTheCoefficientsAndErrorsOfGlm() {
    Gam gam = fit("a + factor(m)");
    double[] coefficients = {0.66584553, -0.15253783, -0.32436348};
    double[] errors = {0.114049513, 0.013162965, 0.140512387};
    for (int j = 0; j < errors.length; j++) {
      assertEquals(coefficients[j], gam.coefficient(j), 1e-7);
      assertEquals(errors[j], Math.sqrt(gam.variance(j)), 1e-5);
    }
    assertEquals(-578.062847, gam.logLikelihood(), 1e-5);
  }

  @Test
  void refitEqualsAFitToRepeatedRows() {
    String formula = "lo(a, b) + s(m, 3) + lo(b, 0.4)";
    int[] copies = RandomStream.of(3, 0).bootstrapWeights(SIZE);
    int[] rows = IntStream.range(0, SIZE)
        .flatMap(i -> IntStream.range(0, copies[i]).map(any -> i))
        .toArray();
    Gam repeated =
        fit(formula, frame(a, b, m).select(rows), Frame.pick(seen, rows), Frame.pick(offset, rows));
    Gam weighted = fit(formula).refit(new Counts(seen, offset, copies), NEVER);
    assertEquals(repeated.deviance(), weighted.deviance(), 0.01);
    assertArrayEquals(repeated.predict(others), weighted.predict(others), 1e-3);
  }

  @Test
  void predictionsAtTheRowsAreTheFittedValuesAndTermsSumToThem() {
    Gam gam = fit("lo(a, b) + s(m, 3)");
    double[] logs = gam.predict(gam.frame());
    double[] expected = gam.expected();
    double[] surface = gam.effect(gam.formula().terms().get(0), gam.frame());
    double[] curve = gam.effect(gam.formula().terms().get(1), gam.frame());
    for (int i = 0; i < SIZE; i++) {
      assertEquals(Math.log(expected[i]), logs[i] + offset[i], 1e-9);
      assertEquals(logs[i] - StatUtils.mean(logs), surface[i] + curve[i], 1e-9);
    }
    assertEquals(
        gam.df() - 1, gam.formula().terms().stream().mapToDouble(gam::df).sum(), 1e-9);
  }

  @Test
  void curvesGoOnStraightBeyondTheData() {
    Frame beyond = frame(new double[] {11, 12, 13}, new double[] {3, 3, 3}, new double[] {5, 5, 5});
    for (String formula : List.of("s(a)", "lo(a)", "lo(a, b)")) {
      double[] logs = fit(formula).predict(beyond);
      assertEquals(logs[1] - logs[0], logs[2] - logs[1], 1e-6, formula);
    }
  }

  @Test
  void originAndUnitOfAVariableDoNotMatter() {
    Frame julian = frame(Arrays.stream(a).map(x -> 2_460_000 + 30 * x).toArray(), b, m);
    for (String formula : List.of("a", "s(a)", "lo(a)")) {
      assertEquals(
          fit(formula).deviance(), fit(formula, julian, seen, offset).deviance(), 0.01, formula);
    }
  }

  @Test
  void convergesWhereNothingWasSeenInHalfTheRange() {
    double[] sparse = column(i -> a[i - 1] < 5 && i % 5 == 0 ? 1 : 0);
    for (String formula : List.of("s(a)", "lo(a, 0.25) + s(b)", "lo(a, b)")) {
      Gam gam = fit(formula, frame(a, b, m), sparse, offset);
      assertTrue(gam.converged(), formula);
      assertEquals(StatUtils.sum(sparse), StatUtils.sum(gam.expected()), 0.01, formula);
    }
  }

  @Test
  void aliasedColumnsAreDroppedAndTooFewValuesRefused() {
    assertEquals(6, fit("factor(m) + m").rank());
    assertThrows(InputException.class, () -> fit("s(m, 8)"));
    assertThrows(InputException.class, () -> fit("lo(m, 0.1)"));
  }
}

package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.InputException;

class FitTest {
  private static Set<Flag> flags(Model model, String name) {
    return Samples.estimate(model, Uncertainty.NONE, name).flags();
  }

  @Test
  void findsTheClosedFormMaximum() {
    Fit fit = Fit.of(Samples.normal(Samples.HEIGHTS), Samples.WORKERS);
    assertEquals(Samples.mean(Samples.HEIGHTS), fit.value("mean"), 1e-6);
    assertEquals(Samples.sumOfSquares(Samples.HEIGHTS) / 12, fit.value("variance"), 1e-6);
    assertTrue(fit.converged());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "40, 1"})
  void endsExactlyOnALimit(double successes, double limit) {
    Estimate estimate = Samples.estimate(Samples.binomial(successes, 40), Uncertainty.HESSIAN, "p");
    assertEquals(limit, estimate.value());
    assertEquals(Set.of(Flag.BOUNDARY), estimate.flags());
    assertEquals(Double.NaN, estimate.se());
  }

  @Test
  void aSmallValueIsNotABoundary() {
    Estimate estimate = Samples.estimate(Samples.binomial(3, 1e8), Uncertainty.NONE, "p");
    assertEquals(3e-8, estimate.value(), 1e-10);
    assertEquals(Set.of(), estimate.flags());
  }

  @Test
  void reportsInfinityWhenAValueRunsAway() {
    Model noRecaptures = Model.named("m")
        .parameter(Parameter.of("N", "", Range.POSITIVE, 100))
        .likelihood(n -> -400 / n[0]);
    Estimate estimate = Samples.estimate(noRecaptures, Uncertainty.PROFILE, "N");
    assertEquals(Double.POSITIVE_INFINITY, estimate.value());
    assertEquals(Set.of(Flag.BOUNDARY), estimate.flags());
    assertEquals(400 / 1.92073, estimate.lower(), 0.1);
  }

  @Test
  void sharesStayOnTheSimplex() {
    Fit fit = Fit.of(Samples.multinomial(30, 0, 70, 0), Samples.WORKERS);
    assertArrayEquals(new double[] {0.3, 0, 0.7}, fit.values(), 1e-7);
    assertEquals(Set.of(Flag.BOUNDARY), flags(fit.model(), "rest"));
    assertEquals(Set.of(), flags(fit.model(), "p2"));
  }

  @Test
  void flagsOnlyWhatARidgeLeavesOpen() {
    Model confounded = Model.named("m")
        .parameter(Parameter.of("survival", "", Range.PROBABILITY, 0.6))
        .parameter(Parameter.of("capture", "", Range.PROBABILITY, 0.4))
        .parameter(Parameter.of("other", "", Range.PROBABILITY, 0.5))
        .derive("product", "", Range.PROBABILITY, p -> p[0] * p[1])
        .likelihood(p -> Samples.times(30, p[0] * p[1])
            + Samples.times(70, 1 - p[0] * p[1])
            + Samples.times(5, p[2])
            + Samples.times(5, 1 - p[2]));
    assertTrue(flags(confounded, "survival").contains(Flag.UNIDENTIFIABLE));
    assertTrue(flags(confounded, "capture").contains(Flag.UNIDENTIFIABLE));
    assertEquals(Set.of(), flags(confounded, "other"));
    assertEquals(
        Math.sqrt(0.3 * 0.7 / 100),
        Samples.estimate(confounded, Uncertainty.HESSIAN, "product").se(),
        1e-4);
  }

  @Test
  void findsTheHigherOfTwoMaximaAndSaysSo() {
    Model twin = Model.named("m")
        .parameter(Parameter.real("x", "", -1, 3))
        .likelihood(x -> -10 * Math.pow(x[0] * x[0] - 1, 2) + 0.2 * x[0]);
    Findings findings = Samples.infer(Inference.of(twin).models(List::of), Uncertainty.NONE);
    assertEquals(1.0025, findings.best().value("x"), 1e-4);
    assertEquals(Set.of(Flag.SEVERAL_OPTIMA), findings.models().get(0).flags());
    assertTrue(findings.warnings().get(0).contains("second maximum"));
  }

  @Test
  void aLargerModelNeverFitsWorse() {
    DoubleUnaryOperator needle = x -> -1e4 * (x - 7) * (x - 7);
    Model smaller = Model.named("smaller")
        .parameter(Parameter.real("x", "", 0, 1))
        .likelihood(p -> needle.applyAsDouble(p[0]));
    Model larger = Model.named("larger")
        .parameter(Parameter.real("x", "", 0, 1))
        .parameter(Parameter.of("rate", "", Range.RATE, 1))
        .nests(smaller, Map.of("rate", 0.0))
        .likelihood(
            p -> p[1] == 0 ? needle.applyAsDouble(p[0]) : -5 - p[0] * p[0] - Math.pow(p[1] - 1, 2));
    assertEquals(
        Fit.of(smaller, Samples.WORKERS).logLikelihood(),
        Fit.of(larger, Samples.WORKERS).logLikelihood());
  }

  @Test
  void aWrongGradientIsFoundAndDoesNotPassForConvergence() {
    Model wrong = Model.named("m")
        .parameter(Parameter.real("x", "", 0, 1))
        .likelihoodWithGradient((x, gradient) -> {
          gradient[0] = 2 * (x[0] - 50);
          return -Math.pow(x[0] - 50, 2);
        });
    assertTrue(wrong.gradientError(RandomStream.of(1, 0)) > 1);
    Findings findings = Samples.infer(Inference.of(wrong).models(List::of), Uncertainty.NONE);
    assertFalse(findings.models().get(0).converged());
    assertTrue(findings.warnings().get(0).contains("did not converge"));
  }

  @Test
  void theChainRuleThroughSharesIsRight() {
    assertEquals(0, Samples.multinomial(5, 9, 2, 7, 4).gradientError(RandomStream.of(1, 0)), 1e-6);
  }

  @Test
  void aRefitLeavesTheBoundaryOfItsOriginal() {
    Fit original = Fit.of(Samples.multinomial(0, 60, 40), Samples.WORKERS);
    assertArrayEquals(
        new double[] {0.01, 0.59},
        original.refit(Samples.multinomial(1, 59, 40)).values(),
        1e-5);
  }

  @Test
  void impossibleDataAreRefused() {
    Model impossible =
        Model.named("m").parameter(Parameter.real("x", "", 0, 1)).likelihood(x -> Double.NaN);
    assertTrue(assertThrows(InputException.class, () -> Fit.of(impossible, Samples.WORKERS))
        .getMessage()
        .contains("impossible"));
  }

  @Test
  void aStartOutsideItsRangeIsRefused() {
    for (double start : new double[] {0, 1, Double.NaN}) {
      assertThrows(
          IllegalArgumentException.class, () -> Parameter.of("p", "", Range.PROBABILITY, start));
    }
  }
}

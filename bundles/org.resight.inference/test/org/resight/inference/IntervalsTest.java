package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.InputException;

class IntervalsTest {
  private static final double[] X = Samples.HEIGHTS;
  private static final double DROP = 1.920729;

  private static Inference<double[]> heights() {
    return Inference.of(X)
        .models(data -> List.of(Samples.normal(data)))
        .units(new Units<>("heights", X.length, weights -> Samples.repeated(X, weights)));
  }

  private static Estimate first(Findings findings, String name) {
    return findings.models().get(0).parameter(name).orElseThrow();
  }

  /** Program MARK prints 0.8305 to 0.9460 for the dippers' p of 0.902583 with an error of 0.028586. */
  @Test
  void limitsOfAProbabilityAreMarks() {
    assertArrayEquals(
        new double[] {0.8305, 0.9460},
        Range.PROBABILITY.limits(0.902583, 0.028586, Intervals.NORMAL_QUANTILE),
        1e-4);
  }

  @Test
  void hessianErrorsAreTheTextbooks() {
    assertEquals(
        Math.sqrt(0.3 * 0.7 / 50),
        Samples.estimate(Samples.binomial(15, 50), Uncertainty.HESSIAN, "p").se(),
        1e-6);
    Fit fit = Fit.of(Samples.multinomial(20, 30, 50), Samples.WORKERS);
    assertEquals(-0.2 * 0.3 / 100, fit.covariance("p0", "p1"), 1e-8);
    assertEquals(0.5 * 0.5 / 100, fit.covariance("rest", "rest"), 1e-8);
  }

  @Test
  void theProfileOfANormalMeanHasItsClosedForm() {
    double half = Math.sqrt(Samples.sumOfSquares(X) / X.length * Math.expm1(2 * DROP / X.length));
    Estimate mean = Samples.estimate(Samples.normal(X), Uncertainty.PROFILE, "mean");
    assertEquals(Samples.mean(X) - half, mean.lower(), 1e-4);
    assertEquals(Samples.mean(X) + half, mean.upper(), 1e-4);
    assertEquals("profile likelihood", mean.method());
  }

  @ParameterizedTest
  @CsvSource({"p0, 20", "p1, 3", "rest, 77"})
  void theProfileOfAnyShareIsThatOfItsBinomial(String name, double count) {
    Estimate share = Samples.estimate(Samples.multinomial(20, 3, 77), Uncertainty.PROFILE, name);
    Likelihood binomial = Samples.binomial(count, 100).likelihood();
    double top = binomial.logLikelihood(new double[] {count / 100});
    assertTrue(share.lower() < share.value() && share.value() < share.upper());
    assertEquals(top - DROP, binomial.logLikelihood(new double[] {share.lower()}), 1e-3);
    assertEquals(top - DROP, binomial.logLikelihood(new double[] {share.upper()}), 1e-3);
  }

  @Test
  void theProfileFromABoundaryIsOneSided() {
    Estimate p = Samples.estimate(Samples.binomial(0, 40), Uncertainty.PROFILE, "p");
    assertEquals(0, p.lower());
    assertEquals(-Math.expm1(-DROP / 40), p.upper(), 1e-5);
  }

  @Test
  void theJackknifeOfAMeanIsItsUsualError() {
    Estimate mean = first(Samples.infer(heights(), Uncertainty.JACKKNIFE), "mean");
    double se = Math.sqrt(Samples.sumOfSquares(X) / 11 / 12);
    assertEquals(se, mean.se(), 1e-5);
    assertEquals(Samples.mean(X) + 2.200985 * se, mean.upper(), 1e-4);
    assertEquals("jackknife over 12 heights", mean.method());
    assertEquals(
        "jackknife over 12 heights in 4 batches",
        first(Samples.infer(heights(), Uncertainty.JACKKNIFE, 4), "mean").method());
  }

  @Test
  void theBootstrapOfAMeanApproachesItsExactError() {
    assertEquals(
        Math.sqrt(Samples.sumOfSquares(X)) / 12,
        first(Samples.infer(heights(), Uncertainty.BOOTSTRAP, 2000), "mean").se(),
        0.01);
  }

  @Test
  void theParametricBootstrapFindsTheBiasOfAVariance() {
    Inference<double[]> inference = heights()
        .simulator((fit, random) -> DoubleStream.generate(
                () -> fit.value("mean") + fit.value("sd") * random.normal())
            .limit(X.length)
            .toArray());
    Estimate.Correction correction = first(
            Samples.infer(inference, Uncertainty.PARAMETRIC, 2000), "variance")
        .correction()
        .orElseThrow();
    assertEquals(11.0 / 12, correction.bias(), 0.02);
  }

  /** Gero et al. (2007), Table 5: 93.8 with replicates of mean 60.8 from 39.4 to 91.8 becomes 144.7, from 93.8 to 218.5. */
  @Test
  void theCorrectionIsThatOfTable5() {
    double[] replicates = new double[39];
    Arrays.fill(replicates, (39 * 60.8 - 39.4 - 91.8) / 37);
    replicates[0] = 39.4;
    replicates[1] = 91.8;
    Estimate.Correction correction = Intervals.biasCorrected(
            Estimate.of("N", "", 93.8), Range.POSITIVE, replicates, "m")
        .correction()
        .orElseThrow();
    assertArrayEquals(
        new double[] {144.7, 93.8, 218.5},
        new double[] {correction.value(), correction.lower(), correction.upper()},
        0.05);
  }

  @Test
  void failedReplicatesAreCountedAndNotFatal() {
    Findings findings = Samples.infer(
        heights().units(new Units<>("heights", X.length, weights -> {
          if (weights[3] == 0) {
            throw new IllegalStateException("the fourth is needed");
          }
          return Samples.repeated(X, weights);
        })),
        Uncertainty.JACKKNIFE);
    assertEquals(1, findings.models().get(0).statistic("failed-replicates"));
    assertTrue(findings.warnings().get(0).matches("1 of 12 jackknife.*the fourth is needed"));
    assertTrue(first(findings, "mean").se() > 0);
  }

  @Test
  void aRefusedMethodGivesItsReasonAndTheAlternatives() {
    Inference<double[]> inference =
        heights().refusing(Uncertainty.BOOTSTRAP, "Copies would be companions.");
    assertEquals(
        "--uncertainty bootstrap cannot be used here. Copies would be companions. Choose from: none, hessian, profile, jackknife.",
        assertThrows(InputException.class, () -> Samples.infer(inference, Uncertainty.BOOTSTRAP))
            .getMessage());
  }
}

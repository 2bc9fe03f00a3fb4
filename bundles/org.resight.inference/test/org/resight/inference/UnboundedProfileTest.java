package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** A size that is infinite where a probability is zero, as when one class of animal is never seen again. */
class UnboundedProfileTest {
  private static final double SE = 0.1;

  @Test
  void aSizeIsNoLessThanItsParametersAllow() {
    Model model = Model.named("census")
        .parameter(Parameter.of("p", "", Range.PROBABILITY, 0.5))
        .derive("N", "", Range.POSITIVE, values -> 20 / values[0])
        .likelihood(values -> 60 * Math.log(values[0]));
    Fit fit = Fit.of(model, Workers.sequential(1));
    assertEquals(20, Profile.limit(fit, 1, false), 1e-3);
    assertEquals(20 * Math.exp(1.9207 / 60), Profile.limit(fit, 1, true), 1e-3);
  }

  @Test
  void aSizeIsUnboundedWhenZeroIsPlausible() {
    for (double centre : new double[] {-0.1, 0, 0.02, 0.05, 0.1, 0.15, 0.19}) {
      Model model = Model.named("crowd")
          .parameter(Parameter.of("ratio", "", Range.PROBABILITY, 0.5))
          .parameter(Parameter.of("p", "", Range.PROBABILITY, 0.5))
          .derive("N", "", Range.POSITIVE, values -> 100 / (values[0] * values[1]))
          .likelihood(values ->
              -(Math.pow((values[0] - centre) / SE, 2) + Math.pow((values[1] - 0.6) / 0.01, 2))
                  / 2);
      Fit fit = Fit.of(model, Workers.sequential(1));
      double highest = centre + Math.hypot(Intervals.NORMAL_QUANTILE * SE, Math.min(0, centre));
      assertEquals(Double.POSITIVE_INFINITY, Profile.limit(fit, 2, true), "at " + centre);
      assertEquals(
          100 / (0.6 * highest), Profile.limit(fit, 2, false), 0.2 / highest, "at " + centre);
    }
  }
}

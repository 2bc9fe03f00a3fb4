package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;

class CurvedRidgeTest {
  @Test
  void smallProbabilitiesKnownOnlyAsAProductAreFlagged() {
    Model model = Model.named("product")
        .parameter(Parameter.of("moved", "", Range.PROBABILITY, 0.05))
        .parameter(Parameter.of("caught", "", Range.PROBABILITY, 0.002))
        .starts(1)
        .likelihoodWithGradient((values, gradient) -> {
          double expected = 1e7 * values[0] * values[1];
          gradient[0] += (3000 - expected) / values[0];
          gradient[1] += (3000 - expected) / values[1];
          return 3000 * Math.log(expected) - expected;
        });
    for (Estimate estimate : Fit.of(model, Workers.sequential(1)).estimates()) {
      assertEquals(Set.of(Flag.UNIDENTIFIABLE), estimate.flags(), estimate.name());
    }
  }
}

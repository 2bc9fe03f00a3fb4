package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CornerTest {
  /** The maximum of {@code -|x| - (y - 1)² / 2} has no curvature in x, and unit variance in y. */
  private static Findings run(Uncertainty method) {
    Model model = Model.named("tent")
        .parameter(Parameter.real("x", "", 0.3, 1))
        .parameter(Parameter.real("y", "", 0, 1))
        .likelihoodWithGradient((values, gradient) -> {
          gradient[0] = -Math.signum(values[0]);
          gradient[1] = 1 - values[1];
          return -Math.abs(values[0]) - Math.pow(values[1] - 1, 2) / 2;
        });
    return Inference.of("")
        .models(any -> List.of(model))
        .run(
            new Inference.Choices(List.of(), Optional.of(method), Optional.empty()),
            Workers.sequential(1));
  }

  @Test
  void aCornerHasNoHessianErrorButAProfileInterval() {
    Findings hessian = run(Uncertainty.HESSIAN);
    assertEquals(Double.NaN, hessian.models().get(0).parameters().get(0).se());
    assertEquals(1, hessian.models().get(0).parameters().get(1).se(), 1e-6);
    assertTrue(hessian.warnings().toString().contains("no error for x."));
    assertEquals(
        1.92, run(Uncertainty.PROFILE).models().get(0).parameters().get(0).upper(), 0.005);
  }
}

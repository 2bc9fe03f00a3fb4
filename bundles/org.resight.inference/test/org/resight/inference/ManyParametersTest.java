package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ManyParametersTest {
  private static final int SIZE = 60;

  @Test
  void meansOfVeryDifferentPrecisionAreFoundInFewEvaluations() {
    double[] counts = new double[SIZE];
    Model.Builder builder = Model.named("means");
    for (int i = 0; i < SIZE; i++) {
      counts[i] = 100 * Math.pow(1000, i / (SIZE - 1.0));
      builder.parameter(
          Parameter.of("mean" + i, "", Range.POSITIVE, counts[i] * (i % 2 == 0 ? 2 : 0.6)));
    }
    AtomicInteger evaluations = new AtomicInteger();
    Model model = builder.starts(1).likelihoodWithGradient((means, gradient) -> {
      evaluations.incrementAndGet();
      double sum = -1e5;
      for (int i = 0; i < SIZE; i++) {
        sum += counts[i] * Math.log(means[i] / counts[i]) - means[i] + counts[i];
        gradient[i] += counts[i] / means[i] - 1;
      }
      return sum;
    });
    Fit fit = Fit.of(model, Workers.sequential(1));
    assertTrue(fit.converged());
    for (int i = 0; i < SIZE; i++) {
      assertEquals(1, fit.values()[i] / counts[i], 1e-5);
    }
    assertTrue(evaluations.get() < 3 * SIZE, evaluations + " evaluations");
  }
}

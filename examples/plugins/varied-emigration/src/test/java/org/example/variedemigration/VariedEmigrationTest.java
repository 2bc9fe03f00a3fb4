package org.example.variedemigration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.resight.inference.RandomStream;

class VariedEmigrationTest {
  private final VariedEmigration curve = new VariedEmigration();

  @Test
  void equalRatesGivePlainEmigration() {
    assertEquals(Math.exp(-0.5), curve.probability(50, new double[] {0.01, 0}), 1e-15);
    assertEquals(Math.exp(-0.5), curve.probability(50, new double[] {0.01, 1e-12}), 1e-10);
  }

  @Test
  void isTheMeanOverGammaRates() {
    RandomStream random = RandomStream.of(1, 0);
    double staying = DoubleStream.generate(() -> Math.exp(-100 * random.gamma(2, 0.005)))
        .limit(100_000)
        .average()
        .orElseThrow();
    assertEquals(staying, curve.probability(100, new double[] {0.01, 0.5}), 0.003);
  }
}

package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StrataTest {
  @Test
  void eachStratumKeepsItsNumberOfUnits() {
    List<Estimate> found = Inference.of(new int[] {1, 1, 1, 1, 1})
        .units(new Units<>("lines", 5, weights -> weights))
        .strata(2, 3)
        .statistics(
            List.of(new Quantity("stratum", "", Range.REAL), new Quantity("line", "", Range.REAL)),
            (weights, fits) -> new double[] {weights[0] + weights[1], weights[0]})
        .run(
            new Inference.Choices(List.of(), Optional.of(Uncertainty.BOOTSTRAP), Optional.of(1000)),
            Workers.sequential(1))
        .statistics();
    assertTrue(Double.isNaN(found.get(0).se()), "The stratum's size varied");
    assertEquals(Math.sqrt(0.5), found.get(1).se(), 0.05);
  }
}

package org.example.chapman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class ChapmanTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new Chapman();
  }

  @Test
  void isExactlyUnbiasedWhenTheSamplesTogetherReachThePopulation() {
    HypergeometricDistribution recaptures = new HypergeometricDistribution(50, 30, 25);
    double mean = 0;
    for (int both = 5; both <= 25; both++) {
      mean += recaptures.probability(both) * new Chapman.Samples(30, 25, both).abundance();
    }
    assertEquals(50, mean, 1e-9);
  }
}

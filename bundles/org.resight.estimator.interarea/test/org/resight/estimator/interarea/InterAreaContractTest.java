package org.resight.estimator.interarea;

import java.util.Map;
import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class InterAreaContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new InterAreaEstimator();
  }

  /** The simulated populations are not at equilibrium. */
  @Override
  protected Map<String, String> options() {
    return Map.of("models", "full");
  }
}

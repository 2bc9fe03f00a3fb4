package org.resight.estimator.mixture;

import java.util.Map;
import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class MixtureContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new MixtureEstimator();
  }

  @Override
  protected Map<String, String> design() {
    return Map.of("years", "6", "population", "400", "trend", "0.05", "effort-variation", "0.3");
  }

  @Override
  protected Map<String, String> options() {
    return Map.of("models", "closed,mortality-trend,identifiability,cjs");
  }

  @Override
  protected int recoveryRuns() {
    return 12;
  }
}

package org.resight.estimator.sociality;

import java.util.Map;
import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class SocialityContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new SocialityEstimator();
  }

  @Override
  protected Map<String, String> design() {
    return Map.of("switching", "0.03");
  }

  @Override
  protected int recoveryRuns() {
    return 10;
  }
}

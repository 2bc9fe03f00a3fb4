package org.resight.estimator.tagmovement;

import java.util.Map;
import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class TagMovementContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new TagMovementEstimator();
  }

  @Override
  protected Map<String, String> design() {
    return Map.of(
        "design",
        "ring",
        "areas",
        "3",
        "groups",
        "9",
        "steps",
        "12",
        "shed",
        "0.05",
        "reported",
        "0.8");
  }
}

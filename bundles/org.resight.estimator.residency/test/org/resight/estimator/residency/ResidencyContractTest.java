package org.resight.estimator.residency;

import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class ResidencyContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new ResidencyEstimator();
  }
}

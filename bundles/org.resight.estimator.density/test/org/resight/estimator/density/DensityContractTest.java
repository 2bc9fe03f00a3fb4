package org.resight.estimator.density;

import org.resight.api.Estimator;
import org.resight.testkit.EstimatorContract;

class DensityContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new DensityEstimator();
  }
}

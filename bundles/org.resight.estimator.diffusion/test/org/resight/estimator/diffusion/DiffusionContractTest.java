package org.resight.estimator.diffusion;

import java.util.Map;
import org.resight.api.Estimator;
import org.resight.api.Simulation;
import org.resight.inference.RandomStream;
import org.resight.testkit.EstimatorContract;

class DiffusionContractTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new DiffusionEstimator();
  }

  @Override
  protected Map<String, String> design() {
    return Map.of("identifications", "150");
  }

  /** The standard estimate and the density are biased by the habitat's walls, in the paper too. */
  @Override
  protected Simulation simulate(RandomStream random) {
    Simulation simulation = super.simulate(random);
    return new Simulation(simulation.settings(), Map.of("D", simulation.truth().get("D")));
  }
}

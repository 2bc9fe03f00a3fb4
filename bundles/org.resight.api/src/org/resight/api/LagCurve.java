package org.resight.api;

import java.util.List;
import org.resight.inference.Parameter;

/**
 * The probability that an animal now in a study area is there after a lag. Contribute one through
 * the {@code org.resight.api.models} extension point to an estimator of lagged identification
 * rates, which adds the population size and fits it beside its own curves.
 */
public interface LagCurve {
  /**
   * Returns the curve's parameters.
   *
   * @param typicalLag a lag in the middle of the data's, from which to choose starting values
   */
  List<Parameter> parameters(double typicalLag);

  /** Returns the probability at a lag in days, for values in the order of {@link #parameters}. */
  double probability(double lag, double[] values);
}

package org.resight.inference;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What is reported of one model.
 *
 * @param name the model's name
 * @param logLikelihood its maximum, or NaN for an estimator without a likelihood
 * @param k the number of parameters, which for a smoother need not be whole
 * @param flags {@link Flag#NOT_CONVERGED} and {@link Flag#SEVERAL_OPTIMA}, where they apply
 * @param parameters the parameters, then the derived quantities
 * @param statistics further numbers in order, such as {@code aic}, {@code delta}, {@code weight} or {@code deviance}
 */
public record FittedModel(
    String name,
    double logLikelihood,
    double k,
    Set<Flag> flags,
    List<Estimate> parameters,
    Map<String, Double> statistics) {
  /** Copies the collections, keeping their order. */
  public FittedModel {
    flags = Collections.unmodifiableSet(new TreeSet<>(flags));
    parameters = List.copyOf(parameters);
    statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
  }

  /** Returns the estimates of a method that has no likelihood. */
  public static FittedModel of(String name, List<Estimate> parameters) {
    return new FittedModel(name, Double.NaN, parameters.size(), Set.of(), parameters, Map.of());
  }

  /** Tells whether a maximum was found. */
  public boolean converged() {
    return !flags.contains(Flag.NOT_CONVERGED);
  }

  /** Finds an estimate by name. */
  public Optional<Estimate> parameter(String parameterName) {
    return parameters.stream()
        .filter(estimate -> estimate.name().equals(parameterName))
        .findFirst();
  }

  /** Returns a statistic, or NaN if there is none. */
  public double statistic(String key) {
    return statistics.getOrDefault(key, Double.NaN);
  }

  /** Returns this model with one more statistic. */
  public FittedModel withStatistic(String key, double value) {
    Map<String, Double> more = new LinkedHashMap<>(statistics);
    more.put(key, value);
    return new FittedModel(name, logLikelihood, k, flags, parameters, more);
  }

  /** Returns this model with other estimates. */
  public FittedModel withParameters(List<Estimate> estimates) {
    return new FittedModel(name, logLikelihood, k, flags, estimates, statistics);
  }
}

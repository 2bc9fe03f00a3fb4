package org.resight.estimator.residency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.resight.api.sets.SetSimulation;
import org.resight.inference.Fit;

/** A fitted model as a process to simulate, with the states inside and outside. */
final class FittedResidence implements SetSimulation.Dynamics {
  private final Design design;
  private final int[] periods;
  private final Map<String, Double> values = new HashMap<>();

  FittedResidence(Design design, Fit fit, int[] periods) {
    this.design = design;
    this.periods = periods;
    double[] fitted = fit.values();
    fit.model()
        .parameters()
        .forEach(parameter -> values.put(parameter.name(), fitted[values.size()]));
  }

  @Override
  public double[][] transition(int gap) {
    double time = design.time(gap);
    double survival = Math.exp(-values.getOrDefault(Residence.MORTALITY, 0.0) * time);
    double[][] transition =
        Residence.transition(rate(Residence.INSIDE), rate(Residence.OUTSIDE), time);
    return Stream.of(transition)
        .map(row -> Arrays.stream(row).map(chance -> chance * survival).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public double population(int set) {
    return values.get(Residence.POPULATION)
        * Math.exp(
            values.getOrDefault(Residence.TREND, 0.0) * design.time(periods[set] - periods[0]));
  }

  private double rate(String duration) {
    return 1 / values.getOrDefault(duration, Double.POSITIVE_INFINITY);
  }
}

package org.resight.estimator.interarea;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** Builds the three models for the data and for each replicate. */
final class MovementModels {
  static final String FULL = "full";
  static final String NO_MORTALITY = "no-mortality";
  static final String EQUILIBRIUM = "equilibrium";
  static final String MORTALITY = "mortality";

  private static final int STARTS = 5;
  private static final double POPULATION_SPREAD = 3;

  private final Design design;
  private final double[] populations;
  private final double leaving;
  private final boolean connected;

  MovementModels(Design design, SetPairs pairs) {
    this.design = design;
    connected = design.isConnected();
    leaving = Math.min(0.2, 1.0 / design.maxLag());
    populations = IntStream.range(0, design.areas().size())
        .mapToDouble(area -> roughPopulation(pairs, area))
        .toArray();
  }

  static String population(String area) {
    return "N[" + area + "]";
  }

  List<Model> of(SetPairs pairs) {
    PairLikelihood likelihood = new PairLikelihood(design, pairs);
    Model immortal = finish(begin(NO_MORTALITY), NO_MORTALITY, likelihood);
    Model.Builder full = begin(FULL).nests(immortal, Map.of(MORTALITY, 0.0));
    if (!connected) {
      return List.of(finish(full, FULL, likelihood), immortal);
    }
    Model balanced = finish(begin(EQUILIBRIUM), EQUILIBRIUM, likelihood);
    return List.of(finish(full.nests(balanced, Map.of()), FULL, likelihood), immortal, balanced);
  }

  Dynamics dynamics(Fit fit) {
    return structure(fit.model().name()).dynamics(fit.values());
  }

  private Structure structure(String model) {
    return new Structure(design, EQUILIBRIUM.equals(model), !NO_MORTALITY.equals(model));
  }

  private Model.Builder begin(String name) {
    Structure structure = structure(name);
    Model.Builder model = Model.named(name).starts(STARTS);
    if (structure.equilibrium()) {
      model.parameter(Parameter.of(
              "N", "animals", Range.POSITIVE, Arrays.stream(populations).sum())
          .withSpread(POPULATION_SPREAD));
    }
    for (int i = 0; i < populations.length; i++) {
      int area = i;
      String size = population(design.areas().get(area));
      if (structure.equilibrium()) {
        model.derive(
            size, "animals", Range.POSITIVE, values -> structure.populations(values)[area]);
      } else {
        model.parameter(Parameter.of(size, "animals", Range.POSITIVE, populations[area])
            .withSpread(POPULATION_SPREAD));
      }
    }
    IntStream.range(0, populations.length).forEach(area -> addMoves(model, structure, area));
    return structure.mortal()
        ? model.parameter(Parameter.of(MORTALITY, perPeriod(), Range.PROBABILITY, leaving / 3))
        : model;
  }

  private void addMoves(Model.Builder model, Structure structure, int from) {
    List<int[]> out = design.moves().stream().filter(move -> move[0] == from).toList();
    if (!out.isEmpty()) {
      model.shares(out.stream()
          .map(move -> Parameter.of(
              design.move(from, move[1]).parameter(),
              perPeriod(),
              Range.PROBABILITY,
              leaving / out.size()))
          .toList());
      model.derive(
          design.move(from, from).parameter(),
          perPeriod(),
          Range.PROBABILITY,
          values -> structure.moves(values)[from][from]);
    }
  }

  private Model finish(Model.Builder model, String name, PairLikelihood likelihood) {
    Structure structure = structure(name);
    return model.likelihoodWithGradient(
        (values, gradient) -> structure.logLikelihood(likelihood, values, gradient));
  }

  private String perPeriod() {
    return "per " + design.unit();
  }

  /** Petersen's ratio within the area, but enough for binomial error to allow the largest set. */
  private double roughPopulation(SetPairs pairs, int area) {
    double shared = 1;
    double compared = 0;
    for (int lag = design.minLag(); lag <= design.maxLag(); lag++) {
      shared += pairs.sharedInCell(design.cell(lag, area, area));
      compared += pairs.pairsInCell(design.cell(lag, area, area));
    }
    return Math.max(compared / shared, 2.0 * Arrays.stream(pairs.sizes()).max().orElse(1));
  }
}

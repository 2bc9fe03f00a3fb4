package org.resight.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.Simulation;
import org.resight.data.InputException;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.RandomStream;
import org.resight.inference.Replicates;
import org.resight.inference.Workers;

/** Fits analyses to many simulated data sets, and compares the estimates with the truth. */
final class SimulationStudy {
  /** The model under which an entry of a result's summary is listed. */
  private static final String SUMMARY = "summary";

  private static final int MOST_PILOTS = 10;

  private record Target(int refitter, String model, String parameter) {}

  private final Function<RandomStream, Simulation> simulator;
  private final List<Refitter> refitters;
  private final Workers workers;

  SimulationStudy(
      Function<RandomStream, Simulation> simulator, List<Refitter> refitters, Workers workers) {
    this.simulator = simulator;
    this.refitters = refitters;
    this.workers = workers;
  }

  Result.Builder run(int runs) {
    List<Target> targets = IntStream.range(0, refitters.size())
        .boxed()
        .flatMap(i -> pilot(i).stream())
        .toList();
    Replicates replicates = workers.replicate(
        "Simulating and refitting", runs, (index, random) -> once(targets, random));
    List<Recovery> recoveries = new ArrayList<>();
    for (Target target : targets) {
      recoveries.add(new Recovery(
          refitters.get(target.refitter()).label(),
          target.model(),
          target.parameter(),
          replicates,
          Recovery.NUMBERS * recoveries.size()));
    }
    Result.Builder result =
        Result.builder().summary("runs", runs).summary("failed-runs", replicates.failed());
    replicates.warning("simulation").ifPresent(result::warning);
    RecoveryReport.add(result, recoveries, runs);
    return result;
  }

  /** Finds what an analysis estimates by trying it. If it never succeeds, its refusal is the user's answer. */
  private List<Target> pilot(int refitter) {
    for (int attempt = 0; ; attempt++) {
      Simulation simulation = simulator.apply(RandomStream.of(workers.seed(), attempt));
      try {
        return targets(
            refitter,
            refitters
                .get(refitter)
                .fit(simulation, Workers.sequential(workers.seed(), workers::checkCancelled)),
            simulation.truth().keySet());
      } catch (InputException e) {
        if (attempt == MOST_PILOTS - 1) {
          throw e;
        }
      }
    }
  }

  private List<Target> targets(int refitter, Result result, Set<String> known) {
    List<Target> targets = new ArrayList<>();
    for (FittedModel model :
        result.models().stream().sorted(Comparator.comparing(FittedModel::name)).toList()) {
      model.parameters().stream()
          .map(Estimate::name)
          .filter(known::contains)
          .forEach(name -> targets.add(new Target(refitter, model.name(), name)));
    }
    known.stream()
        .filter(name -> !Double.isNaN(result.summary(name)))
        .forEach(name -> targets.add(new Target(refitter, SUMMARY, name)));
    if (targets.isEmpty()) {
      throw new InputException(
          refitters.get(refitter).label() + " estimates none of the simulated values ("
              + String.join(", ", known) + "). Fit another estimator or model.");
    }
    return targets;
  }

  private double[] once(List<Target> targets, RandomStream random) {
    Simulation simulation = simulator.apply(random);
    Workers own = Workers.sequential(random.seed(), workers::checkCancelled);
    List<Optional<Result>> results =
        refitters.stream().map(refitter -> attempt(refitter, simulation, own)).toList();
    return targets.stream()
        .flatMapToDouble(target -> Recovery.numbers(
            simulation.truth().getOrDefault(target.parameter(), Double.NaN),
            results.get(target.refitter()).flatMap(result -> estimate(result, target))))
        .toArray();
  }

  /** Data that one analysis refuses still count for the others. */
  private Optional<Result> attempt(Refitter refitter, Simulation simulation, Workers own) {
    try {
      return Optional.of(refitter.fit(simulation, own));
    } catch (InputException e) {
      if (refitters.size() == 1) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static Optional<Estimate> estimate(Result result, Target target) {
    String name = target.parameter();
    if (!target.model().equals(SUMMARY)) {
      return result
          .model(target.model())
          .filter(FittedModel::converged)
          .flatMap(model -> model.parameter(name));
    }
    return Optional.of(Estimate.of(name, "", result.summary(name))
        .withInterval(
            result.summary(name + "-se"),
            result.summary(name + "-lower"),
            result.summary(name + "-upper"),
            SUMMARY));
  }
}

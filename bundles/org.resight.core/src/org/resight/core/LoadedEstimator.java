package org.resight.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.Simulator;
import org.resight.inference.Workers;

/** An estimator with its declaration and the models that other plugins add to it. */
final class LoadedEstimator {
  private final Contribution<Estimator> contribution;
  private final Estimator estimator;
  private final Declaration declaration;
  private final Map<String, Object> models = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  LoadedEstimator(Registry registry, String name) {
    contribution = registry.estimator(name);
    estimator = contribution.load();
    declaration = contribution.guard(estimator::declaration);
    for (Contribution<Object> model : registry.models(name)) {
      if (declaration.models().stream().anyMatch(own -> own.name().equals(model.name()))) {
        warnings.add("Model " + model.name() + " of plugin " + model.plugin()
            + " is left out, because " + name + " has a model of that name.");
        continue;
      }
      try {
        models.put(model.name(), model.load());
      } catch (PluginException e) {
        warnings.add("Model " + model.name() + " is left out. " + e.getMessage());
      }
    }
  }

  Contribution<Estimator> contribution() {
    return contribution;
  }

  Declaration declaration() {
    return declaration;
  }

  Optional<Simulator> simulator() {
    return contribution.guard(estimator::simulator);
  }

  /** Returns the plugin and its version, as provenance records them. */
  String plugin() {
    return contribution.plugin() + " " + contribution.version();
  }

  /** Returns why contributed models are missing. */
  List<String> warnings() {
    return warnings;
  }

  /** Returns a run, or refuses settings that do not go together. */
  Run prepare(Settings settings, Workers workers) {
    return contribution.guard(() -> new Run(declaration, settings, workers, models));
  }

  Result estimate(Run run) {
    return contribution.guard(() -> Objects.requireNonNull(estimator.estimate(run)));
  }
}

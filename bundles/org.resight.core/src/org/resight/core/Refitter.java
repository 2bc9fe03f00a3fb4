package org.resight.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.data.Records;
import org.resight.inference.Workers;

/** One of the analyses that a simulation study repeats on every data set. */
final class Refitter {
  private final LoadedEstimator estimator;
  private final Analysis analysis;
  private final Map<String, String> common;

  /** Of the {@code common} options, those that this estimator has apply unless the analysis sets them. */
  Refitter(Registry registry, Analysis analysis, Map<String, String> common) {
    estimator = new LoadedEstimator(registry, analysis.estimator());
    this.analysis = analysis;
    this.common = common;
    OptionTexts.parse(Settings.EMPTY, estimator.declaration().allOptions(), texts(Map.of()));
  }

  String label() {
    List<String> words = analysis.arguments();
    return ShellWords.join(words.subList(1, words.size()));
  }

  Result fit(Simulation simulation, Workers workers) {
    Declaration declaration = estimator.declaration();
    Map<String, Records> data = simulation.settings().data();
    Settings settings = OptionTexts.parse(
        Settings.EMPTY, declaration.allOptions(), texts(simulation.settings().texts()));
    for (Option<Records> input : declaration.inputs()) {
      if (data.containsKey(input.name())) {
        settings = settings.with(input, Objects.requireNonNull(data.get(input.name())));
      }
    }
    return estimator.estimate(estimator.prepare(settings, workers));
  }

  private Map<String, String> texts(Map<String, String> ofSimulation) {
    Map<String, String> texts = new LinkedHashMap<>(ofSimulation);
    texts.putAll(common);
    texts
        .keySet()
        .retainAll(estimator.declaration().allOptions().stream()
            .map(option -> option.name())
            .toList());
    texts.putAll(analysis.options());
    return texts;
  }
}

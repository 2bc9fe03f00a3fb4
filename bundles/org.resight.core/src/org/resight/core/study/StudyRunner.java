package org.resight.core.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.resight.api.Option;
import org.resight.api.Report;
import org.resight.core.Analysis;
import org.resight.core.Monitor;
import org.resight.core.PluginException;
import org.resight.core.Runner;
import org.resight.data.InputException;

/** Runs the analyses of a study by turning each into the analysis that a command line would state. */
public final class StudyRunner {
  private final Runner runner;
  private final Study study;

  /** Runs with the data sets of this study. */
  public StudyRunner(Runner runner, Study study) {
    this.runner = runner;
    this.study = study;
  }

  /**
   * Returns an analysis with the paths, reading options and units of its data sets.
   *
   * @throws InputException if its estimator or a data set is missing, or its data sets disagree
   */
  public Analysis analysis(StudyAnalysis analysis) {
    Set<String> declared = runner.declaration(analysis.estimator()).allOptions().stream()
        .map(Option::name)
        .collect(Collectors.toSet());
    Map<String, DataSet> inputs = new LinkedHashMap<>();
    analysis
        .inputs()
        .forEach((option, id) -> inputs.put(
            option,
            study
                .dataSet(id)
                .orElseThrow(() -> new InputException("--" + option + " names the data set '" + id
                    + "', which is not in the study."))));
    Map<String, String> options = new LinkedHashMap<>();
    inputs.forEach((option, dataSet) -> options.put(option, dataSet.file().toString()));
    options.putAll(reading(inputs));
    for (DataSet dataSet : inputs.values()) {
      dataSet.units().forEach((name, unit) -> {
        if (declared.contains(name)
            && !analysis.options().containsKey(name)
            && !options.computeIfAbsent(name, key -> unit).equals(unit)) {
          throw new InputException("The data sets disagree on --" + name + ": " + options.get(name)
              + " and " + unit + ". Say which holds.");
        }
      });
    }
    analysis.options().forEach((name, text) -> {
      if (!text.isBlank()) {
        options.put(name, text.strip());
      }
    });
    return new Analysis(analysis.estimator(), options);
  }

  /** Returns what is wrong with an analysis, as {@link Runner#validate} does. */
  public Map<String, String> validate(StudyAnalysis analysis) {
    try {
      return runner.validate(analysis(analysis));
    } catch (InputException | PluginException e) {
      return Map.of(Runner.WHOLE, String.valueOf(e.getMessage()));
    }
  }

  /** Runs an analysis, as {@link Runner#run} does. */
  public Report run(StudyAnalysis analysis, Monitor monitor) {
    return runner.run(analysis(analysis), Path.of(""), monitor);
  }

  private static Map<String, String> reading(Map<String, DataSet> inputs) {
    Map<String, String> options = new LinkedHashMap<>();
    inputs.values().forEach(dataSet -> options.putAll(dataSet.reading()));
    return options;
  }
}

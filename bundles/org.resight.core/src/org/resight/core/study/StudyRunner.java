package org.resight.core.study;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Report;
import org.resight.core.Analysis;
import org.resight.core.Monitor;
import org.resight.core.PluginException;
import org.resight.core.Runner;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Role;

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
    List<Option<?>> all = runner.declaration(analysis.estimator()).allOptions();
    Set<String> declared = all.stream().map(Option::name).collect(Collectors.toSet());
    Map<String, DataSet> inputs = new LinkedHashMap<>();
    analysis
        .inputs()
        .forEach((option, id) -> inputs.put(
            option,
            study
                .dataSet(id)
                .orElseThrow(() -> new InputException("--" + option + " names the data set '" + id
                    + "', which is not in the study."))));
    inputs.replaceAll((input, dataSet) -> withoutForeignColumns(
        dataSet,
        all.stream()
            .filter(option -> option.name().equals(input))
            .flatMap(option -> option.layouts().stream())));
    Map<String, String> options = new LinkedHashMap<>();
    inputs.forEach((option, dataSet) -> options.put(option, dataSet.file().toString()));
    options.putAll(reading(inputs, analysis.options().keySet()));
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

  /** A data set names its columns for all estimators, but each refuses the roles that only others have. */
  private DataSet withoutForeignColumns(DataSet dataSet, Stream<Layout> read) {
    String column = ReadingOptions.COLUMN.name();
    if (!dataSet.reading().containsKey(column)) {
      return dataSet;
    }
    Set<String> foreign =
        roles(runner.layouts().stream().filter(layout -> layout.kind().equals(dataSet.kind())));
    foreign.removeAll(roles(read));
    String kept = dataSet
        .reading()
        .get(column)
        .lines()
        .filter(line -> !foreign.contains(line.split("=", 2)[0].strip()))
        .collect(Collectors.joining("\n"));
    return dataSet.withReading(Ordered.with(dataSet.reading(), column, kept));
  }

  private static Set<String> roles(Stream<Layout> layouts) {
    return layouts
        .flatMap(layout -> layout.roles().stream())
        .map(Role::name)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Each file is read exactly as its data set says, unless the analysis itself sets that option. */
  private static Map<String, String> reading(Map<String, DataSet> inputs, Set<String> overridden) {
    Map<String, String> options = new LinkedHashMap<>();
    String skip = ReadingOptions.SKIP_BAD_ROWS.name();
    inputs.forEach((input, dataSet) -> dataSet.reading().forEach((name, text) -> {
      // Estimators skip rows too, and heed only the option that holds for all inputs.
      boolean shared = inputs.size() == 1
          || name.equals(skip)
              && inputs.values().stream()
                  .allMatch(other -> text.equals(other.reading().get(skip)));
      if (shared) {
        options.put(name, text);
      } else if (!overridden.contains(name)) {
        text.lines()
            .forEach(line -> options.merge(
                ReadingOptions.FOR.name(),
                input + ":" + name + "=" + line,
                (before, next) -> before + "\n" + next));
      }
    }));
    return options;
  }
}

package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.core.Contribution;
import org.resight.core.PluginException;
import org.resight.core.study.DataSet;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.io.Reading;
import org.resight.workbench.internal.Plugins;

/**
 * Whether an estimator can read a data set.
 *
 * @param estimator the estimator
 * @param input the name of the option that takes the data set, or empty if none does
 * @param reason why none does
 */
public record Suitability(Contribution<Estimator> estimator, String input, String reason) {
  private static final int ROWS_READ = 500;

  /** Tries every estimator on the first rows of the file. Call it in the background. */
  public static List<Suitability> ofAll(DataSet dataSet) {
    List<Contribution<Estimator>> estimators = Plugins.REGISTRY.estimators();
    try {
      Settings settings = Plugins.reading(dataSet.reading());
      org.resight.data.Table head =
          Plugins.REGISTRY.dataFiles().preview(dataSet.file(), settings, ROWS_READ);
      return estimators.stream()
          .map(estimator -> of(estimator, dataSet, layouts -> Reading.of(head, layouts, settings)))
          .toList();
    } catch (InputException | PluginException e) {
      return estimators.stream()
          .map(estimator -> new Suitability(estimator, "", String.valueOf(e.getMessage())))
          .toList();
    }
  }

  /** Tells whether the estimator can read the data set. */
  public boolean suits() {
    return !input.isEmpty();
  }

  static boolean isFor(DataSet dataSet, Option<Records> input) {
    return input.layouts().stream()
        .anyMatch(layout ->
            layout.kind().equals(dataSet.kind()) && layout.name().equals(dataSet.layout()));
  }

  private static Suitability of(
      Contribution<Estimator> estimator, DataSet dataSet, Function<List<Layout>, Reading> reader) {
    List<Option<Records>> inputs;
    try {
      inputs = new ArrayList<>(Plugins.RUNNER.declaration(estimator.name()).inputs());
    } catch (InputException | PluginException e) {
      return new Suitability(estimator, "", String.valueOf(e.getMessage()));
    }
    inputs.sort(Comparator.comparing(input -> !isFor(dataSet, input)));
    Set<String> lacking = new LinkedHashSet<>();
    for (Option<Records> input : inputs) {
      for (Layout layout : input.layouts()) {
        if (dataSet.kind().isEmpty() || layout.kind().equals(dataSet.kind())) {
          Reading reading = reader.apply(List.of(layout));
          if (reading.layout().isPresent()) {
            return new Suitability(estimator, input.name(), "");
          }
          lacking.add(layout.required().stream()
              .filter(role -> !reading.columns().containsKey(role))
              .map(Role::name)
              .collect(Collectors.joining(" and ")));
        }
      }
    }
    lacking.remove("");
    String kinds = inputs.stream()
        .flatMap(input -> input.layouts().stream())
        .map(Layout::name)
        .distinct()
        .collect(Collectors.joining(", "));
    return new Suitability(
        estimator,
        "",
        lacking.isEmpty()
            ? "It reads other kinds of data: " + kinds + "."
            : "It needs a column for " + String.join(", or for ", lacking) + ".");
  }
}

package org.resight.workbench.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
import org.resight.workbench.internal.Plugins;

/**
 * Whether an estimator can read a data set.
 *
 * @param estimator the estimator
 * @param input the name of the option that takes the data set, or empty if none does
 * @param reason why none does
 */
public record Suitability(Contribution<Estimator> estimator, String input, String reason) {
  /** Tries every estimator. It reads the file, so call it in the background. */
  public static List<Suitability> ofAll(DataSet dataSet) {
    return Plugins.REGISTRY.estimators().stream()
        .map(estimator -> of(estimator, dataSet))
        .toList();
  }

  private static Suitability of(Contribution<Estimator> estimator, DataSet dataSet) {
    try {
      List<Option<Records>> inputs =
          new ArrayList<>(Plugins.RUNNER.declaration(estimator.name()).inputs());
      inputs.sort(Comparator.comparing(input -> !isFor(dataSet, input)));
      Settings settings = Plugins.reading(dataSet.reading());
      String reason = "It needs "
          + inputs.stream().map(Option::expected).collect(Collectors.joining(", and ")) + ".";
      for (Option<Records> input : inputs) {
        for (Layout layout : input.layouts()) {
          if (layout.kind().equals(dataSet.kind())) {
            try {
              Plugins.REGISTRY.dataFiles().read(dataSet.file(), layout, settings);
              return new Suitability(estimator, input.name(), "");
            } catch (InputException e) {
              reason = e.getMessage().lines().findFirst().orElse("");
            }
          }
        }
      }
      return new Suitability(estimator, "", reason);
    } catch (InputException | PluginException e) {
      return new Suitability(estimator, "", String.valueOf(e.getMessage()));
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
}

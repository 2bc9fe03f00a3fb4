package org.resight.estimator.mixture;

import java.util.List;
import java.util.stream.Stream;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.Histories;
import org.resight.data.Records;
import org.resight.inference.Estimate;
import org.resight.inference.RandomStream;

/** Small data sets and runs for the tests. */
final class Fixtures {
  private Fixtures() {}

  /** Takes rows such as "0110 -3". */
  static Settings histories(String... rows) {
    return Settings.EMPTY.with(
        MixtureEstimator.DATA,
        Records.builder("test.inp")
            .text(
                Histories.HISTORY, Stream.of(rows).map(row -> row.split(" ")[0]).toList())
            .numbers(
                Histories.FREQUENCY,
                Stream.of(rows)
                    .mapToDouble(row -> Double.parseDouble(row.split(" ")[1]))
                    .toArray())
            .build());
  }

  static Settings simulated(Settings design, int index) {
    return new PopulationSimulator().simulate(design, RandomStream.of(5, index)).settings();
  }

  static Result estimate(Settings settings, String... models) {
    MixtureEstimator estimator = new MixtureEstimator();
    return estimator.estimate(Run.of(
        estimator,
        models.length == 0 ? settings : settings.with(SharedOptions.MODELS, List.of(models))));
  }

  static Estimate best(Result result, String parameter) {
    return result.best().orElseThrow().parameter(parameter).orElseThrow();
  }

  static List<List<Object>> rows(Result result, String table) {
    return result.tables().stream()
        .filter(each -> each.name().equals(table))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}

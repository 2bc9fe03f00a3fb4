package org.resight.estimator.diffusion;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.resight.api.Estimator;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.Geometry;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.RandomStream;
import org.resight.inference.Uncertainty;

/** Small data sets, and a way to analyse them. */
final class Fixtures {
  /** One identification; on the sphere, x is longitude. */
  record Seen(String id, int day, double x, double y) {}

  private Fixtures() {}

  static Records records(List<Seen> seen, Geometry geometry) {
    boolean sphere = geometry == Geometry.SPHERE;
    return Records.builder("test")
        .text(Sightings.ID, seen.stream().map(Seen::id).toList())
        .times(
            Sightings.TIME,
            TimeColumn.Scale.DAY,
            seen.stream().mapToDouble(Seen::day).toArray())
        .numbers(
            sphere ? Sightings.LONGITUDE : Sightings.X,
            seen.stream().mapToDouble(Seen::x).toArray())
        .numbers(
            sphere ? Sightings.LATITUDE : Sightings.Y,
            seen.stream().mapToDouble(Seen::y).toArray())
        .build();
  }

  /** Walkers of Table 3's design; a {@code grain} above 0 rounds positions, which makes sets of several animals. */
  static List<Seen> walkers(long seed, int identifications, double grain) {
    Records records = new Walkers()
        .simulate(
            Settings.EMPTY.with(Walkers.IDENTIFICATIONS, identifications), RandomStream.of(seed, 0))
        .settings()
        .get(DiffusionEstimator.DATA);
    DoubleUnaryOperator rounded = value -> grain > 0 ? grain * Math.floor(value / grain) : value;
    return IntStream.range(0, records.size())
        .mapToObj(i -> new Seen(
            records.text(Sightings.ID).text(i),
            (int) records.times(Sightings.TIME).value(i),
            rounded.applyAsDouble(records.numbers(Sightings.X).value(i)),
            rounded.applyAsDouble(records.numbers(Sightings.Y).value(i))))
        .toList();
  }

  /** Takes options as names and values in turn; there are no intervals unless they ask. */
  static Run run(List<Seen> seen, Geometry geometry, String... options) {
    Estimator estimator = new DiffusionEstimator();
    Settings settings = Settings.EMPTY
        .with(DiffusionEstimator.DATA, records(seen, geometry))
        .with(SharedOptions.UNCERTAINTY, Uncertainty.NONE);
    for (int i = 0; i < options.length; i += 2) {
      String name = options[i];
      settings = settings.withText(
          estimator.declaration().allOptions().stream()
              .filter(option -> option.name().equals(name))
              .findFirst()
              .orElseThrow(),
          options[i + 1]);
    }
    return Run.of(estimator, settings);
  }

  static Result estimate(List<Seen> seen, String... options) {
    return new DiffusionEstimator().estimate(run(seen, Geometry.PLANE, options));
  }

  static Estimate parameter(Result result, String name) {
    return result.best().orElseThrow().parameter(name).orElseThrow();
  }

  static List<Object> column(Result result, String table, String column) {
    ResultTable found = result.tables().stream()
        .filter(each -> each.name().equals(table))
        .findFirst()
        .orElseThrow();
    return found.rows().stream()
        .map(row -> row.get(found.columns().indexOf(column)))
        .toList();
  }

  static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}

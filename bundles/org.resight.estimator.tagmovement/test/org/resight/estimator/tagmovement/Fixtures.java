package org.resight.estimator.tagmovement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.Fit;
import org.resight.inference.RandomStream;

/** Tag studies from text, and a way to analyse them. */
final class Fixtures {
  private Fixtures() {}

  /** Reads rows separated by spaces, the first of which names the roles. */
  static Records table(Layout layout, String text) {
    List<String[]> rows =
        Stream.of(text.strip().split("\\s+")).map(row -> row.split(",", -1)).toList();
    Records.Builder records = Records.builder(layout.name());
    for (Role role : layout.roles()) {
      int column = List.of(rows.get(0)).indexOf(role.name());
      if (column < 0) {
        continue;
      }
      List<String> cells = rows.stream().skip(1).map(row -> row[column]).toList();
      DoubleStream numbers = cells.stream()
          .mapToDouble(cell -> cell.matches("NA|") ? Double.NaN : Double.parseDouble(cell));
      if (role.type() == Role.Type.TEXT) {
        records.text(role, cells);
      } else if (role.type() != Role.Type.TIME) {
        records.numbers(role, numbers.toArray());
      } else if (cells.get(0).length() == "2000-01-01".length()) {
        records.times(
            role,
            TimeColumn.Scale.DATE,
            cells.stream()
                .mapToDouble(cell -> LocalDate.parse(cell).toEpochDay())
                .toArray());
      } else {
        records.times(role, TimeColumn.Scale.STEP, numbers.toArray());
      }
    }
    return records.build();
  }

  /** Takes options as names and values in turn; the value of a data option is its table. */
  static Settings with(Settings first, String... options) {
    Declaration declaration = new TagMovementEstimator().declaration();
    List<Option<?>> known = new ArrayList<>(declaration.allOptions());
    known.addAll(new Fisheries().options());
    Settings settings = first;
    for (int i = 0; i < options.length; i += 2) {
      String name = options[i];
      Optional<Option<Records>> input = declaration.inputs().stream()
          .filter(option -> option.name().equals(name))
          .findFirst();
      settings = input.isPresent()
          ? settings.with(input.get(), table(input.get().layouts().get(0), options[i + 1]))
          : settings.withText(
              known.stream()
                  .filter(option -> option.name().equals(name))
                  .findFirst()
                  .orElseThrow(),
              options[i + 1]);
    }
    return settings;
  }

  static Simulation simulate(long seed, String... design) {
    return new Fisheries().simulate(with(Settings.EMPTY, design), RandomStream.of(seed, 0));
  }

  static Result estimate(Settings settings, String... options) {
    return new TagMovementEstimator()
        .estimate(Run.of(new TagMovementEstimator(), with(settings, options)));
  }

  static List<Fit> fits(Settings settings, String... options) {
    Run run = Run.of(new TagMovementEstimator(), with(settings, options));
    new TagMovementEstimator().estimate(run);
    return run.fits();
  }

  static Estimate parameter(Result result, String name) {
    return result.best().orElseThrow().parameter(name).orElseThrow();
  }

  static ResultTable table(Result result, String name) {
    return result.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}

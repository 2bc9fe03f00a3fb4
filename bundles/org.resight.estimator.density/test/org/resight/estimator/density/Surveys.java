package org.resight.estimator.density;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Survey;
import org.resight.data.TextColumn;
import org.resight.inference.Estimate;
import org.resight.inference.RandomStream;

/** Small surveys and runs for tests. */
final class Surveys {
  private Surveys() {}

  /** Reads rows separated by spaces, and cells by commas. */
  static Records table(Layout layout, String text) {
    List<String[]> rows =
        Stream.of(text.strip().split("\\s+")).map(row -> row.split(",", -1)).toList();
    Records.Builder records = Records.builder(layout.name());
    for (int c = 0; c < rows.get(0).length; c++) {
      int index = c;
      String header = rows.get(0)[c];
      List<String> cells = rows.stream().skip(1).map(row -> row[index]).toList();
      Optional<Role> role =
          layout.roles().stream().filter(each -> each.name().equals(header)).findFirst();
      boolean numeric = role.map(each -> each.type() != Role.Type.TEXT)
          .orElse(cells.stream().allMatch(cell -> cell.matches("[-\\d.]*")));
      Column column = numeric
          ? NumberColumn.of(
              header,
              cells.stream()
                  .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                  .toArray())
          : TextColumn.of(header, cells);
      role.ifPresentOrElse(each -> records.column(each, column), () -> records.other(column));
    }
    return records.build();
  }

  static Settings flat(String text) {
    return with(
            Settings.EMPTY, "distance-unit=m", "effort-unit=km", "area-unit=km2", "key=half-normal")
        .with(DensityOptions.DATA, table(Survey.FLAT_FILE, text));
  }

  static Settings simulated(long seed, String... design) {
    DensitySimulator simulator = new DensitySimulator();
    return simulator
        .simulate(with(Settings.EMPTY, simulator.options(), design), RandomStream.of(seed, 0))
        .settings();
  }

  static Settings with(Settings settings, String... options) {
    return with(settings, new DensityEstimator().declaration().allOptions(), options);
  }

  private static Settings with(Settings settings, List<Option<?>> known, String... options) {
    Settings all = settings;
    for (String option : options) {
      String[] parts = option.split("=", 2);
      all = all.withText(
          known.stream()
              .filter(each -> each.name().equals(parts[0]))
              .findFirst()
              .orElseThrow(),
          parts[1]);
    }
    return all;
  }

  static Result run(Settings settings, String... options) {
    DensityEstimator estimator = new DensityEstimator();
    return estimator.estimate(Run.of(estimator, with(settings, options)));
  }

  static void assertRefused(String words, Settings settings, String... options) {
    String message =
        assertThrows(InputException.class, () -> run(settings, options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  static void assertWarns(String words, Result result) {
    assertTrue(
        result.warnings().stream().anyMatch(warning -> warning.contains(words)),
        result.warnings().toString());
  }

  static Estimate parameter(Result result, String model, String name) {
    return result.model(model).orElseThrow().parameter(name).orElseThrow();
  }

  static List<Object> cells(Result result, String name, String column) {
    ResultTable table = result.tables().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
    return table.rows().stream()
        .map(row -> row.get(table.columns().indexOf(column)))
        .toList();
  }

  static double[] numbers(Result result, String name, String column) {
    return cells(result, name, column).stream()
        .mapToDouble(cell -> ((Number) cell).doubleValue())
        .toArray();
  }
}

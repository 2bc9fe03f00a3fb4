package org.resight.estimator.tagmovement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.resight.api.Settings;
import org.resight.inference.Fit;
import org.resight.inference.Parameter;

/** Hilborn (1990), Tables 1, 3 and 4. Releases and effort are reconstructed, so agreement is close but not exact. */
class SkipjackTest {
  private static Settings skipjack() throws IOException {
    Settings settings = Settings.EMPTY;
    for (String name : List.of("releases", "recoveries", "effort")) {
      Path file = Path.of(
          String.valueOf(System.getProperty("resight.root")),
          "examples",
          "tag-movement",
          name + ".csv");
      settings = Fixtures.with(settings, name, Files.readString(file));
    }
    return settings;
  }

  @Test
  void reproducesTables1And3() throws IOException {
    Fit fit = Fixtures.fits(skipjack()).get(0);
    assertEquals(0.71, fit.value("p[PNG>PNG]"), 0.001);
    assertEquals(0.90, fit.value("p[SOL>SOL]"), 0.001);
    assertEquals(0.0031, fit.value("p[SOL>PNG]"), 0.0006);
    assertEquals(0.0969, fit.value("loss[SOL]"), 0.001);
    assertEquals(-0.83, fit.correlation("q[PNG]", "p[PNG>PNG]"), 0.02);
    assertEquals(-0.26, fit.correlation("p[PNG>SOL]", "p[PNG>PNG]"), 0.03);
    List<Parameter> parameters = fit.model().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      for (int j = 0; j < parameters.size(); j++) {
        assertEquals(
            fit.correlation(parameters.get(i).name(), parameters.get(j).name()),
            fit.correlations()[i][j],
            1e-9);
      }
    }
  }

  @Test
  void reproducesTable4() throws IOException {
    Map<String, List<Object>> ours = new HashMap<>();
    Fixtures.table(Fixtures.estimate(skipjack()), "observed-expected")
        .rows()
        .forEach(row -> ours.put(row.get(0) + "," + row.get(1) + "," + row.get(2), row));
    List<String> printed = Files.readAllLines(Path.of("test", "table4.csv"));
    assertEquals(101, printed.size());
    for (String line : printed.subList(1, printed.size())) {
      String[] cells = line.split(",");
      List<Object> row = ours.get(cells[0] + "," + cells[1] + "," + cells[2]);
      assertEquals(Integer.valueOf(cells[3]), row.get(3), line);
      double expected = Double.parseDouble(cells[4]);
      assertEquals(expected, ((Number) row.get(4)).doubleValue(), 0.01 + 0.02 * expected, line);
      assertEquals(Double.parseDouble(cells[5]), ((Number) row.get(5)).doubleValue(), 0.1, line);
    }
  }

  @Test
  void parametricErrorsAgreeWithTheHessian() throws IOException {
    for (String error : List.of("poisson", "multinomial", "negative-binomial")) {
      Settings settings = Fixtures.with(skipjack(), "error", error);
      double hessian =
          Fixtures.parameter(Fixtures.estimate(settings), "p[PNG>PNG]").se();
      double drawn = Fixtures.parameter(
              Fixtures.estimate(settings, "uncertainty", "parametric"), "p[PNG>PNG]")
          .se();
      assertEquals(1, drawn / hessian, 0.3, error);
    }
  }
}

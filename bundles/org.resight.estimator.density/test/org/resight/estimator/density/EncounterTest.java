package org.resight.estimator.density;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.resight.estimator.density.Surveys.assertRefused;
import static org.resight.estimator.density.Surveys.assertWarns;
import static org.resight.estimator.density.Surveys.cells;
import static org.resight.estimator.density.Surveys.flat;
import static org.resight.estimator.density.Surveys.numbers;
import static org.resight.estimator.density.Surveys.parameter;
import static org.resight.estimator.density.Surveys.run;
import static org.resight.estimator.density.Surveys.simulated;
import static org.resight.estimator.density.Surveys.table;
import static org.resight.estimator.density.Surveys.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

class EncounterTest {
  private static final String HABITATS = """
      Sample.Label,Effort,distance,habitat,depth,longitude
      a,2,10,reef,5,178 a,2,30,reef,5,178 a,2,15,reef,5,178 b,1,,reef,9,179
      c,4,20,sand,20,-179 d,2,45,sand,30,-178 e,4,,sand,40,-177
      """;

  private static Settings onGrid(String survey, String grid) {
    return with(flat(survey), "uncertainty=none")
        .with(DensityOptions.GRID, table(Survey.GRID, grid));
  }

  @Test
  void aFactorPredictsTheRateOfEachLevel() {
    Result result = run(onGrid(HABITATS, "Area,habitat 10,sand 3,reef"), "formula=habitat");
    double strip = 2 * parameter(result, "half-normal", "esw").value() / 1000;
    assertEquals((10 * 2 / 10.0 + 3 * 3 / 3.0) / strip, result.summary("groups-on-grid"), 1e-6);
    assertEquals(Math.log(0.2), parameter(result, "encounter", "habitat[sand]").value(), 1e-6);
    assertEquals(
        List.of("half-normal", "encounter"),
        result.models().stream().map(FittedModel::name).toList());
  }

  @Test
  void aLevelWithoutSightingsIsFlagged() {
    Result result = run(flat(HABITATS + " f,3,,weed,7,179"), "formula=habitat");
    assertEquals(
        Set.of(Flag.BOUNDARY), parameter(result, "encounter", "habitat[weed]").flags());
    assertEquals(Set.of(), parameter(result, "encounter", "habitat[sand]").flags());
    assertWarns("practically 0", result);
  }

  @Test
  void unusableCovariatesAreNamed() {
    assertRefused(
        "row 3, column habitat", onGrid(HABITATS, "Area,habitat 1,sand 1,mud"), "formula=habitat");
    assertRefused(
        "grid has no column 'depth'", onGrid(HABITATS, "Area,habitat 1,sand"), "formula=depth");
    assertRefused("'4o' is not a number", flat(HABITATS.replace(",40,", ",4o,")), "formula=depth");
    assertRefused("row 8, column depth", flat(HABITATS.replace(",40,", ",,")), "formula=depth");
    assertRefused(
        "log(depth) has no value", flat(HABITATS.replace(",40,", ",0,")), "formula=log(depth)");
    assertRefused(
        "of the same segment", flat(HABITATS.replace("30,reef,5", "30,reef,6")), "formula=depth");
  }

  @Test
  void aSurveyMayCrossTheDateLine() {
    String moved = HABITATS
        .replace("-179", "11")
        .replace("-178", "12")
        .replace("-177", "13")
        .replace("178", "8")
        .replace("179", "9");
    Result crossing =
        run(onGrid(HABITATS, "Area,longitude 1,178.5 1,-177.5 1,-170"), "formula=longitude");
    assertEquals(
        run(onGrid(moved, "Area,longitude 1,8.5 1,12.5 1,20"), "formula=longitude")
            .summary("abundance"),
        crossing.summary("abundance"),
        1e-6);
    assertEquals(List.of("no", "no", "yes"), cells(crossing, "predictions", "extrapolated"));
    assertEquals(-177.5, numbers(crossing, "predictions", "longitude")[1]);
  }

  @Test
  void aGridWithItsOwnMonthsIsNotCountedTwice() {
    Result once = run(onGrid(HABITATS, "Area,depth 1,10 2,25"), "formula=depth");
    Result twice =
        run(onGrid(HABITATS, "Area,depth,month 1,10,4 2,25,4 1,10,5 2,25,5"), "formula=depth");
    assertEquals(once.summary("abundance"), twice.summary("abundance"), 1e-9);
    assertEquals(List.of("4", "5"), cells(twice, "grid-abundance", "month"));
  }

  @Test
  void cellsOutsideTheHullAreExtrapolated() {
    Variable x = Variable.of("x");
    Variable y = Variable.of("y");
    Frame triangle = new Frame(
        4, Map.of(x, new double[] {0, 4, 0, 1}, y, new double[] {0, 0, 400, 100}), Map.of());
    Frame cells = new Frame(
        4, Map.of(x, new double[] {1, 2, 3, 5}, y, new double[] {50, 200, 300, 0}), Map.of());
    assertArrayEquals(
        new boolean[] {false, false, true, true},
        Extrapolation.of(Formula.parse("lo(x, y)").terms(), triangle, cells));
    assertArrayEquals(
        new boolean[] {false, false, false, true},
        Extrapolation.of(Formula.parse("x + y").terms(), triangle, cells));
  }

  private static Result selected(Settings survey, String... more) {
    return run(
        with(
            survey,
            "formula=factor(month) + lo(longitude, latitude)",
            "select=qbic",
            "uncertainty=none",
            "key=half-normal"),
        more);
  }

  @Test
  void aMigrationIsSelectedAndMapped() {
    Result result = selected(simulated(4), "span-search=true");
    assertTrue(
        result.summary().get("formula").toString().contains("lo(month, latitude"),
        result.summary().toString());
    double[] densities = numbers(result, "predictions", "density");
    double last = 0;
    for (int month = 1; month <= 6; month++) {
      String name = "density-map-" + month;
      Figure map = result.figures().stream()
          .filter(figure -> figure.name().equals(name))
          .findFirst()
          .orElseThrow();
      Layer.Cells layer = (Layer.Cells) map.layers().get(0);
      assertEquals(StatUtils.min(densities), layer.lowest(), name);
      assertEquals(StatUtils.max(densities), layer.highest(), name);
      List<Layer.Cell> surface = layer.cells();
      double centre =
          surface.stream().mapToDouble(cell -> cell.y() * cell.value()).sum()
              / surface.stream().mapToDouble(Layer.Cell::value).sum();
      assertTrue(centre > last + 0.2, name);
      assertEquals(0.5, surface.get(0).width(), 1e-9);
      last = centre;
    }
    double[] index = Arrays.copyOf(numbers(result, "predictions", "index"), 400);
    assertEquals(0, StatUtils.mean(index), 1e-9);
    assertEquals(1, StatUtils.variance(index), 1e-9);
  }

  @Test
  void anEvenPopulationNeedsNoTerms() {
    assertEquals("1", selected(simulated(4, "band=1000")).summary().get("formula"));
  }

  @Test
  void dispersionTestFindsPatternThatTheModelLacks() {
    Settings survey =
        with(simulated(6, "band=1.2", "animals=100000"), "uncertainty=none", "key=half-normal");
    Result constant = run(survey, "formula=1");
    assertTrue(numbers(constant, "dispersion", "p")[0] < 0.001);
    assertWarns("times as much as Poisson", constant);
    Result even = run(simulated(6, "band=1000"), "formula=1", "uncertainty=none");
    assertTrue(numbers(even, "dispersion", "p")[0] > 0.05);
    assertEquals(1, numbers(even, "dispersion", "dispersion")[0], 0.15);
  }
}

package org.resight.estimator.density;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.resight.estimator.density.Surveys.assertRefused;
import static org.resight.estimator.density.Surveys.assertWarns;
import static org.resight.estimator.density.Surveys.flat;
import static org.resight.estimator.density.Surveys.numbers;
import static org.resight.estimator.density.Surveys.parameter;
import static org.resight.estimator.density.Surveys.run;
import static org.resight.estimator.density.Surveys.simulated;
import static org.resight.estimator.density.Surveys.table;
import static org.resight.estimator.density.Surveys.with;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.data.Survey;

class DesignTest {
  // Labels repeat across strata, north 2 has no sighting, and south 3 loses its own to truncation.
  private static final String STRATA = """
      Region.Label,Area,Sample.Label,Effort,distance,size
      north,100,1,2,10,1 north,100,1,2,30,3 north,100,2,3,,
      south,300,1,1,5,2 south,300,2,4,20,1 south,300,2,4,45,1 south,300,3,5,2000,9
      """;

  private static Settings split(String sightings, String segments) {
    return with(
            Settings.EMPTY, "distance-unit=m", "effort-unit=km", "area-unit=km2", "key=half-normal")
        .with(DensityOptions.SIGHTINGS, table(Survey.SIGHTINGS, sightings))
        .with(DensityOptions.SEGMENTS, table(Survey.SEGMENTS, segments));
  }

  @Test
  void strataMatchAHandCalculation() {
    Result result = run(flat(STRATA), "truncation=1000");
    double[] squares = {100, 900, 25, 400, 2025};
    double variance = StatUtils.mean(squares);
    double strip = 2 * Math.sqrt(variance * Math.PI / 2) / 1000;
    double north = 100 * 4 / (5 * strip);
    double south = 300 * 4 / (10 * strip);
    assertArrayEquals(
        new double[] {north, south, north + south}, numbers(result, "abundance", "estimate"), 0.02);
    // The score of log scale is x² / σ² - 1, and each transect's residual is its animals less their
    // share.
    double squaredCv =
        1 / Arrays.stream(squares).map(x -> Math.pow(x / variance - 1, 2)).sum();
    double ofNorth = Math.pow(100 / (5 * strip), 2) * 2 * (2.4 * 2.4 + 2.4 * 2.4);
    double ofSouth = Math.pow(300 / (10 * strip), 2) * 1.5 * (1.6 * 1.6 + 0.4 * 0.4 + 2 * 2);
    assertEquals(
        Math.sqrt(ofNorth + north * north * squaredCv),
        numbers(result, "abundance", "SE")[0],
        0.05);
    assertEquals(
        Math.sqrt(ofNorth + ofSouth + Math.pow(north + south, 2) * squaredCv),
        result.summary("abundance-se"),
        0.05);
    assertEquals(15, result.summary("effort"));
    assertEquals(1, result.summary("truncated-sightings"));
  }

  @Test
  void twoTablesGiveTheFlatFilesResult() {
    String segments =
        "Region.Label,Area,Sample.Label,Effort north,100,1,2 north,100,2,3 south,300,1,1 south,300,2,4 south,300,3,5";
    Result result = run(split(
        "Region.Label,Sample.Label,distance,size north,1,10,1 north,1,30,3 south,1,5,2 south,2,20,1 south,2,45,1 south,3,2000,9",
        segments));
    assertEquals(run(flat(STRATA)), result);
    assertRefused("Region.Label column", split("Sample.Label,distance 1,10 3,20 3,30", segments));
  }

  @Test
  void unitsConvertAndAnAbsurdOneIsQueried() {
    double plain = run(flat(STRATA), "truncation=100").summary("abundance");
    Result other =
        run(flat(STRATA), "truncation=100", "distance-unit=ft", "effort-unit=nmi", "area-unit=ha");
    assertEquals(plain / 0.3048 / 1.852 / 100, other.summary("abundance"), 1e-6);
    assertWarns("Check --distance-unit", run(flat(STRATA), "area-unit=m2"));
    assertRefused(
        "--area-unit",
        with(Settings.EMPTY, "distance-unit=m", "effort-unit=km")
            .with(DensityOptions.DATA, table(Survey.FLAT_FILE, STRATA)));
  }

  @Test
  void withoutAnAreaThereIsDensityButNoAbundance() {
    Result result =
        run(flat(STRATA.replace(",100,", ",0,").replace(",300,", ",0,")), "truncation=1000");
    assertEquals(
        8 / (15 * 2 * parameter(result, "half-normal", "esw").value() / 1000),
        result.summary("density"),
        1e-9);
    assertFalse(result.summary().containsKey("abundance"));
  }

  @Test
  void badRowsAreNamedAndSkippedOnlyOnRequest() {
    assertRefused("row 3, column Effort", flat(STRATA.replace("1,2,30", "1,7,30")));
    assertRefused("row 4, column Area", flat(STRATA.replace("100,2,3", "200,2,3")));
    Settings sizeless = flat(STRATA.replace("1,5,2 ", "1,5, "));
    assertRefused("row 5, column size", sizeless);
    Result skipped = run(sizeless, "skip-bad-rows=true");
    assertEquals(5, skipped.summary("sightings"));
    assertEquals(15, skipped.summary("effort"));
    String seen = "object,Sample.Label,distance 1,a,10 2,a,20 3,b,30";
    assertRefused("row 4, column Sample.Label", split(seen, "Sample.Label,Effort a,1 c,1"));
    assertRefused("row 4, column Sample.Label", split(seen, "Sample.Label,Effort a,1 b,0"));
    assertRefused("also the label of row 2", split(seen, "Sample.Label,Effort a,1 b,1 a,2"));
    assertRefused("repeats the sighting", split(seen + " 3,b,30", "Sample.Label,Effort a,1 b,1"));
  }

  @Test
  void optionsThatCannotBeHonouredAreRefused() {
    Settings survey = flat(STRATA);
    assertRefused("clustering", survey, "uncertainty=parametric");
    assertRefused("must name a detection model", survey, "models=hazard-rate");
    assertRefused("at least 3 sightings", survey, "truncation=11");
    assertRefused("needs a --formula", survey, "select=qbic");
    assertRefused("needs a --grid", survey, "by=month");
    assertRefused("no smooth terms", survey, "covariates=s(size)");
    assertRefused("has no column 'depth'", survey, "formula=depth");
    assertRefused(
        "either as one flat file",
        simulated(1).with(DensityOptions.DATA, survey.get(DensityOptions.DATA)));
  }

  @Test
  void analyticBootstrapAndJackknifeErrorsAgree() {
    Settings survey = with(simulated(3, "beaufort-effect=-0.3"), "key=half-normal", "formula=1");
    double analytic = numbers(run(survey, "uncertainty=hessian"), "abundance", "SE")[0];
    for (String method : List.of("bootstrap", "jackknife")) {
      Result result = run(survey, "uncertainty=" + method);
      assertEquals(1, numbers(result, "abundance", "SE")[0] / analytic, 0.2, method);
      assertTrue(result.summary().get("interval-method").toString().contains("120 transects"));
    }
  }
}

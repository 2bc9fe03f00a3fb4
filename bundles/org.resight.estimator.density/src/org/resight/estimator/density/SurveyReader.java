package org.resight.estimator.density;

import static org.resight.estimator.density.DensityOptions.AREA_UNIT;
import static org.resight.estimator.density.DensityOptions.DATA;
import static org.resight.estimator.density.DensityOptions.SEGMENTS;
import static org.resight.estimator.density.DensityOptions.SIGHTINGS;
import static org.resight.estimator.density.DensityOptions.require;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.data.AreaUnit;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Variable;

/** Checks a flat file, or sightings and segments, and joins them into a survey. */
final class SurveyReader {
  private static final Map<String, String> UNSUPPORTED = new TreeMap<>(Map.of(
      "distbegin", "distances are analysed as exact, not in bins",
      "detected", "every row counts as a sighting by a single observer",
      "Multiplier", "no multiplier is applied to density or abundance",
      "Sample.Fraction", "both sides of every line count as searched"));

  private final Run run;
  private final Result.Builder result;
  private final boolean flat;

  SurveyReader(Run run, Result.Builder result) {
    this.run = run;
    this.result = result;
    flat = run.find(DATA).isPresent();
    long tables = Stream.of(SIGHTINGS, SEGMENTS)
        .flatMap(option -> run.find(option).stream())
        .count();
    require(
        tables == (flat ? 0 : 2),
        "Give the survey either as one flat file, with " + DATA + ", or as both " + SIGHTINGS
            + " and " + SEGMENTS + ".");
  }

  /** Tells whether a table has a column that is not wholly blank. */
  static boolean isFilled(Records table, Role role) {
    return table.has(role)
        && IntStream.range(0, table.size()).anyMatch(i -> !table.column(role).isMissing(i));
  }

  SurveyData read() {
    Records given = run.get(flat ? DATA : SEGMENTS);
    List<Variable> variables = Stream.of(DensityOptions.FORMULA, DensityOptions.CANDIDATES)
        .flatMap(option -> run.find(option).stream())
        .flatMap(formula -> new Covariates(given).resolve(formula).variables().stream())
        .toList();
    Records rows = run.without(given, SegmentChecks.problems(given, variables, flat));
    int[] first = SegmentChecks.firstRows(rows);
    Records listed = rows.filter(i -> first[i] == i);
    Records segments = listed.filter(i -> listed.numbers(Survey.EFFORT).value(i) > 0);
    require(segments.size() > 0, given.source() + " has no segment with any effort.");
    if (segments.size() < listed.size()) {
      result.warning((listed.size() - segments.size())
          + " segments have an Effort of 0, and are left out as not surveyed.");
    }
    SightingChecks checks =
        new SightingChecks(segments, run.find(DensityOptions.COVARIATES).orElse(Formula.CONSTANT));
    Records seen = flat ? sightingsOfFlatFile(rows) : run.get(SIGHTINGS);
    Records sightings = run.without(seen, checks.problems(seen));
    warnOfUnsupported(given);
    warnOfUnsupported(seen);
    Transects transects = Transects.of(segments);
    double[] areas = areas(segments, transects);
    Records conditions = checks.conditions(sightings);
    return new SurveyData(
        segments,
        sightings,
        checks.segmentOf(sightings),
        isFilled(sightings, Survey.SIZE)
            ? sightings.numbers(Survey.SIZE).values()
            : DoubleStream.generate(() -> 1).limit(sightings.size()).toArray(),
        transects,
        areas,
        conditions,
        rows,
        run.get(DensityOptions.DISTANCE_UNIT),
        run.get(DensityOptions.EFFORT_UNIT),
        areas.length > 0 || run.find(DensityOptions.GRID).isPresent()
            ? run.get(AREA_UNIT)
            : run.find(AREA_UNIT).orElse(AreaUnit.SQUARE_KILOMETRE));
  }

  private Records sightingsOfFlatFile(Records rows) {
    NumberColumn distances = rows.numbers(Survey.DISTANCE);
    int[] first = SegmentChecks.firstRows(rows);
    int[] rowsOfSegment = new int[rows.size()];
    Arrays.stream(first).forEach(i -> rowsOfSegment[i]++);
    int[] doubtful = IntStream.range(0, rows.size())
        .filter(distances::isMissing)
        .filter(i -> rowsOfSegment[first[i]] > 1
            || rows.has(Survey.SIZE) && rows.numbers(Survey.SIZE).value(i) > 0)
        .toArray();
    if (doubtful.length > 0) {
      result.warning(
          doubtful.length + " rows without a distance (the first is row "
              + rows.row(doubtful[0])
              + ") have a group size or share their transect with other rows. They do not count as sightings; if they were, density is too low.");
    }
    return rows.filter(i -> !distances.isMissing(i));
  }

  private void warnOfUnsupported(Records table) {
    UNSUPPORTED.forEach((header, consequence) -> table
        .find(header)
        .ifPresent(column ->
            result.warning("Column " + column.header() + " is not used: " + consequence + ".")));
  }

  private double[] areas(Records segments, Transects transects) {
    if (!isFilled(segments, Survey.AREA)) {
      return new double[0];
    }
    double[] areas = new double[transects.strata().size()];
    for (int i = 0; i < segments.size(); i++) {
      double area = segments.numbers(Survey.AREA).value(i);
      int stratum = transects.stratum()[transects.ofSegment()[i]];
      if (area > 0 && areas[stratum] > 0 && area != areas[stratum]) {
        result.warning(
            "Column " + segments.column(Survey.AREA).header() + " of " + segments.source()
                + " varies within a stratum, so it is not taken as the stratum's area and there is no design-based abundance.");
        return new double[0];
      }
      areas[stratum] = area > 0 ? area : areas[stratum];
    }
    if (StatUtils.min(areas) > 0) {
      return areas;
    }
    result.warning(
        "Not every stratum has an area above 0, so density is estimated by design but abundance is not.");
    return new double[0];
  }
}

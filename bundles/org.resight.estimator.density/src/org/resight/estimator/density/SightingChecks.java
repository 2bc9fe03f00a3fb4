package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.data.TextColumn;
import org.resight.estimator.density.internal.gam.Formula;

/** Joins sightings to their segments and detection covariates, and objects to those that fail. */
final class SightingChecks {
  private static final int UNKNOWN = -1;
  private static final int AMBIGUOUS = -2;

  private final Records segments;
  private final Formula covariates;

  SightingChecks(Records segments, Formula covariates) {
    this.segments = segments;
    this.covariates = covariates;
  }

  /** Returns the index of each sighting's segment, or a negative number. */
  int[] segmentOf(Records sightings) {
    boolean stratified = SurveyReader.isFilled(sightings, Survey.REGION)
        && SurveyReader.isFilled(segments, Survey.REGION);
    Map<List<String>, Integer> indices = new HashMap<>();
    for (int i = 0; i < segments.size(); i++) {
      indices.merge(SegmentChecks.label(segments, i, stratified), i, (one, other) -> AMBIGUOUS);
    }
    return IntStream.range(0, sightings.size())
        .map(i -> indices.getOrDefault(SegmentChecks.label(sightings, i, stratified), UNKNOWN))
        .toArray();
  }

  List<Problem> problems(Records sightings) {
    List<Problem> problems = new ArrayList<>(repeats(sightings));
    int[] segmentOf = segmentOf(sightings);
    boolean sized = SurveyReader.isFilled(sightings, Survey.SIZE);
    for (int i = 0; i < sightings.size(); i++) {
      if (segmentOf[i] < 0) {
        problems.add(sightings.problem(
            i,
            Survey.SAMPLE,
            "'" + sightings.text(Survey.SAMPLE).text(i)
                + (segmentOf[i] == AMBIGUOUS
                    ? "' is a segment in several strata. Give the sightings a Region.Label column."
                    : "' is not a segment with effort in " + segments.source()
                        + ". Correct the label, or add the segment's effort.")));
      }
      if (sized && !(sightings.numbers(Survey.SIZE).value(i) > 0)) {
        problems.add(sightings.problem(
            i, Survey.SIZE, "a sighting needs a group size above 0. Give the best estimate."));
      }
    }
    Records conditions = conditions(sightings.filter(i -> segmentOf[i] >= 0));
    Covariates coding = new Covariates(conditions);
    problems.addAll(coding.problems(conditions, coding.resolve(covariates).variables()));
    problems.sort(Comparator.comparingInt(Problem::row));
    return problems;
  }

  /** One group listed twice, as by two observers, would be counted twice. */
  private static List<Problem> repeats(Records sightings) {
    if (!sightings.has(Survey.OBJECT)) {
      return List.of();
    }
    TextColumn objects = sightings.text(Survey.OBJECT);
    int[] first = SegmentChecks.firstRows(
        sightings,
        i -> List.of(
            SegmentChecks.label(sightings, i, sightings.has(Survey.REGION)),
            objects.code(i),
            sightings.numbers(Survey.DISTANCE).value(i)));
    return IntStream.range(0, sightings.size())
        .filter(i -> first[i] != i && !objects.isMissing(i))
        .mapToObj(i -> sightings.problem(
            i,
            Survey.OBJECT,
            "'" + objects.text(i) + "' repeats the sighting in row " + sightings.row(first[i])
                + ". Keep one row for each group."))
        .toList();
  }

  /** Returns the sightings with each detection covariate that they lack taken from their segments. */
  Records conditions(Records sightings) {
    Records.Builder joined = Records.builder(sightings.source())
        .rows(IntStream.range(0, sightings.size()).map(sightings::row).toArray());
    sightings.roles().forEach(role -> joined.column(role, sightings.column(role)));
    sightings.columns().stream().skip(sightings.roles().size()).forEach(joined::other);
    covariates.variables().stream()
        .filter(variable -> sightings.find(variable.column()).isEmpty())
        .flatMap(variable -> segments.find(variable.column()).stream())
        .forEach(column -> joined.other(column.select(segmentOf(sightings))));
    return joined.build();
  }
}

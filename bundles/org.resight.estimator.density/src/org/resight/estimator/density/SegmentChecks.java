package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.Column;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Variable;

/** Objections to the rows that describe segments. In a flat file, several rows describe each. */
final class SegmentChecks {
  private SegmentChecks() {}

  /** Returns the label of a row's segment, with that of its stratum if asked. */
  static List<String> label(Records table, int row, boolean stratified) {
    return List.of(
        stratified ? table.text(Survey.REGION).text(row) : "",
        table.text(Survey.SAMPLE).text(row));
  }

  /** Returns, for each row, the first row of the same segment. */
  static int[] firstRows(Records table) {
    return firstRows(table, i -> label(table, i, table.has(Survey.REGION)));
  }

  static int[] firstRows(Records table, IntFunction<Object> key) {
    Map<Object, Integer> firsts = new HashMap<>();
    return IntStream.range(0, table.size())
        .map(i -> firsts.computeIfAbsent(key.apply(i), any -> i))
        .toArray();
  }

  static List<Problem> problems(Records table, List<Variable> variables, boolean flat) {
    Covariates covariates = new Covariates(table);
    List<Problem> problems = new ArrayList<>(covariates.problems(table, variables));
    int[] first = firstRows(table);
    boolean stratified = SurveyReader.isFilled(table, Survey.REGION);
    for (int i = 0; i < table.size(); i++) {
      if (stratified && table.text(Survey.REGION).isMissing(i)) {
        problems.add(table.problem(i, Survey.REGION, "the stratum is missing. Fill it in."));
      } else if (!flat && first[i] != i) {
        problems.add(table.problem(
            i,
            Survey.SAMPLE,
            "'" + table.text(Survey.SAMPLE).text(i) + "' is also the label of row "
                + table.row(first[i]) + ". Give each segment of a stratum its own label."));
      }
    }
    if (flat) {
      Stream.concat(
              Stream.of(Survey.EFFORT, Survey.TRANSECT).filter(table::has).map(table::column),
              variables.stream().map(variable -> covariates.column(table, variable)))
          .distinct()
          .forEach(
              column -> problems.addAll(
                  disagreements(
                      table,
                      column,
                      first,
                      "segment. Give every row of a segment the same value, and each visit its own Sample.Label.")));
      problems.addAll(areaProblems(table, stratified));
    }
    problems.sort(Comparator.comparingInt(Problem::row));
    return problems;
  }

  private static List<Problem> areaProblems(Records table, boolean stratified) {
    if (!table.has(Survey.AREA)) {
      return List.of();
    }
    Records given = table.filter(i -> !table.column(Survey.AREA).isMissing(i));
    return disagreements(
        given,
        given.column(Survey.AREA),
        firstRows(given, i -> label(given, i, stratified).get(0)),
        "stratum. Give every row of a stratum its whole area.");
  }

  /** Tells whether the rows that describe segments give each of them one value of a covariate. */
  static boolean describesSegments(Records rows, Column column) {
    return IntStream.range(0, rows.size()).noneMatch(column::isMissing)
        && disagreements(rows, column, firstRows(rows), "").isEmpty();
  }

  /** Lists the cells that differ from the cell in their group's first row. */
  private static List<Problem> disagreements(
      Records table, Column column, int[] first, String ending) {
    return IntStream.range(0, table.size())
        .filter(i -> first[i] != i && !column.text(i).equals(column.text(first[i])))
        .mapToObj(i -> new Problem(
            table.source(),
            table.row(i),
            column.header(),
            "'" + column.text(i) + "' differs from '" + column.text(first[i]) + "' in row "
                + table.row(first[i]) + " of the same " + ending))
        .toList();
  }
}

package org.resight.estimator.density;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Run;
import org.resight.data.Column;
import org.resight.data.NumberColumn;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.estimator.density.internal.gam.Variable.Transform;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/**
 * The cells in which density is predicted. A grid is predicted in slices, such as months: either it
 * has that column itself, or each of its cells is repeated for each value that the segments have.
 *
 * @param cells the grid's own records
 * @param by the column that makes the slices, or empty
 * @param slices their labels
 * @param cellOf the record of each predicted row
 * @param sliceOf the slice of each predicted row
 * @param frame the model's variables at each predicted row
 */
record Grid(
    Records cells, String by, List<String> slices, int[] cellOf, int[] sliceOf, Frame frame) {
  private static final int MOST_SLICES = 120;
  private static final int MOST_ROWS = 1_000_000;

  static Grid of(Run run, Formula formula, Covariates covariates) {
    Records given = run.get(DensityOptions.GRID);
    String name = run.find(DensityOptions.BY).orElse("month");
    Variable by =
        Variable.of(covariates.reference().find(name).map(Column::header).orElse(name));
    boolean inGrid = covariates.find(given, by).isPresent();
    boolean repeats = !inGrid
        && formula.variables().stream().anyMatch(variable -> variable.column().equals(by.column()));
    DensityOptions.require(
        inGrid || repeats || run.find(DensityOptions.BY).isEmpty(),
        DensityOptions.BY + " names '" + name + "', which is neither in the model (" + formula
            + ") nor a column of " + given.source() + ".");
    List<Variable> own = formula.variables().stream()
        .filter(variable -> !(repeats && variable.column().equals(by.column())))
        .toList();
    Records cells = run.without(
        given, problems(given, own, inGrid ? Optional.of(by) : Optional.empty(), covariates));
    DensityOptions.require(
        StatUtils.sum(cells.numbers(Survey.AREA).values()) > 0,
        cells.source() + " has no cell with an area above 0.");
    Frame frame = covariates.frame(cells, own);
    int[] each = IntStream.range(0, cells.size()).toArray();
    if (!inGrid && !repeats) {
      return new Grid(cells, "", List.of(""), each, new int[each.length], frame);
    }
    Column column = covariates.column(inGrid ? cells : covariates.reference(), by);
    List<String> slices = Covariates.distinct(column);
    DensityOptions.require(
        slices.size() <= MOST_SLICES
            && (inGrid || (long) slices.size() * cells.size() <= MOST_ROWS),
        "Column " + column.header() + " has " + slices.size()
            + " values, but a grid is predicted for at most " + MOST_SLICES + ", and for "
            + MOST_ROWS + " cells in all. Give the grid that column, with the values wanted.");
    int[] sliceOf = IntStream.range(0, column.size())
        .map(i -> slices.indexOf(column.text(i)))
        .toArray();
    Grid plain = new Grid(cells, column.header(), slices, each, sliceOf, frame);
    return inGrid ? plain : plain.repeated(formula, covariates, column);
  }

  private static List<Problem> problems(
      Records grid, List<Variable> variables, Optional<Variable> by, Covariates covariates) {
    for (Variable variable : variables) {
      DensityOptions.require(
          covariates.find(grid, variable).isPresent(),
          grid.source() + " has no column '" + variable.column()
              + "', which the model uses. Add it, or predict for each of its values with "
              + DensityOptions.BY + " " + variable.column() + ".");
    }
    Set<Problem> problems = new LinkedHashSet<>(covariates.problems(grid, variables));
    by.map(variable -> covariates.column(grid, variable).header())
        .ifPresent(header -> problems.addAll(
            new Covariates(grid).problems(grid, List.of(new Variable(header, Transform.FACTOR)))));
    return List.copyOf(problems);
  }

  /** Repeats the cells for each value of a column of the segments, whose slices {@link #sliceOf} holds. */
  private Grid repeated(Formula formula, Covariates covariates, Column ofSegments) {
    int size = cells.size();
    int[] rows = IntStream.range(0, size * slices.size()).map(i -> i % size).toArray();
    int[] slice = IntStream.range(0, rows.length).map(i -> i / size).toArray();
    int[] example = new int[slices.size()];
    IntStream.range(0, ofSegments.size()).forEach(i -> example[sliceOf[i]] = i);
    Frame fromSegments = covariates
        .frame(covariates.reference(), formula.variables())
        .select(Arrays.stream(slice).map(s -> example[s]).toArray());
    Map<Variable, double[]> columns = new LinkedHashMap<>(fromSegments.columns());
    columns.putAll(frame.select(rows).columns());
    return new Grid(
        cells, by, slices, rows, slice, new Frame(rows.length, columns, fromSegments.levels()));
  }

  double area(int row) {
    return cells.numbers(Survey.AREA).value(cellOf[row]);
  }

  /** Sums a value per unit area over the cells of each slice. */
  double[] totals(IntToDoubleFunction perArea) {
    NumberColumn areas = cells.numbers(Survey.AREA);
    double[] totals = new double[slices.size()];
    for (int i = 0; i < cellOf.length; i++) {
      totals[sliceOf[i]] += areas.value(cellOf[i]) * perArea.applyAsDouble(i);
    }
    return totals;
  }

  /** Returns the predicted rows of one slice. */
  int[] rows(int slice) {
    return IntStream.range(0, sliceOf.length).filter(i -> sliceOf[i] == slice).toArray();
  }

  /** Names the groups and the animals on the grid, averaged over slices, and then the animals in each slice. */
  List<Quantity> quantities() {
    return Stream.concat(
            Stream.of(
                new Quantity("groups-on-grid", "groups", Range.POSITIVE),
                new Quantity("abundance", "animals", Range.POSITIVE)),
            slices.stream()
                .map(slice -> new Quantity("abundance[" + slice + "]", "animals", Range.POSITIVE)))
        .toList();
  }

  double[] values(Gam gam, double groupSize) {
    double[] logs = gam.predict(frame);
    double[] groups = totals(i -> Math.exp(logs[i]));
    double mean = StatUtils.sum(groups) / groups.length;
    return DoubleStream.concat(
            DoubleStream.of(mean, mean * groupSize), Arrays.stream(groups).map(n -> n * groupSize))
        .toArray();
  }
}

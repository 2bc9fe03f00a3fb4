package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.inference.Estimate;

/** The abundance on the grid, and the table of its cells. */
final class GridReport {
  private static final double NOTABLE_SHARE = 0.05;

  private final Grid grid;
  private final Sample sample;
  private final double groupSize;
  private final double[] logs;
  private final double[] index;
  private final boolean[] extrapolated;

  GridReport(Grid grid, Gam gam, Sample sample, double groupSize) {
    this.grid = grid;
    this.sample = sample;
    this.groupSize = groupSize;
    logs = gam.predict(grid.frame());
    extrapolated = Extrapolation.of(gam.formula().terms(), gam.frame(), grid.frame());
    index = new double[logs.length];
    for (int slice = 0; slice < grid.slices().size(); slice++) {
      int[] rows = grid.rows(slice);
      double[] own = Frame.pick(logs, rows);
      double mean = StatUtils.mean(own);
      double spread = Math.sqrt(StatUtils.variance(own));
      Arrays.stream(rows).forEach(i -> index[i] = spread > 1e-9 ? (logs[i] - mean) / spread : 0);
    }
  }

  /** Reports the estimates of {@link Grid#quantities}. */
  void add(List<Estimate> estimates, Result.Builder result) {
    Estimate abundance = estimates.get(1);
    Estimates.summarise(result, abundance);
    if (!abundance.method().isEmpty()) {
      result.summary("interval-method", abundance.method());
    }
    result.summary("groups-on-grid", estimates.get(0).value());
    if (grid.slices().size() > 1) {
      result.summary(
          "abundance-is", "the mean over " + grid.slices().size() + " values of " + grid.by());
      result.table(Estimates.table(
          "grid-abundance",
          "Animals on the grid by " + grid.by(),
          grid.by(),
          grid.slices(),
          estimates.subList(2, estimates.size())));
    }
    double share = StatUtils.sum(grid.totals(i -> extrapolated[i] ? Math.exp(logs[i]) : 0))
        / StatUtils.sum(grid.totals(i -> Math.exp(logs[i])));
    result.summary("extrapolated-share", share);
    if (!(share <= NOTABLE_SHARE)) {
      result.warning(
          Numbers.rounded(100 * share, 2)
              + "% of the abundance is in cells outside the conditions that were surveyed, where the model only extrapolates. They are marked in the maps and in the grid table.");
    }
    if (!abundance.method().isEmpty()
        && !(abundance.se() < (abundance.upper() - abundance.lower()) / 2)) {
      result.warning(
          "A few replicates gave far more animals than the rest, so the standard error of abundance is unreliable. Report the interval, or use a smoother model or a grid nearer to the transects.");
    }
    DesignReport.warnOfCoverage(sample, StatUtils.max(grid.totals(i -> 1)), "grid", result);
    result.table(cells());
    Maps.of(grid, sample, extrapolated)
        .ifPresent(maps -> maps.add(
            Arrays.stream(logs).map(log -> groupSize * Math.exp(log)).toArray(), index, result));
  }

  private ResultTable cells() {
    Records cells = grid.cells();
    List<Role> positions = Stream.of(Survey.LONGITUDE, Survey.LATITUDE, Survey.X, Survey.Y)
        .filter(cells::has)
        .toList();
    List<String> columns = new ArrayList<>(List.of("row"));
    positions.forEach(role -> columns.add(role.name()));
    boolean sliced = !grid.by().isEmpty();
    if (sliced) {
      columns.add(grid.by());
    }
    columns.addAll(List.of("area", "density", "index", "groups", "animals", "extrapolated"));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < logs.length; i++) {
      int cell = grid.cellOf()[i];
      List<Object> row = new ArrayList<>(List.of(cells.row(cell)));
      positions.forEach(role -> row.add(cells.numbers(role).value(cell)));
      if (sliced) {
        row.add(grid.slices().get(grid.sliceOf()[i]));
      }
      double perArea = Math.exp(logs[i]);
      double groups = perArea * grid.area(i);
      row.addAll(List.of(
          grid.area(i),
          perArea * groupSize,
          index[i],
          groups,
          groups * groupSize,
          extrapolated[i] ? "yes" : "no"));
      rows.add(row);
    }
    return new ResultTable(
        "predictions",
        "Predictions on the grid",
        "Row is the cell's row in the grid file. Density is in animals per "
            + sample.survey().areaUnit()
            + "; the index is log density, standardised over the cells"
            + (sliced ? " of each " + grid.by() + "." : "."),
        columns,
        rows);
  }
}

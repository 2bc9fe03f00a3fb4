package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.SharedOptions;
import org.resight.data.Numbers;
import org.resight.inference.ChiSquare;
import org.resight.inference.Fit;

/** Observed against expected recoveries, as in the paper's Table 4, and what their misfit implies. */
final class Residuals {
  /** One fitted cell. */
  record Cell(ReleaseGroup group, int index, double expected, double deviance) {
    int observed() {
      return group.counts()[index];
    }

    int lag() {
      return group.lag(index);
    }

    int step() {
      return group.start() + lag();
    }

    int area() {
      return group.area(index);
    }

    /** Returns the signed root of the deviance. */
    double residual() {
      return Math.signum(observed() - expected) * Math.sqrt(deviance);
    }
  }

  private static final int MOST_ROWS = 500_000;
  private static final double OVERDISPERSED = 1.5;
  private static final double MISSING_RECOVERIES = 10;

  private final Study study;
  private final String model;
  private final int parameters;
  private final double overdispersion;
  private final List<Cell> cells = new ArrayList<>();

  Residuals(Study study, TagModel model, Fit fit) {
    this.study = study;
    this.model = model.movement().name();
    // The many moves that end at zero take no degree of freedom from the cells that have
    // recoveries.
    parameters = (int) fit.estimates().stream()
        .limit(fit.model().parameters().size())
        .filter(estimate -> estimate.flags().isEmpty())
        .count();
    Rates rates = model.rates(fit.values());
    overdispersion = rates.overdispersion;
    List<double[]> expected = model.expected(rates);
    for (int i = 0; i < expected.size(); i++) {
      ReleaseGroup group = study.groups().get(i);
      int[] counts = group.counts();
      for (int cell = 0; cell < counts.length; cell++) {
        if (counts[cell] != ReleaseGroup.UNFITTED) {
          double mean = expected.get(i)[cell];
          cells.add(new Cell(
              group,
              cell,
              mean,
              Math.max(0, CountError.deviance(counts[cell], mean, overdispersion))));
        }
      }
    }
  }

  List<Cell> cells() {
    return cells;
  }

  void addTo(Result.Builder result) {
    double[] observed = new double[cells.size()];
    double[] expected = new double[cells.size()];
    double deviance = 0;
    int lastRecovery = 0;
    for (int i = 0; i < observed.length; i++) {
      Cell cell = cells.get(i);
      observed[i] = cell.observed();
      expected[i] = cell.expected();
      deviance += cell.deviance();
      lastRecovery = observed[i] > 0 ? Math.max(lastRecovery, cell.step()) : lastRecovery;
    }
    double dispersion = ChiSquare.dispersion(observed, expected, parameters);
    result
        .summary("cells", cells.size())
        .summary("deviance", deviance)
        .summary("dispersion", dispersion)
        .table(table());
    if (dispersion > OVERDISPERSED && overdispersion == 0) {
      result.warning(
          "Recoveries vary " + Numbers.rounded(dispersion, 2) + " times as much as model " + model
              + " expects, so Hessian, profile and parametric intervals are too narrow and AIC favours large models. Use "
              + TagOptions.ERROR + " negative-binomial or " + SharedOptions.UNCERTAINTY
              + " bootstrap, and look at the residuals.");
    }
    warnOfSilentEnd(result, lastRecovery);
  }

  private void warnOfSilentEnd(Result.Builder result, int lastRecovery) {
    double missing = 0;
    for (Cell cell : cells) {
      missing += cell.step() > lastRecovery ? cell.expected() : 0;
    }
    if (missing > MISSING_RECOVERIES) {
      result.warning(
          "No tag was recovered after " + study.timeline().label(lastRecovery)
              + ", though the study goes on to "
              + study.timeline().label(study.timeline().steps() - 1) + " and " + Math.round(missing)
              + " more were expected. If tags were no longer collected, end the tables there: those zeros inflate the loss.");
    }
  }

  private ResultTable table() {
    boolean doubles = study.groups().stream().anyMatch(group -> group.tagging().outcomes() > 1);
    boolean cut = cells.size() > MOST_ROWS;
    double least = cut
        ? cells.stream()
            .mapToDouble(Cell::deviance)
            .sorted()
            .skip(cells.size() - MOST_ROWS)
            .findFirst()
            .orElseThrow()
        : 0;
    List<Object> times = IntStream.range(0, study.timeline().steps())
        .mapToObj(study.timeline()::label)
        .toList();
    List<List<Object>> rows = new ArrayList<>();
    for (Cell cell : cells) {
      if (!cut || cell.deviance() > least) {
        String group = cell.group().origin().name();
        String area = study.areas().get(cell.area());
        Object time = times.get(cell.step());
        rows.add(
            doubles
                ? List.of(
                    group,
                    area,
                    time,
                    tags(cell),
                    cell.observed(),
                    cell.expected(),
                    cell.deviance())
                : List.of(group, area, time, cell.observed(), cell.expected(), cell.deviance()));
      }
    }
    return new ResultTable(
        "observed-expected",
        "Observed and expected recoveries under model " + model,
        "A deviance above 4 is a poor fit for one cell."
            + (cut
                ? " Of " + cells.size() + " cells, the " + rows.size()
                    + " that fit worst are listed."
                : ""),
        doubles
            ? List.of("group", "area", "time", "tags-carried", "observed", "expected", "deviance")
            : List.of("group", "area", "time", "observed", "expected", "deviance"),
        rows);
  }

  private static double tags(Cell cell) {
    return switch (cell.group().tagging()) {
      case SINGLE -> 1;
      case DOUBLE -> Double.NaN;
      case DOUBLE_RECORDED -> 1 + cell.index() % 2;
    };
  }
}

package org.resight.core;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;

/** The tables, figures and warnings of a simulation study. */
final class RecoveryReport {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_DRAWN = 100;
  private static final double NOMINAL = 0.95;
  private static final double PERCENT = 100;

  private RecoveryReport() {}

  static void add(Result.Builder result, List<Recovery> recoveries, int runs) {
    result.table(table(
        "accuracy",
        "Accuracy",
        "Bias is the mean of estimate minus truth, and RMSE the root of its mean square. Percentages are of each run's true value.",
        List.of("runs", "truth", "mean", "median", "SD", "bias", "bias %", "RMSE", "RMSE %"),
        recoveries,
        recovery -> Stream.of(accuracy(recovery))));
    result.table(table(
        "coverage",
        "Coverage of 95% intervals",
        "Coverage is the share of intervals that hold the truth. The last two columns span the middle 95% of the estimates.",
        List.of(
            "intervals",
            "coverage %",
            "mean SE",
            "mean lower",
            "mean upper",
            "flagged",
            "2.5%",
            "97.5%"),
        recoveries,
        recovery -> Stream.of(coverage(recovery))));
    result.table(table(
        "runs",
        "Every run",
        "",
        List.of("run", "truth", "estimate", "SE", "lower", "upper"),
        recoveries,
        recovery -> recovery.outcomes().stream()
            .map(run -> List.<Object>of(
                run.run(), run.truth(), run.value(), run.se(), run.lower(), run.upper()))));
    for (int i = 0; i < Math.min(MOST_FIGURES, recoveries.size()); i++) {
      result.figure(figure("recovery-" + (i + 1), recoveries.get(i)));
    }
    recoveries.forEach(recovery -> warn(result, recovery, runs));
  }

  private static ResultTable table(
      String name,
      String title,
      String caption,
      List<String> columns,
      List<Recovery> recoveries,
      Function<Recovery, Stream<List<Object>>> rows) {
    return new ResultTable(
        name,
        title,
        caption,
        Stream.concat(Stream.of("analysis", "model", "parameter"), columns.stream())
            .toList(),
        recoveries.stream()
            .flatMap(recovery -> rows.apply(recovery)
                .map(row -> Stream.<Object>concat(
                        Stream.of(recovery.analysis(), recovery.model(), recovery.parameter()),
                        row.stream())
                    .toList()))
            .toList());
  }

  private static List<Object> accuracy(Recovery recovery) {
    return List.of(
        recovery.outcomes().size(),
        recovery.mean(Recovery.Outcome::truth),
        recovery.mean(Recovery.Outcome::value),
        recovery.quantile(0.5),
        recovery.standardDeviation(),
        recovery.mean(run -> run.value() - run.truth()),
        PERCENT * recovery.mean(run -> run.value() / run.truth() - 1),
        Math.sqrt(recovery.mean(run -> Math.pow(run.value() - run.truth(), 2))),
        PERCENT * Math.sqrt(recovery.mean(run -> Math.pow(run.value() / run.truth() - 1, 2))));
  }

  private static List<Object> coverage(Recovery recovery) {
    int intervals = recovery.count(Recovery.Outcome::hasInterval);
    return List.of(
        intervals,
        PERCENT * recovery.count(Recovery.Outcome::covers) / intervals,
        recovery.mean(Recovery.Outcome::se),
        recovery.mean(Recovery.Outcome::lower),
        recovery.mean(Recovery.Outcome::upper),
        recovery.count(Recovery.Outcome::flagged),
        recovery.quantile((1 - NOMINAL) / 2),
        recovery.quantile((1 + NOMINAL) / 2));
  }

  private static Figure figure(String name, Recovery recovery) {
    List<Recovery.Outcome> drawn =
        recovery.outcomes().stream().limit(MOST_DRAWN).toList();
    return new Figure(
        name,
        recovery.parameter() + " from model " + recovery.model(),
        "Estimates and 95% intervals of " + recovery.analysis() + " in the first " + drawn.size()
            + " runs.",
        new Axis("Run", Axis.Scale.WHOLE),
        new Axis(recovery.parameter(), Axis.Scale.LINEAR),
        List.of(
            new Layer.Points(
                "estimate",
                drawn.stream()
                    .map(run -> new Layer.Point(run.run(), run.value(), run.lower(), run.upper()))
                    .toList()),
            new Layer.Line(
                "truth",
                drawn.stream()
                    .map(run -> Layer.Point.of(run.run(), run.truth()))
                    .toList())));
  }

  private static void warn(Result.Builder result, Recovery recovery, int runs) {
    String subject = recovery.analysis() + ", model " + recovery.model();
    if (recovery.outcomes().size() < runs) {
      result.warning(subject + ": " + (runs - recovery.outcomes().size()) + " of " + runs
          + " runs gave no estimate. Leaving them out flatters the design.");
    }
    int infinite = recovery.count(run -> Double.isInfinite(run.value()));
    if (infinite > 0) {
      result.warning(subject + ": " + recovery.parameter() + " was infinite in " + infinite
          + " runs, which its mean, bias and RMSE leave out.");
    }
    int intervals = recovery.count(Recovery.Outcome::hasInterval);
    int covered = recovery.count(Recovery.Outcome::covers);
    if (covered < NOMINAL * intervals - 3 * Math.sqrt(intervals * NOMINAL * (1 - NOMINAL))) {
      result.warning(subject + ": the 95% intervals of " + recovery.parameter()
          + " held the truth in only " + covered + " of " + intervals + " runs.");
    }
  }
}

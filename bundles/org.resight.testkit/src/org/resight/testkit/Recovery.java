package org.resight.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.resight.api.Result;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;

/** Compares estimates with the truth, by medians because a few estimates may be infinite. */
final class Recovery {
  private static final double STANDARD_ERRORS = 4;
  private static final double BIAS = 0.05;
  // For normal errors the standard deviation is 1.483 median absolute deviations, and the
  // standard error of a median is 1.253 times that of a mean.
  private static final double SE_PER_DEVIATION = 1.483 * 1.253;

  private record Pair(double truth, double estimate) {
    double error() {
      if (estimate == truth) {
        return 0;
      }
      return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate - truth;
    }
  }

  private final Map<String, List<Pair>> pairs = new TreeMap<>();

  void add(Map<String, Double> truth, Result result) {
    Optional<FittedModel> model = trueModel(truth, result);
    truth.forEach((name, value) -> {
      Optional<Double> estimate =
          model.flatMap(found -> found.parameter(name)).map(Estimate::value);
      if (estimate.isPresent() || result.summary().containsKey(name)) {
        pairs
            .computeIfAbsent(name, any -> new ArrayList<>())
            .add(new Pair(value, estimate.orElse(result.summary(name))));
      }
    });
  }

  List<String> failures() {
    List<String> failures = new ArrayList<>();
    boolean informative = false;
    for (Map.Entry<String, List<Pair>> entry : pairs.entrySet()) {
      List<Pair> runs = entry.getValue();
      double truth = median(runs, Pair::truth);
      double error = median(runs, Pair::error);
      double deviation = median(runs, pair -> Math.abs(pair.error() - error));
      double margin = STANDARD_ERRORS * SE_PER_DEVIATION * deviation / Math.sqrt(runs.size())
          + BIAS * Math.abs(truth);
      informative |= margin < Math.abs(truth) / 2;
      if (!(Math.abs(error) <= margin)) {
        failures.add(entry.getKey() + " is " + truth + ", but its median estimate is "
            + median(runs, Pair::estimate));
      }
    }
    if (pairs.isEmpty()) {
      failures.add("No parameter or summary entry has the name of a true value");
    } else if (!informative) {
      failures.add("No value is estimated to within 50%: simulate a larger study, or more runs");
    }
    return failures;
  }

  /** The model with the most true values, and of those the one with the fewest parameters. */
  private static Optional<FittedModel> trueModel(Map<String, Double> truth, Result result) {
    return result.models().stream().reduce((best, other) -> {
      long gain = matches(other, truth) - matches(best, truth);
      return gain > 0 || gain == 0 && other.k() < best.k() ? other : best;
    });
  }

  private static long matches(FittedModel model, Map<String, Double> truth) {
    return model.parameters().stream()
        .map(Estimate::name)
        .filter(truth::containsKey)
        .count();
  }

  private static double median(List<Pair> runs, ToDoubleFunction<Pair> value) {
    double[] sorted = runs.stream().mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

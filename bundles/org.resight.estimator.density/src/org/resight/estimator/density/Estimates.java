package org.resight.estimator.density;

import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;

/** Estimates as parts of a result. */
final class Estimates {
  private Estimates() {}

  /** Returns a multiple of an estimate, with its error and limits. */
  static Estimate times(Estimate estimate, double factor, String name, String unit) {
    return Estimate.of(name, unit, factor * estimate.value())
        .withInterval(
            factor * estimate.se(),
            factor * estimate.lower(),
            factor * estimate.upper(),
            estimate.method());
  }

  /** Adds an estimate, its error and its limits to the summary under its name. */
  static void summarise(Result.Builder result, Estimate estimate) {
    result
        .summary(estimate.name(), estimate.value())
        .summary(estimate.name() + "-se", estimate.se())
        .summary(estimate.name() + "-lower", estimate.lower())
        .summary(estimate.name() + "-upper", estimate.upper());
  }

  /** Returns a table of labelled estimates whose caption names the method of their intervals. */
  static ResultTable table(
      String name, String title, String label, List<String> labels, List<Estimate> estimates) {
    return new ResultTable(
        name,
        title,
        estimates.stream()
            .map(Estimate::method)
            .filter(method -> !method.isEmpty())
            .findFirst()
            .map(method -> "Errors and 95% intervals: " + method + ".")
            .orElse(""),
        List.of(label, "estimate", "SE", "CV", "lower", "upper"),
        IntStream.range(0, estimates.size())
            .mapToObj(i -> {
              Estimate estimate = estimates.get(i);
              return List.<Object>of(
                  labels.get(i),
                  estimate.value(),
                  estimate.se(),
                  estimate.se() / estimate.value(),
                  estimate.lower(),
                  estimate.upper());
            })
            .toList());
  }
}

package org.resight.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.inference.Estimate;
import org.resight.inference.Replicates;

/** How well one model recovered one true value, over the runs of a simulation study. */
record Recovery(String analysis, String model, String parameter, List<Outcome> outcomes) {
  /** How many of a replicate's numbers each recovery has. */
  static final int NUMBERS = 6;

  /** What one run gave. */
  record Outcome(
      int run, double truth, double value, double se, double lower, double upper, boolean flagged) {
    boolean hasInterval() {
      return !Double.isNaN(lower) && !Double.isNaN(upper);
    }

    boolean covers() {
      return lower <= truth && truth <= upper;
    }
  }

  /** Reads the runs that gave an estimate, from the columns that start at {@code first}. */
  Recovery(String analysis, String model, String parameter, Replicates replicates, int first) {
    this(
        analysis,
        model,
        parameter,
        outcomes(IntStream.range(first, first + NUMBERS)
            .mapToObj(replicates::column)
            .toArray(double[][]::new)));
  }

  static DoubleStream numbers(double truth, Optional<Estimate> found) {
    Estimate estimate = found.orElse(Estimate.of("", "", Double.NaN));
    return DoubleStream.of(
        truth,
        estimate.value(),
        estimate.se(),
        estimate.lower(),
        estimate.upper(),
        estimate.flags().size());
  }

  private static List<Outcome> outcomes(double[][] columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(i -> new Outcome(
            i + 1,
            columns[0][i],
            columns[1][i],
            columns[2][i],
            columns[3][i],
            columns[4][i],
            columns[5][i] > 0))
        .filter(outcome -> !Double.isNaN(outcome.value()))
        .toList();
  }

  /** Returns the mean of the finite values of a measure. */
  double mean(ToDoubleFunction<Outcome> measure) {
    return outcomes.stream()
        .mapToDouble(measure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  int count(Predicate<Outcome> test) {
    return (int) outcomes.stream().filter(test).count();
  }

  double standardDeviation() {
    double mean = mean(Outcome::value);
    int n = count(outcome -> Double.isFinite(outcome.value()));
    return Math.sqrt(mean(outcome -> Math.pow(outcome.value() - mean, 2)) * n / (n - 1));
  }

  /** Returns the estimate of the nearest rank. */
  double quantile(double probability) {
    double[] sorted = outcomes.stream().mapToDouble(Outcome::value).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(int) Math.round(probability * (sorted.length - 1))];
  }
}

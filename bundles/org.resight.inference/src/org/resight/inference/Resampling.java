package org.resight.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.data.InputException;

/**
 * The jackknife and both bootstraps. A replicate's numbers are each model's log-likelihood and
 * quantities in turn, all NaN if that model failed, and then the further statistics.
 */
final class Resampling<D> {
  private static final int USUAL_REPLICATES = 200;
  private static final int MOST_LEFT_OUT_SINGLY = 1000;
  private static final int FEW_REPLICATES = 100;
  private static final int FEW_UNITS = 10;

  /** Turns a quantity's replicates into its interval. */
  private interface Summary {
    Estimate of(Estimate estimate, Range range, double[] replicates);
  }

  private final Inference<D> inference;
  private final Findings plain;
  private final Optional<Integer> wanted;
  private final Workers workers;
  private final List<String> warnings = new ArrayList<>();
  private final List<FittedModel> models = new ArrayList<>();
  private List<Estimate> statistics;

  Resampling(Inference<D> inference, Findings plain, Inference.Choices choices, Workers workers) {
    this.inference = inference;
    this.plain = plain;
    this.workers = workers;
    wanted = choices.replicates();
    statistics = plain.statistics();
  }

  /** Leaves out each unit in turn or, if there are too many, each of some random batches of them. */
  Findings jackknife(Units<D> units) {
    int count = units.count();
    int batches =
        Math.min(count, wanted.orElse(count <= MOST_LEFT_OUT_SINGLY ? count : USUAL_REPLICATES));
    int[] order = RandomStream.of(workers.seed(), Long.MIN_VALUE).permutation(count);
    String method = "jackknife over " + count + " " + units.name()
        + (batches < count ? " in " + batches + " batches" : "");
    warnOfFew(units);
    resample(
        "jackknife",
        batches,
        plain.models(),
        (index, random) -> units
            .weighted()
            .apply(IntStream.range(0, count)
                .map(unit -> (batches < count ? order[unit] % batches : unit) == index ? 0 : 1)
                .toArray()),
        (estimate, range, values) -> Intervals.jackknife(estimate, range, values, method));
    return plain.with(models, statistics, warnings);
  }

  Findings bootstrap(Units<D> units) {
    int count = bootstrapReplicates();
    String method =
        "bootstrap of " + units.count() + " " + units.name() + ", " + count + " replicates";
    warnOfFew(units);
    resample(
        "bootstrap",
        count,
        plain.models(),
        (index, random) ->
            units.weighted().apply(inference.bootstrapWeights(units.count(), random)),
        (estimate, range, values) -> Intervals.percentile(estimate, values, method));
    return plain.with(models, statistics, warnings);
  }

  /** Each model is refitted to data simulated from itself. */
  Findings parametric(BiFunction<Fit, RandomStream, D> simulator) {
    int count = bootstrapReplicates();
    String method = "parametric bootstrap, " + count + " replicates";
    for (FittedModel model : plain.models()) {
      resample(
          "parametric bootstrap",
          count,
          List.of(model),
          (index, random) -> simulator.apply(plain.fit(model), random),
          (estimate, range, values) -> Intervals.biasCorrected(estimate, range, values, method));
    }
    return plain.with(models, statistics, warnings);
  }

  private int bootstrapReplicates() {
    int count = wanted.orElse(USUAL_REPLICATES);
    if (count < FEW_REPLICATES) {
      warnings.add("The limits of a 95% interval are rough with only " + count
          + " replicates. Use --replicates 1000 for a figure to report.");
    }
    return count;
  }

  private void warnOfFew(Units<D> units) {
    if (units.count() < FEW_UNITS) {
      warnings.add("There are only " + units.count() + " " + units.name()
          + " to resample, so the errors are themselves very uncertain.");
    }
  }

  private void resample(
      String method,
      int count,
      List<FittedModel> refitted,
      BiFunction<Integer, RandomStream, D> draw,
      Summary summary) {
    boolean withStatistics = models.isEmpty();
    String stage = Character.toUpperCase(method.charAt(0))
        + method.substring(1)
        + (refitted.size() == 1 ? " of " + refitted.get(0).name() : "");
    Replicates replicates = workers.replicate(
        stage,
        count,
        (index, random) -> refit(draw.apply(index, random), refitted, withStatistics));
    replicates.warning(method).ifPresent(warnings::add);
    int column = 0;
    for (FittedModel model : refitted) {
      int failed =
          (int) Arrays.stream(replicates.column(column)).filter(Double::isNaN).count();
      if (failed > replicates.failed()) {
        warnings.add("Model " + model.name() + " could not be fitted to " + failed + " of " + count
            + " " + method
            + " replicates. They are left out, which can make its intervals too narrow.");
      }
      List<Estimate> estimates = summarise(
          model.parameters(),
          plain.fit(model).model().quantities(),
          replicates,
          column + 1,
          summary);
      warnOfMissingErrors(model, estimates, failed < count - 1);
      models.add(model
          .withParameters(estimates)
          .withStatistic("replicates", count)
          .withStatistic("failed-replicates", failed));
      column += 1 + estimates.size();
    }
    if (withStatistics) {
      statistics = summarise(statistics, inference.statistics(), replicates, column, summary);
    }
  }

  private static List<Estimate> summarise(
      List<Estimate> estimates,
      List<Quantity> quantities,
      Replicates replicates,
      int first,
      Summary summary) {
    return IntStream.range(0, estimates.size())
        .mapToObj(i -> estimates.get(i).flags().contains(Flag.UNIDENTIFIABLE)
            ? estimates.get(i)
            : summary.of(estimates.get(i), quantities.get(i).range(), replicates.column(first + i)))
        .toList();
  }

  private void warnOfMissingErrors(FittedModel model, List<Estimate> estimates, boolean refitted) {
    List<String> missing = estimates.stream()
        .filter(estimate -> estimate.flags().isEmpty() && Double.isNaN(estimate.se()))
        .map(Estimate::name)
        .toList();
    if (refitted && !missing.isEmpty()) {
      warnings.add(
          "Model " + model.name() + " has no standard error for " + Cautions.listed(missing)
              + ", because some replicates were infinite or all were the same.");
    }
  }

  private double[] refit(D data, List<FittedModel> refitted, boolean withStatistics) {
    List<Model> candidates = inference.modelsOf(data);
    Map<String, Fit> fits = new LinkedHashMap<>();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (FittedModel model : refitted) {
      Optional<Fit> fit = candidates.stream()
          .filter(candidate -> candidate.name().equals(model.name()))
          .findFirst()
          .flatMap(candidate -> attempt(plain.fit(model), candidate));
      fit.ifPresent(found -> fits.put(model.name(), found));
      fit.map(found -> DoubleStream.concat(
              DoubleStream.of(found.logLikelihood()),
              Arrays.stream(found.reported(found.summit()))))
          .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
              .limit(1L + model.parameters().size()))
          .forEach(numbers);
    }
    if (withStatistics) {
      Arrays.stream(inference.statisticsOf(data, fits)).forEach(numbers);
    }
    return numbers.build().toArray();
  }

  private static Optional<Fit> attempt(Fit original, Model resampled) {
    try {
      return Optional.of(original.refit(resampled)).filter(Fit::converged);
    } catch (InputException e) {
      // Data that one model finds impossible may still suit the others; the caller counts the
      // failure.
      return Optional.empty();
    }
  }
}

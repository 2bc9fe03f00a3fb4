package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.data.Records;
import org.resight.data.Sightings;

/** Looks for the two faults of data that ruin this method: misrecorded positions, and tracking. */
final class Screening {
  private static final int FEWEST_TO_COMPARE = 5;
  private static final int COMPARED_WITH = 30;
  /** In distance. One step of a random walk in 10¹⁵ is this many times its upper quartile. */
  private static final double OUTLYING = 5;

  private static final double UPPER_QUARTILE = 0.75;
  private static final int MOST_NAMED = 5;
  private static final int MOST_LISTED = 1000;
  private static final int FEWEST_TRACKED_STEPS = 20;
  private static final double TRACKED_SHARE = 0.7;

  /** A step, and its distance over the upper quartile for its lag. */
  private record Outlier(Steps.Step step, double times) {}

  private final Sightings sightings;
  private final Sets sets;
  private final List<Steps.Step> steps;

  Screening(Sightings sightings, Sets sets, Steps steps) {
    this.sightings = sightings;
    this.sets = sets;
    this.steps = steps.all();
  }

  void addTo(Result.Builder result, Optional<Double> maxSpeed) {
    double[] usual = usualSpreads();
    double limit = maxSpeed.orElse(Double.POSITIVE_INFINITY);
    List<Outlier> outliers = steps.stream()
        .map(step -> new Outlier(step, Math.sqrt(spread(step) / usual[lagClass(step)])))
        .filter(outlier -> outlier.times() > OUTLYING || speed(outlier.step()) > limit)
        .sorted(Comparator.comparingDouble(outlier -> -spread(outlier.step())))
        .toList();
    result.summary("outlying-steps", outliers.size());
    if (!outliers.isEmpty()) {
      result.table(table(outliers)).warning(warning(outliers));
    }
    if (looksLikeTracking()) {
      result.warning(
          "These data look like continuous tracking: animals are identified again almost "
              + "without fail. The likelihood estimates assume that an animal is no more likely to be identified "
              + "for having been identified before, and are not valid for tracking. Use standard-D, or leave out "
              + "the lags over which animals were followed with " + DiffusionEstimator.MIN_LAG
              + ".");
    }
  }

  /** A step within one period is taken to last the whole of it. */
  private double lag(Steps.Step step) {
    return Math.max(1, step.periods()) * sets.periodLength();
  }

  private double speed(Steps.Step step) {
    return Math.sqrt(step.squaredDistance()) / lag(step);
  }

  /** Returns {@code r² / τ}, which is how hard a step pulls on D. */
  private double spread(Steps.Step step) {
    return step.squaredDistance() / lag(step);
  }

  private static int lagClass(Steps.Step step) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(step.periods());
  }

  /**
   * Returns, for each doubling of the lag, the upper quartile of the spreads at lags no longer.
   * Animals with home ranges spread ever more slowly, so longer lags would condemn ordinary short steps.
   */
  private double[] usualSpreads() {
    List<Steps.Step> moves = steps.stream()
        .filter(step -> step.periods() > 0 && step.squaredDistance() > 0)
        .sorted(Comparator.comparingInt(Steps.Step::periods))
        .toList();
    double[] usual = new double[Integer.SIZE];
    Arrays.fill(usual, Double.NaN);
    if (moves.size() >= FEWEST_TO_COMPARE) {
      steps.stream().mapToInt(Screening::lagClass).distinct().forEach(lagClass -> {
        long shorter = moves.stream().filter(step -> lagClass(step) <= lagClass).count();
        double[] spreads = moves.stream()
            .limit(Math.max(COMPARED_WITH, shorter))
            .mapToDouble(this::spread)
            .sorted()
            .toArray();
        // One bad record makes two long steps, and neither may be the yardstick.
        usual[lagClass] =
            spreads[Math.min(spreads.length - 3, (int) (UPPER_QUARTILE * spreads.length))];
      });
    }
    return usual;
  }

  private ResultTable table(List<Outlier> outliers) {
    Records records = sightings.records();
    List<List<Object>> rows = new ArrayList<>();
    for (Outlier outlier : outliers.subList(0, Math.min(MOST_LISTED, outliers.size()))) {
      Steps.Step step = outlier.step();
      rows.add(List.of(
          sightings.identities().text(step.toRecord()),
          records.row(step.fromRecord()),
          records.row(step.toRecord()),
          sightings.times().text(step.fromRecord()),
          sightings.times().text(step.toRecord()),
          Math.sqrt(step.squaredDistance()),
          speed(step),
          outlier.times()));
    }
    return new ResultTable(
        "outlying-steps",
        "Records that imply an outlying speed",
        "Successive identifications of one animal, those that pull hardest on D first"
            + (outliers.size() > MOST_LISTED ? " (the first " + MOST_LISTED + ")" : "")
            + ". Speed is in " + sets.distanceUnit() + "/" + sets.timeUnit()
            + "; times-usual compares the distance with the upper quartile for such a lag. A row that appears twice is the likely fault.",
        List.of("id", "from-row", "to-row", "from", "to", "distance", "speed", "times-usual"),
        rows);
  }

  private String warning(List<Outlier> outliers) {
    Records records = sightings.records();
    String named = outliers.stream()
        .limit(MOST_NAMED)
        .map(Outlier::step)
        .map(step -> sightings.identities().text(step.toRecord()) + ", row "
            + records.row(step.fromRecord()) + " to row " + records.row(step.toRecord()) + " ("
            + Numbers.rounded(speed(step), 3) + " " + sets.distanceUnit() + "/" + sets.timeUnit()
            + ")")
        .collect(Collectors.joining("; "));
    return (outliers.size() == 1 ? "One step implies" : outliers.size() + " steps imply")
        + " an outlying speed: " + named
        + (outliers.size() > MOST_NAMED ? "; and more in the table" : "")
        + ". A single wrong position, date or identity can inflate D many times over, so check these records.";
  }

  /** Most identifications are followed by another within the period, at the next chance, or on a schedule. */
  private boolean looksLikeTracking() {
    int identifications =
        Arrays.stream(sets.byAnimal()).mapToInt(own -> own.length).sum();
    Map<Integer, Integer> byLag = new HashMap<>();
    int unbroken = 0;
    for (Steps.Step step : steps) {
      int from = sets.period(sets.ofRecord(step.fromRecord()));
      byLag.merge(step.periods(), 1, (a, b) -> a + b);
      unbroken +=
          step.periods() == 0 || from + step.periods() == sets.period(sets.firstFrom(from + 1L))
              ? 1
              : 0;
    }
    int regular =
        Math.max(unbroken, byLag.values().stream().mapToInt(n -> n).max().orElse(0));
    return regular >= FEWEST_TRACKED_STEPS && regular >= TRACKED_SHARE * identifications;
  }
}

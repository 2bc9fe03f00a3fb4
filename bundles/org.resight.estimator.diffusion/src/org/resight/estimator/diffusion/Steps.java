package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/** The successive identifications of each animal. Those at one time follow the order of the file. */
final class Steps {
  /**
   * From one record to the animal's next, in another set.
   *
   * @param periods the lag in periods, perhaps 0
   */
  record Step(int fromRecord, int toRecord, int periods, double squaredDistance) {}

  private final Sets sets;
  private final List<Step> all = new ArrayList<>();

  Steps(Sightings sightings, Sets sets) {
    this.sets = sets;
    TextColumn identities = sightings.identities();
    TimeColumn times = sightings.times();
    int[] order = IntStream.range(0, sightings.size())
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(i -> identities.code(i))
            .thenComparingDouble(i -> times.value(i)))
        .mapToInt(i -> i)
        .toArray();
    for (int k = 1; k < order.length; k++) {
      int from = sets.ofRecord(order[k - 1]);
      int to = sets.ofRecord(order[k]);
      if (identities.code(order[k - 1]) == identities.code(order[k]) && from != to) {
        all.add(new Step(
            order[k - 1],
            order[k],
            sets.period(to) - sets.period(from),
            sets.squaredDistance(from, to)));
      }
    }
  }

  List<Step> all() {
    return all;
  }

  /** Returns eq. 26, {@code Σ r² / 4 Σ τ}, with each step weighted by a function of its two sets. */
  double standardRate(Lags lags, IntBinaryOperator weightOfSets) {
    double squares = 0;
    double periods = 0;
    for (Step step : all) {
      if (lags.includes(step.periods())) {
        double weight = weightOfSets.applyAsInt(
            sets.ofRecord(step.fromRecord()), sets.ofRecord(step.toRecord()));
        squares += weight * step.squaredDistance();
        periods += weight * step.periods();
      }
    }
    return squares / (4 * periods * sets.periodLength());
  }
}

package org.resight.estimator.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.inference.Workers;

/** Goes through the pairs of sets, in memory that does not grow with their number once they are binned. */
final class PairCounter {
  private static final long MOST_EXACT_USUALLY = 500_000;
  private static final long MOST_EXACT = 2_000_000;
  private static final long PAIRS_A_TASK = 5_000_000;
  private static final int MOST_TASKS = 8;
  // A double's leading bits number logarithmic bins: these give 8 and 16 bins to each doubling.
  private static final int EIGHTHS = 49;
  private static final int SIXTEENTHS = 48;
  private static final int BIN_BITS = 16;

  private final Sets sets;
  private final Lags lags;
  private final Blocks blocks;
  private final Workers workers;
  private final boolean binomial;
  private final int[] sizes;
  private final int[] firstPartner;
  private final int[] endOfPartners;
  private final int[] endOfPeriod;
  private final long pairs;
  private final boolean exact;

  PairCounter(Sets sets, Lags lags, Blocks blocks, Run run) {
    this.sets = sets;
    this.lags = lags;
    this.blocks = blocks;
    workers = run.workers();
    binomial = run.get(DiffusionEstimator.ERROR) == ErrorModel.BINOMIAL;
    sizes =
        IntStream.range(0, sets.count()).map(set -> sets.animals(set).length).toArray();
    firstPartner = firstAfter(sets, lags.shortest());
    endOfPartners = firstAfter(sets, lags.longest() + 1);
    endOfPeriod = firstAfter(sets, 1);
    pairs = IntStream.range(0, sets.count())
        .mapToLong(i -> endOfPartners[i] - firstPartner[i])
        .sum();
    exact = switch (run.get(DiffusionEstimator.POOLING)) {
      case AUTO -> pairs <= MOST_EXACT_USUALLY;
      case EXACT -> true;
      case BINNED -> false;
    };
    if (exact && pairs > MOST_EXACT) {
      throw new InputException(DiffusionEstimator.POOLING + " exact can hold " + MOST_EXACT
          + " pairs of sets, and these data have " + pairs + ". Leave the option out, or lower "
          + DiffusionEstimator.MAX_LAG + ".");
    }
  }

  long pairs() {
    return pairs;
  }

  boolean isExact() {
    return exact;
  }

  Tally countAll() {
    int tasks = (int) Math.min(MOST_TASKS, 1 + pairs / PAIRS_A_TASK);
    List<Tally> parts = workers.map("Comparing sets", tasks, task -> {
      Tally part = new Tally(lags.intervals());
      for (int i = task; i < sets.count(); i += tasks) {
        workers.checkCancelled();
        add(part, i, firstPartner[i], endOfPartners[i], 1);
      }
      return part;
    });
    parts.stream().skip(1).forEach(parts.get(0)::addAll);
    return parts.get(0);
  }

  /** Returns the tally with blocks counted so many times. A jackknife visits only the pairs that it takes out. */
  Tally reweighted(Tally whole, int[] weights) {
    int counted = Arrays.stream(weights).allMatch(weight -> weight <= 1) ? 1 : 0;
    Tally tally = counted == 1 ? whole.copy() : new Tally(lags.intervals());
    int[] changed =
        IntStream.range(0, weights.length).filter(b -> weights[b] != counted).toArray();
    int[] all = IntStream.range(0, weights.length).toArray();
    for (int i = 0; i < sets.count(); i++) {
      workers.checkCancelled();
      int own = blocks.of(i);
      for (int block : weights[own] == counted ? changed : all) {
        int from = Math.max(firstPartner[i], block == 0 ? 0 : blocks.end(block - 1));
        int to = Math.min(endOfPartners[i], blocks.end(block));
        int weight = Blocks.pairWeight(weights, own, block) - counted;
        if (from < to && weight != 0) {
          add(tally, i, from, to, weight);
        }
      }
    }
    return tally;
  }

  /** Adds the pairs of set i with a range of later sets, which holds whole periods. */
  private void add(Tally tally, int i, int from, int to, double weight) {
    for (int j = from; j < to; j = endOfPeriod[j]) {
      addPeriod(tally, i, j, weight);
    }
    for (int animal : sets.animals(i)) {
      int[] own = sets.byAnimal()[animal];
      int found = Arrays.binarySearch(own, from);
      for (int k = found < 0 ? -found - 1 : found; k < own.length && own[k] < to; k++) {
        addAnimal(tally, i, own[k], weight);
      }
    }
  }

  private void addPeriod(Tally tally, int i, int first, double weight) {
    int interval = lags.intervalOf(sets.period(first) - sets.period(i));
    double lag = sets.lag(i, first);
    double perLag = 1 / lag;
    double supply = sizes[i] * perLag;
    tally.countPairs(interval, weight * (endOfPeriod[first] - first), lag);
    for (int j = first; j < endOfPeriod[first]; j++) {
      double spread = sets.squaredDistance(i, j) * perLag;
      double factor = factor(i, j);
      int cell = tally.cell(interval, key(i, j, spread, supply, factor));
      tally.expose(cell, weight * sizes[binomial ? i : j], spread, supply, factor);
    }
  }

  /** The likelihood is linear in the animals that two sets share, so they can be added one at a time. */
  private void addAnimal(Tally tally, int i, int j, double weight) {
    int interval = lags.intervalOf(sets.period(j) - sets.period(i));
    double lag = sets.lag(i, j);
    double perLag = 1 / lag;
    double square = sets.squaredDistance(i, j);
    double spread = square * perLag;
    double supply = sizes[i] * perLag;
    double factor = factor(i, j);
    int cell = tally.cell(interval, key(i, j, spread, supply, factor));
    tally.countAnimals(interval, weight, lag, square);
    tally.share(cell, weight, spread, Math.log(supply), Math.log(binomial ? factor : sizes[j]));
    if (binomial) {
      tally.expose(cell, -weight, spread, supply, factor);
    }
  }

  private double factor(int i, int j) {
    return binomial ? (double) sizes[j] / sizes[i] : 1;
  }

  private long key(int i, int j, double spread, double supply, double factor) {
    if (exact) {
      return (long) i * sizes.length + j;
    }
    return Double.doubleToRawLongBits(factor) >> EIGHTHS << 2 * BIN_BITS
        | Double.doubleToRawLongBits(supply) >> EIGHTHS << BIN_BITS
        | Double.doubleToRawLongBits(spread) >> SIXTEENTHS;
  }

  private static int[] firstAfter(Sets sets, int lag) {
    return IntStream.range(0, sets.count())
        .map(set -> sets.firstFrom((long) sets.period(set) + lag))
        .toArray();
  }
}

package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums over pairs of sets, by cell: one pair, or one bin of similar pairs. Everything in it adds,
 * so pairs can be taken out again. A bin keeps the means of its members, not its midpoint, which
 * leaves an error of only second order in its width.
 */
final class Tally {
  private static final int EXPOSED = 0;
  private static final int SHARED = 4;
  private static final int STRIDE = 8;
  private static final int INTERVAL_SHIFT = 56;
  private static final int FIRST_CAPACITY = 256;
  private static final int PAIRS = 0;
  private static final int LAG = 1;
  private static final int ANIMALS = 2;
  private static final int ANIMAL_LAG = 3;
  private static final int SQUARE = 4;

  private final double[][] totals;
  private long[] keys = new long[FIRST_CAPACITY];
  private double[] sums = new double[FIRST_CAPACITY * STRIDE];
  /** An open-addressed table of cell numbers plus 1; a boxed map would be ten times slower. */
  private int[] slots = new int[4 * FIRST_CAPACITY];

  private int size;

  Tally(int intervals) {
    totals = new double[intervals][SQUARE + 1];
  }

  /** Returns the cell of a lag interval with this key, which must be below 2⁵⁶. */
  int cell(int interval, long key) {
    return cell((long) interval << INTERVAL_SHIFT | key);
  }

  void expose(int cell, double weight, double spread, double supply, double factor) {
    add(cell * STRIDE + EXPOSED, weight, spread, supply, factor);
  }

  void share(int cell, double weight, double spread, double logSupply, double logFactor) {
    add(cell * STRIDE + SHARED, weight, spread, logSupply, logFactor);
  }

  void countPairs(int interval, double pairs, double lag) {
    totals[interval][PAIRS] += pairs;
    totals[interval][LAG] += pairs * lag;
  }

  void countAnimals(int interval, double animals, double lag, double squaredDistance) {
    totals[interval][ANIMALS] += animals;
    totals[interval][ANIMAL_LAG] += animals * lag;
    totals[interval][SQUARE] += animals * squaredDistance;
  }

  void addAll(Tally other) {
    for (int i = 0; i < other.size; i++) {
      int cell = cell(other.keys[i]);
      for (int k = 0; k < STRIDE; k++) {
        sums[cell * STRIDE + k] += other.sums[i * STRIDE + k];
      }
    }
    for (int interval = 0; interval < totals.length; interval++) {
      for (int k = 0; k <= SQUARE; k++) {
        totals[interval][k] += other.totals[interval][k];
      }
    }
  }

  Tally copy() {
    Tally copy = new Tally(totals.length);
    Arrays.setAll(copy.totals, interval -> totals[interval].clone());
    copy.keys = keys.clone();
    copy.sums = sums.clone();
    copy.slots = slots.clone();
    copy.size = size;
    return copy;
  }

  List<Pairs> intervals() {
    List<Pairs> intervals = new ArrayList<>();
    for (double[] total : totals) {
      intervals.add(new Pairs(
          terms(intervals.size(), SHARED),
          terms(intervals.size(), EXPOSED),
          total[PAIRS],
          mean(total[LAG], total[PAIRS]),
          total[ANIMALS],
          mean(total[ANIMAL_LAG], total[ANIMALS]),
          mean(total[SQUARE], total[ANIMALS])));
    }
    return intervals;
  }

  /** Weights are whole numbers, so an emptied one is exactly zero; its sum may not be. */
  private static double mean(double sum, double weight) {
    return weight > 0 ? Math.max(0, sum) / weight : Double.NaN;
  }

  private Pairs.Terms terms(int interval, int part) {
    int[] cells = IntStream.range(0, size)
        .filter(cell -> keys[cell] >>> INTERVAL_SHIFT == interval && sums[cell * STRIDE + part] > 0)
        .toArray();
    Pairs.Terms terms = Pairs.Terms.of(cells.length);
    for (int i = 0; i < cells.length; i++) {
      int at = cells[i] * STRIDE + part;
      double supply = sums[at + 2] / sums[at];
      terms.weight()[i] = sums[at];
      terms.spread()[i] = sums[at + 1] / sums[at];
      terms.logSupply()[i] = part == SHARED ? supply : Math.log(supply);
      terms.factor()[i] = sums[at + 3] / sums[at];
    }
    return terms;
  }

  private void add(int at, double weight, double spread, double supply, double factor) {
    sums[at] += weight;
    sums[at + 1] += weight * spread;
    sums[at + 2] += weight * supply;
    sums[at + 3] += weight * factor;
  }

  private int cell(long key) {
    int slot = slotOf(key);
    return slots[slot] > 0 ? slots[slot] - 1 : insert(key);
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private int insert(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      sums = Arrays.copyOf(sums, 2 * size * STRIDE);
      slots = new int[2 * slots.length];
      for (int cell = 0; cell < size; cell++) {
        slots[slotOf(keys[cell])] = cell + 1;
      }
    }
    keys[size] = key;
    slots[slotOf(key)] = size + 1;
    return size++;
  }
}

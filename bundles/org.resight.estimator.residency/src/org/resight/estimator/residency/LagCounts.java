package org.resight.estimator.residency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.resight.api.sets.IdentificationSets;
import org.resight.api.sets.SetWeights;
import org.resight.inference.Workers;

/**
 * The sufficient statistics of the pairs of sets: m and g of eqs 3 and 4 by lag, and as much more
 * detail as the error model and trend need.
 */
final class LagCounts {
  /**
   * The pairs whose later sets are alike to the likelihood.
   *
   * @param time when the later sets are, from the first period; 0 without a trend
   * @param size their size; 1 for Poisson error
   * @param shared the animals that the pairs share
   * @param lags the lags that have pairs
   * @param exposure at each lag, Σ n_i n_j for Poisson error, or Σ (n_i - m_ij) for binomial
   */
  record Stratum(double time, int size, double shared, int[] lags, double[] exposure) {}

  private final Design design;
  private final double[] shared;
  private final double[] pairs;
  private final int[] lags;
  private final List<Stratum> strata = new ArrayList<>();
  private final int largestSet;

  LagCounts(Design design, IdentificationSets sets, SetWeights weights, Workers workers) {
    this.design = design;
    shared = new double[design.maxLag() + 1];
    pairs = new double[shared.length];
    int[] sizes = sets.sizes(weights);
    largestSet = Arrays.stream(sizes).max().orElse(0);
    Map<Integer, List<Integer>> alike = new TreeMap<>();
    for (int set = 0; set < sizes.length; set++) {
      int bySize = design.binomial() ? sizes[set] : 0;
      alike
          .computeIfAbsent(design.trend() ? set : bySize, key -> new ArrayList<>())
          .add(set);
    }
    Tally tally = new Tally(sets, weights, sizes);
    for (List<Integer> later : alike.values()) {
      for (int set : later) {
        workers.checkCancelled();
        tally.addPairsEndingIn(set);
      }
      strata.add(tally.takeStratum(later.get(0)));
    }
    lags = IntStream.range(0, pairs.length).filter(lag -> pairs[lag] > 0).toArray();
  }

  /** Returns m: the re-identifications at a lag. */
  double shared(int lag) {
    return shared[lag];
  }

  /** Returns g: the pairs of identifications at a lag. */
  double pairs(int lag) {
    return pairs[lag];
  }

  /** Returns the lags that have pairs, in rising order. The array is not a copy. */
  int[] lags() {
    return lags;
  }

  List<Stratum> strata() {
    return strata;
  }

  double reidentifications() {
    return Arrays.stream(shared).sum();
  }

  int largestSet() {
    return largestSet;
  }

  /** Gathers one stratum at a time. */
  private final class Tally {
    private final IdentificationSets sets;
    private final SetWeights weights;
    private final int[] sizes;
    private final int[] periods;
    private final int[] inCommon;
    private final double[] exposure = new double[shared.length];
    private final boolean[] occurs = new boolean[shared.length];
    private double total;

    Tally(IdentificationSets sets, SetWeights weights, int[] sizes) {
      this.sets = sets;
      this.weights = weights;
      this.sizes = sizes;
      periods = sets.periods();
      inCommon = new int[sizes.length];
    }

    void addPairsEndingIn(int later) {
      sets.countShared(later, weights, inCommon);
      for (int earlier = later - 1;
          earlier >= 0 && periods[later] - periods[earlier] <= design.maxLag();
          earlier--) {
        int lag = periods[later] - periods[earlier];
        double weight = weights.pair(earlier, later);
        double product = weight * sizes[earlier] * sizes[later];
        if (lag >= design.minLag() && product > 0) {
          shared[lag] += weight * inCommon[earlier];
          total += weight * inCommon[earlier];
          pairs[lag] += product;
          exposure[lag] +=
              design.binomial() ? weight * (sizes[earlier] - inCommon[earlier]) : product;
          occurs[lag] = true;
        }
      }
    }

    Stratum takeStratum(int set) {
      int[] used = IntStream.range(0, occurs.length).filter(lag -> occurs[lag]).toArray();
      Stratum stratum = new Stratum(
          design.trend() ? design.time(periods[set] - periods[0]) : 0,
          design.binomial() ? Math.max(1, sizes[set]) : 1,
          total,
          used,
          Arrays.stream(used).mapToDouble(lag -> exposure[lag]).toArray());
      Arrays.fill(exposure, 0);
      Arrays.fill(occurs, false);
      total = 0;
      return stratum;
    }
  }
}

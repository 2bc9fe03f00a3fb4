package org.resight.estimator.density;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.estimator.density.internal.gam.Frame;

/**
 * The distances that a detection function is fitted to.
 *
 * @param values the distinct distances, ascending
 * @param counts how often each occurs
 * @param total the sum of the counts
 */
record Distances(double[] values, double[] counts, double total) {
  /** Merges equal distances, and leaves out those of weight 0. */
  static Distances of(double[] distances, double[] weights) {
    double[] sorted = distances.clone();
    Arrays.sort(sorted);
    double[] counts = new double[sorted.length];
    for (int i = 0; i < distances.length; i++) {
      // Equal keys always lead the search to the same one of their places.
      counts[Arrays.binarySearch(sorted, distances[i])] += weights[i];
    }
    int[] used = IntStream.range(0, sorted.length).filter(i -> counts[i] > 0).toArray();
    return new Distances(Frame.pick(sorted, used), Frame.pick(counts, used), StatUtils.sum(counts));
  }

  double largest() {
    return values[values.length - 1];
  }

  double rootMeanSquare() {
    return Math.sqrt(IntStream.range(0, values.length)
            .mapToDouble(i -> counts[i] * values[i] * values[i])
            .sum()
        / total);
  }
}

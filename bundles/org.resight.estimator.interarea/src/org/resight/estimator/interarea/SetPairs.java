package org.resight.estimator.interarea;

import java.util.Arrays;
import org.resight.api.sets.IdentificationSets;
import org.resight.api.sets.SetWeights;
import org.resight.inference.Workers;

/** The size of each set and the animals that each two share, with their totals by lag and areas (eq. 15). */
final class SetPairs {
  /** Receives a pair of sets, and how often it counts. */
  interface Visitor {
    void visit(int earlier, int later, double weight);
  }

  private final Design design;
  private final int[] sizes;
  private final int[][] shared;
  private final SetWeights weights;
  private final double[] sharedByCell;
  private final double[] pairsByCell;
  private final double[] sharedByLater;

  /** Takes {@code shared} by later set, then earlier set. */
  SetPairs(Design design, int[] sizes, int[][] shared, SetWeights weights) {
    this.design = design;
    this.sizes = sizes;
    this.shared = shared;
    this.weights = weights;
    sharedByCell = new double[design.cells()];
    pairsByCell = new double[design.cells()];
    sharedByLater = new double[sizes.length];
    forEach((earlier, later, weight) -> {
      sharedByCell[design.cellOfPair(earlier, later)] += weight * shared[later][earlier];
      pairsByCell[design.cellOfPair(earlier, later)] += weight * sizes[earlier] * sizes[later];
      sharedByLater[later] += weight * shared[later][earlier];
    });
  }

  static SetPairs count(
      Design design, IdentificationSets sets, SetWeights weights, Workers workers) {
    int[][] shared = new int[sets.count()][];
    for (int later = 0; later < shared.length; later++) {
      workers.checkCancelled();
      shared[later] = new int[later];
      sets.countShared(later, weights, shared[later]);
    }
    return new SetPairs(design, sets.sizes(weights), shared, weights);
  }

  /** Visits every pair that is fitted. */
  void forEach(Visitor visitor) {
    for (int later = 0; later < sizes.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        double weight = weight(earlier, later);
        if (weight > 0) {
          visitor.visit(earlier, later, weight);
        }
      }
    }
  }

  /** Returns how often a pair counts; 0 if it is not fitted. */
  double weight(int earlier, int later) {
    return design.isUsed(design.lag(earlier, later)) && sizes[earlier] > 0 && sizes[later] > 0
        ? weights.pair(earlier, later)
        : 0;
  }

  /** Returns the sizes of the sets. The array is not a copy. */
  int[] sizes() {
    return sizes;
  }

  int shared(int earlier, int later) {
    return shared[later][earlier];
  }

  double sharedInCell(int cell) {
    return sharedByCell[cell];
  }

  double pairsInCell(int cell) {
    return pairsByCell[cell];
  }

  /** Returns the animals that a set shares with all earlier ones. */
  double sharedWithEarlier(int later) {
    return sharedByLater[later];
  }

  double reidentifications() {
    return Arrays.stream(sharedByLater).sum();
  }
}

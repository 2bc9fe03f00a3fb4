package org.resight.estimator.interarea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.resight.api.sets.SetSimulation;

/**
 * Where animals are through time, for one set of values (eqs 28-33). The dead are replaced where
 * they were, so mortality thins the identified animals but not the populations.
 */
final class Dynamics implements SetSimulation.Dynamics {
  /** The derivatives of something by the values. */
  record Slopes(double[] first, double[][] moves, double mortality) {}

  private final Design design;
  private final int areas;
  private final double[][] moves;
  private final double survival;
  private final double[][] populations;
  private final double[] presence;

  /**
   * Runs the recurrences.
   *
   * @param first the populations in the first period
   * @param moves the probabilities of moving in a period, whose rows sum to 1
   * @param mortality the probability of dying in a period
   */
  Dynamics(Design design, double[] first, double[][] moves, double mortality) {
    this.design = design;
    this.moves = moves;
    areas = first.length;
    survival = 1 - mortality;
    populations = new double[design.span() + 1][areas];
    populations[0] = first;
    for (int time = 1; time < populations.length; time++) {
      step(populations[time - 1], 0, 1, populations[time], 0);
    }
    presence = new double[design.cell(design.span() + 1, 0, 0)];
    for (int from = 0; from < areas; from++) {
      presence[design.cell(0, from, from)] = 1;
      for (int lag = 1; lag <= design.span(); lag++) {
        step(
            presence, design.cell(lag - 1, from, 0), survival, presence, design.cell(lag, from, 0));
      }
    }
  }

  double move(int from, int to) {
    return moves[from][to];
  }

  double population(int time, int area) {
    return populations[time][area];
  }

  @Override
  public double population(int set) {
    return populations[design.time(set)][design.areaOfSet()[set]];
  }

  /** Returns P: the probability that an animal in a cell's first area is alive in its second after its lag. */
  double presence(int cell) {
    return presence[cell];
  }

  @Override
  public double[][] transition(int periods) {
    return IntStream.range(0, areas)
        .mapToObj(from -> Arrays.copyOfRange(
            presence, design.cell(periods, from, 0), design.cell(periods, from, areas)))
        .toArray(double[][]::new);
  }

  /** Returns the animals that two sets are expected to share (eq. 34). */
  double expected(SetPairs pairs, int earlier, int later) {
    return pairs.sizes()[earlier]
        * presence[design.cellOfPair(earlier, later)]
        * pairs.sizes()[later]
        / population(later);
  }

  /** Runs the recurrences backwards, turning slopes by presence and population, which it overwrites, into slopes by the values. */
  Slopes reverse(double[] byPresence, double[][] byPopulation) {
    double[][] byThinnedMoves = new double[areas][areas];
    for (int lag = design.maxLag(); lag > 0; lag--) {
      for (int from = 0; from < areas; from++) {
        stepBack(
            presence,
            design.cell(lag - 1, from, 0),
            survival,
            byPresence,
            design.cell(lag, from, 0),
            byPresence,
            byThinnedMoves);
      }
    }
    double[][] byMoves = new double[areas][areas];
    double byMortality = 0;
    for (int from = 0; from < areas; from++) {
      for (int to = 0; to < areas; to++) {
        byMoves[from][to] = survival * byThinnedMoves[from][to];
        byMortality -= moves[from][to] * byThinnedMoves[from][to];
      }
    }
    for (int time = design.span(); time > 0; time--) {
      stepBack(populations[time - 1], 0, 1, byPopulation[time], 0, byPopulation[time - 1], byMoves);
    }
    return new Slopes(byPopulation[0], byMoves, byMortality);
  }

  /** Adds {@code kept × before × moves} to {@code after}; each is a row that starts at its offset. */
  private void step(double[] before, int offset, double kept, double[] after, int afterOffset) {
    for (int from = 0; from < areas; from++) {
      double leaving = kept * before[offset + from];
      for (int to = 0; to < areas; to++) {
        after[afterOffset + to] += leaving * moves[from][to];
      }
    }
  }

  /** The adjoint of {@link #step}; {@code byMatrix} gets the slopes by {@code kept × moves}. */
  private void stepBack(
      double[] before,
      int offset,
      double kept,
      double[] byAfter,
      int afterOffset,
      double[] byBefore,
      double[][] byMatrix) {
    for (int from = 0; from < areas; from++) {
      double sum = 0;
      for (int to = 0; to < areas; to++) {
        byMatrix[from][to] += before[offset + from] * byAfter[afterOffset + to];
        sum += moves[from][to] * byAfter[afterOffset + to];
      }
      byBefore[offset + from] += kept * sum;
    }
  }
}

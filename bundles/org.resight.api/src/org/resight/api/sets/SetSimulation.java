package org.resight.api.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.inference.RandomStream;

/**
 * Draws new identities for sets of the observed sizes, for a parametric bootstrap. Animals are
 * followed only from their first identification, so the population need not be a whole number.
 */
public final class SetSimulation {
  /** How the fitted model moves animals. */
  public interface Dynamics {
    /**
     * Returns the probability of going from each state to each other over so many periods. The
     * first states are the areas; what a row lacks of 1 is death.
     */
    double[][] transition(int periods);

    /** Returns the number of animals in a set's area in its period. */
    double population(int set);
  }

  private final RandomStream random;
  private final List<IntStream.Builder> histories = new ArrayList<>();
  private List<List<Integer>> byState = new ArrayList<>();

  private SetSimulation(int states, RandomStream random) {
    this.random = random;
    IntStream.range(0, states).forEach(state -> byState.add(new ArrayList<>()));
  }

  /** Returns sets with the given periods, areas and sizes, in that order of sets. */
  public static IdentificationSets draw(
      int[] periods, int[] areas, int[] sizes, Dynamics dynamics, RandomStream random) {
    SetSimulation simulation = new SetSimulation(dynamics.transition(1).length, random);
    for (int set = 0; set < periods.length; set++) {
      if (set > 0 && periods[set] > periods[set - 1]) {
        simulation.move(dynamics.transition(periods[set] - periods[set - 1]));
      }
      simulation.identify(
          set, simulation.byState.get(areas[set]), sizes[set], dynamics.population(set));
    }
    return new IdentificationSets(
        periods.clone(),
        areas.clone(),
        simulation.histories.stream()
            .map(history -> history.build().toArray())
            .toArray(int[][]::new));
  }

  private void move(double[][] transition) {
    List<List<Integer>> next = new ArrayList<>();
    byState.forEach(state -> next.add(new ArrayList<>()));
    for (int from = 0; from < transition.length; from++) {
      for (Integer animal : byState.get(from)) {
        int to = random.choose(transition[from]);
        if (to < transition.length) {
          next.get(to).add(animal);
        }
      }
    }
    byState = next;
  }

  /** Draws without replacement from the known animals that are present and the unknown rest. */
  private void identify(int set, List<Integer> present, int size, double population) {
    int known = present.size();
    int found = 0;
    for (int drawn = 0; drawn < size; drawn++) {
      if (found < known && random.chance((known - found) / Math.max(1, population - drawn))) {
        Collections.swap(present, found, found + random.index(known - found));
        histories.get(present.get(found++)).add(set);
      } else {
        present.add(histories.size());
        histories.add(IntStream.builder().add(set));
      }
    }
  }
}

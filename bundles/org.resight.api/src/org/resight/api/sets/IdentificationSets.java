package org.resight.api.sets;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.resight.data.Periods;
import org.resight.data.Sightings;

/** Which animals are in which sets. Sets are numbered in order of period, then of area. */
public final class IdentificationSets {
  private final int[] periods;
  private final int[] areas;
  private final int[][] setsByAnimal;
  private final int[][] members;

  IdentificationSets(int[] periods, int[] areas, int[][] setsByAnimal) {
    this.periods = periods;
    this.areas = areas;
    this.setsByAnimal = setsByAnimal;
    int[] counts = new int[periods.length];
    Arrays.stream(setsByAnimal).flatMapToInt(Arrays::stream).forEach(set -> counts[set]++);
    members = new int[periods.length][];
    Arrays.setAll(members, set -> new int[counts[set]]);
    for (int animal = setsByAnimal.length - 1; animal >= 0; animal--) {
      for (int set : setsByAnimal[animal]) {
        members[set][--counts[set]] = animal;
      }
    }
  }

  /**
   * Groups sightings into sets.
   *
   * @param areaOfRecord the number, from 0, of each record's area
   */
  public static IdentificationSets of(
      Sightings sightings, Periods periods, IntUnaryOperator areaOfRecord) {
    long[] keys = new long[sightings.size()];
    Arrays.setAll(keys, i -> (long) periods.number(i) << Integer.SIZE | areaOfRecord.applyAsInt(i));
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    long[] distinct = IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
    return new IdentificationSets(
        Arrays.stream(distinct).mapToInt(key -> (int) (key >> Integer.SIZE)).toArray(),
        Arrays.stream(distinct).mapToInt(key -> (int) key).toArray(),
        sightings.setsByIndividual(i -> Arrays.binarySearch(distinct, keys[i])));
  }

  /** Returns the number of sets. */
  public int count() {
    return periods.length;
  }

  /** Returns the number of animals. */
  public int individuals() {
    return setsByAnimal.length;
  }

  /** Returns a copy of each set's period. */
  public int[] periods() {
    return periods.clone();
  }

  /** Returns a copy of each set's area. */
  public int[] areas() {
    return areas.clone();
  }

  /** Returns the number of animals in each set, each counted as often as the weights say. */
  public int[] sizes(SetWeights weights) {
    return Arrays.stream(members)
        .mapToInt(animals -> {
          int size = 0;
          for (int animal : animals) {
            size += weights.animal(animal);
          }
          return size;
        })
        .toArray();
  }

  /** Overwrites the start of {@code shared} with the weighted number of animals that each earlier set shares with this one. */
  public void countShared(int later, SetWeights weights, int[] shared) {
    Arrays.fill(shared, 0, later, 0);
    for (int animal : members[later]) {
      int weight = weights.animal(animal);
      int[] sets = setsByAnimal[animal];
      for (int k = 0; weight > 0 && sets[k] < later; k++) {
        shared[sets[k]] += weight;
      }
    }
  }
}

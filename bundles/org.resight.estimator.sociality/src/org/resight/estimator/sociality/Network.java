package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The associations among some animals, as a matrix that can multiply a vector but is never stored.
 * Entry (a, b) is the number of times that the two were together, over the geometric mean of their
 * numbers of identifications, so that rarely seen groups hold together as well as familiar ones.
 */
final class Network {
  private final Companions companions;
  private final int[] animals;
  private final int[] members;
  private final int[] starts;
  private final int[] ends;
  private final double[] scales;
  private final double[] withSelf;

  /** Takes the animals in rising order; a member's number is its index among them. */
  Network(Companions companions, int[] animals) {
    this.companions = companions;
    this.animals = animals;
    int[] places = Arrays.stream(animals)
        .flatMap(animal -> Arrays.stream(companions.places(animal)))
        .sorted()
        .toArray();
    members = Arrays.stream(places)
        .map(place -> Arrays.binarySearch(animals, companions.animal(place)))
        .toArray();
    starts = Arrays.stream(places)
        .map(place -> Companions.firstFrom(places, companions.windowStart(place)))
        .toArray();
    ends = Arrays.stream(places)
        .map(place -> Companions.firstFrom(places, companions.windowEnd(place)))
        .toArray();
    scales = Arrays.stream(animals)
        .mapToDouble(animal -> 1 / Math.sqrt(companions.places(animal).length))
        .toArray();
    withSelf = Arrays.stream(animals).mapToDouble(this::timesWithSelf).toArray();
  }

  /** Returns the matrix, whose diagonal is zero, times a vector. */
  double[] times(double[] vector) {
    double[] sums = new double[members.length + 1];
    for (int i = 0; i < members.length; i++) {
      sums[i + 1] = sums[i] + scales[members[i]] * vector[members[i]];
    }
    double[] product = new double[vector.length];
    for (int i = 0; i < members.length; i++) {
      product[members[i]] += sums[ends[i]] - sums[starts[i]];
    }
    Arrays.setAll(product, m -> scales[m] * (product[m] - withSelf[m] * scales[m] * vector[m]));
    return product;
  }

  /** Returns the sets of animals between which there is no association. */
  List<int[]> components() {
    int[] parents = IntStream.range(0, animals.length).toArray();
    for (int i = 1; i < members.length; i++) {
      if (starts[i] < i) {
        parents[root(parents, members[i])] = root(parents, members[i - 1]);
      }
    }
    return parts(member -> root(parents, member));
  }

  /** Divides the animals by a label of each member. */
  List<int[]> parts(IntUnaryOperator label) {
    Map<Integer, IntStream.Builder> parts = new LinkedHashMap<>();
    for (int member = 0; member < animals.length; member++) {
      parts
          .computeIfAbsent(label.applyAsInt(member), any -> IntStream.builder())
          .add(animals[member]);
    }
    return parts.values().stream().map(part -> part.build().toArray()).toList();
  }

  private double timesWithSelf(int animal) {
    int[] own = companions.places(animal);
    return Arrays.stream(own)
        .mapToDouble(place -> Companions.firstFrom(own, companions.windowEnd(place))
            - Companions.firstFrom(own, companions.windowStart(place)))
        .sum();
  }

  private static int root(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}

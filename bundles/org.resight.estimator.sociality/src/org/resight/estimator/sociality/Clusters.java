package org.resight.estimator.sociality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.inference.RandomStream;
import org.resight.inference.Workers;

/**
 * Divides animals into social clusters as Newman (2006) does: a cluster is cut in two by the signs of
 * the leading eigenvector of its modularity matrix, for as long as that raises the modularity.
 */
final class Clusters {
  private static final int ITERATIONS = 150;
  private static final int REFINEMENTS = 10;
  private static final double LEAST_GAIN = 1e-9;

  private final Companions companions;
  private final Workers workers;
  private final double[] degrees;
  private final double total;

  private Clusters(Companions companions, int[] animals, Workers workers) {
    this.companions = companions;
    this.workers = workers;
    double[] sums = new Network(companions, animals).times(ones(animals.length));
    degrees = new double[companions.individuals()];
    IntStream.range(0, animals.length).forEach(i -> degrees[animals[i]] = sums[i]);
    total = Arrays.stream(sums).sum();
  }

  /** Returns the clusters of the animals, which are in rising order and have each had an associate. */
  static List<int[]> of(Companions companions, int[] animals, Workers workers) {
    Clusters clusters = new Clusters(companions, animals, workers);
    List<int[]> finished = new ArrayList<>();
    Deque<int[]> waiting = new ArrayDeque<>(List.of(animals));
    while (!waiting.isEmpty()) {
      List<int[]> parts = clusters.divide(waiting.remove());
      (parts.size() == 1 ? finished : waiting).addAll(parts);
    }
    return finished;
  }

  private List<int[]> divide(int[] animals) {
    Network network = new Network(companions, animals);
    List<int[]> components = network.components();
    if (components.size() > 1 || animals.length == 1) {
      return components;
    }
    Modularity matrix = new Modularity(
        network, Arrays.stream(animals).mapToDouble(a -> degrees[a]).toArray());
    double[] sides = matrix.refined(signs(matrix.leadingVector()));
    return matrix.gain(sides) > LEAST_GAIN
        ? network.parts(member -> (int) sides[member])
        : components;
  }

  /** The modularity matrix of one cluster: associations less those that the degrees alone would give. */
  private final class Modularity {
    private final Network network;
    private final double[] degree;
    private final double[] rowSums;

    Modularity(Network network, double[] degree) {
      this.network = network;
      this.degree = degree;
      rowSums = excess(ones(degree.length));
    }

    /** Scaling each row by its degree makes the power method quick, and lets no busy animal dominate. */
    double[] leadingVector() {
      // A fixed start, so that the clusters do not depend on the seed.
      RandomStream random = RandomStream.of(0, 0);
      double[] vector =
          DoubleStream.generate(random::normal).limit(degree.length).toArray();
      for (int i = 0; i < ITERATIONS; i++) {
        workers.checkCancelled();
        double[] product = excess(vector);
        double mean = dot(degree, vector) / Arrays.stream(degree).sum();
        Arrays.setAll(
            vector,
            m -> vector[m] - mean + (product[m] - rowSums[m] * vector[m]) / (2 * degree[m]));
        double length = Math.sqrt(dot(vector, vector)) + Double.MIN_NORMAL;
        Arrays.setAll(vector, m -> vector[m] / length);
      }
      return vector;
    }

    /** Moves each animal to the side that draws it more, while that helps. */
    double[] refined(double[] first) {
      double[] sides = first;
      for (int i = 0; i < REFINEMENTS; i++) {
        double[] moved = signs(excess(sides));
        if (!(gain(moved) > gain(sides) + LEAST_GAIN)) {
          break;
        }
        sides = moved;
      }
      return sides;
    }

    /** Returns the rise in modularity from dividing by signs. */
    double gain(double[] sides) {
      return (dot(sides, excess(sides)) - Arrays.stream(rowSums).sum()) / (2 * total);
    }

    private double[] excess(double[] vector) {
      double[] product = network.times(vector);
      double expected = dot(degree, vector) / total;
      Arrays.setAll(product, m -> product[m] - degree[m] * expected);
      return product;
    }
  }

  private static double[] ones(int size) {
    return DoubleStream.generate(() -> 1).limit(size).toArray();
  }

  private static double[] signs(double[] vector) {
    return Arrays.stream(vector).map(value -> value < 0 ? -1 : 1).toArray();
  }

  private static double dot(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] * right[i]).sum();
  }
}

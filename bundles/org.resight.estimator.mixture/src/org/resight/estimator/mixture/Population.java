package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.List;

/**
 * The full model of Gero et al. (2007), in the terms in which it is searched. N and the classes'
 * shares of it are derived from them. That turns "no chance is above 1" into a plain limit of one
 * parameter, and leaves no ridge where class B is a crowd of animals that are hardly ever seen.
 *
 * @param highestChance class A's chance of identification on the occasion when it is highest
 * @param shareOfNew the chance that a newly identified animal is of class A, {@code share / c}
 */
record Population(
    double highestChance,
    double mortalityA,
    double mortalityB,
    double shareOfNew,
    double ratio,
    double trend) {
  /** Returns class A's share of the population. */
  double share() {
    return shareOfNew == 1 ? 1 : shareOfNew * meanIdentifiability();
  }

  /** Returns N at the midpoint, from {@code pA = n / (N c)}. */
  double size(Catalogue catalogue) {
    return Math.exp(logEffort(catalogue, busiest(catalogue)))
        / (highestChance * meanIdentifiability());
  }

  /** Returns the occasion on which the largest share of the population was identified. */
  int busiest(Catalogue catalogue) {
    int busiest = 0;
    double most = logEffort(catalogue, 0);
    for (int j = 1; j < catalogue.occasions().count(); j++) {
      double effort = logEffort(catalogue, j);
      if (effort > most) {
        busiest = j;
        most = effort;
      }
    }
    return busiest;
  }

  /** Returns each occasion's chance of identification as a share of the highest. */
  double[] efforts(Catalogue catalogue) {
    double most = logEffort(catalogue, busiest(catalogue));
    double[] efforts = new double[catalogue.occasions().count()];
    Arrays.setAll(efforts, j -> Math.exp(logEffort(catalogue, j) - most));
    return efforts;
  }

  List<AnimalClass> classes(double[] efforts, boolean two) {
    AnimalClass a =
        new AnimalClass(two ? shareOfNew : 1, mortalityA, scaled(efforts, highestChance));
    return two
        ? List.of(
            a, new AnimalClass(1 - shareOfNew, mortalityB, scaled(efforts, highestChance * ratio)))
        : List.of(a);
  }

  /** Returns {@code c = share + ratio (1 - share)}. */
  private double meanIdentifiability() {
    return shareOfNew == 1 ? 1 : ratio / (shareOfNew * ratio + 1 - shareOfNew);
  }

  private double logEffort(Catalogue catalogue, int occasion) {
    return Math.log(catalogue.identified(occasion))
        - trend * catalogue.occasions().sinceMidpoint(occasion);
  }

  private static double[] scaled(double[] values, double factor) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, j -> factor * values[j]);
    return scaled;
  }
}

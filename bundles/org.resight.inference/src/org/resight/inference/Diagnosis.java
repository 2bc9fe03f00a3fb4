package org.resight.inference;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Which of a fit's quantities the data determine, and how precisely. */
final class Diagnosis {
  private static final double APART = 0.2;
  private static final double DIFFERENT = 0.05;
  private static final double NEGLIGIBLE = 1e-6;

  private final Curvature curvature;
  private final double[][] inverseCurvature;
  private final double[][] gradients;
  private final BitSet unidentifiable = new BitSet();
  private final BitSet atLimit = new BitSet();

  Diagnosis(Fit fit) {
    Surface surface = fit.surface();
    Model model = surface.model();
    curvature = new Curvature(surface, fit.summit());
    inverseCurvature = curvature.inverse();
    double[] reported = fit.reported(fit.summit());
    gradients = curvature.jacobian(
        z -> {
          double[] values = surface.natural(z);
          return IntStream.range(0, reported.length)
              .mapToDouble(i -> model.evaluate(i, values))
              .toArray();
        },
        reported.length);
    for (int i = 0; i < reported.length; i++) {
      atLimit.set(i, model.quantities().get(i).range().isLimit(reported[i]));
      unidentifiable.set(i, Double.isNaN(reported[i]) || curvature.isUndetermined(gradients[i]));
    }
    // A ridge that ends on a boundary is not flat there, but other starts stop elsewhere on it.
    for (Summit other : fit.reached()) {
      if (other.value() > fit.logLikelihood() - 10 * other.tolerance()
          && isApart(surface, fit.summit(), other)) {
        double[] rival = fit.reported(other);
        IntStream.range(0, reported.length)
            .filter(i -> differ(reported[i], rival[i]))
            .forEach(unidentifiable::set);
      }
    }
  }

  boolean isUnidentifiable(int quantity) {
    return unidentifiable.get(quantity);
  }

  boolean isOnCorner(int quantity) {
    return curvature.crossesCorner(gradients[quantity]);
  }

  boolean hasUnidentifiable() {
    return !unidentifiable.isEmpty();
  }

  double covariance(int first, int second) {
    boolean undefined = IntStream.of(first, second)
        .anyMatch(i -> unidentifiable.get(i) || atLimit.get(i) || isOnCorner(i));
    return undefined ? Double.NaN : curvature.covariance(gradients[first], gradients[second]);
  }

  /** Returns the correlations of the first so many quantities. */
  double[][] correlations(int count) {
    double[][] whitened = new double[count][];
    double[] errors = new double[count];
    for (int i = 0; i < count; i++) {
      whitened[i] = curvature.whitened(gradients[i]);
      errors[i] = Math.sqrt(covariance(i, i));
    }
    double[][] correlations = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        correlations[i][j] = Vectors.dot(whitened[i], whitened[j]) / (errors[i] * errors[j]);
      }
    }
    return correlations;
  }

  double[][] inverseCurvature() {
    return inverseCurvature;
  }

  private static boolean isApart(Surface surface, Summit one, Summit other) {
    double[] difference = Vectors.plus(
        surface.working(surface.natural(one.z())), -1, surface.working(surface.natural(other.z())));
    return Vectors.largest(difference) > APART;
  }

  private static boolean differ(double a, double b) {
    return a != b
        && !(Math.abs(a - b) < NEGLIGIBLE + DIFFERENT * Math.min(Math.abs(a), Math.abs(b)));
  }
}

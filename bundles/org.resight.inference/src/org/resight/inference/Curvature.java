package org.resight.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The shape of a log-likelihood at its maximum: how precise each direction is, and which are flat. */
final class Curvature {
  private static final double STEP = 1e-4;
  private static final double SHORTEST_STEP = 1e-6;
  private static final double OFF_FOLD = 1e-5;
  private static final double FLAT = 1e-3;
  private static final double COLLINEAR = 1e-6;
  private static final double INVOLVED = 0.02;
  private static final double PROBE = 0.3;
  private static final double CORNER = 1.5;

  private record Side(double step, double value, double[] gradient) {}

  private record Row(double[] information, boolean corner) {}

  /** An eigenvector of the information matrix scaled to a unit diagonal, in working coordinates. */
  private record Axis(double[] direction, double information, boolean flat) {
    double variance(double[] left, double[] right) {
      return Vectors.dot(left, direction) * Vectors.dot(right, direction) / information;
    }
  }

  private final double[] centre;
  private final boolean[] pinned;
  private final int[] corners;
  private final double[][] information;
  private final List<Axis> axes;
  private final List<double[]> flatDirections = new ArrayList<>();

  Curvature(Surface surface, Summit summit) {
    int size = surface.size();
    centre = surface.awayFromFolds(summit.z(), OFF_FOLD);
    pinned = new boolean[size];
    double height = surface.value(centre);
    List<Row> rows = surface
        .workers()
        .map(
            "Measuring the curvature of " + surface.model().name(),
            size,
            i -> row(surface, centre, height, i));
    information = new double[size][size];
    for (int i = 0; i < size; i++) {
      pinned[i] = Climb.isPinned(surface.scale(i), summit.z()[i]);
      for (int j = 0; j < size; j++) {
        information[i][j] = (rows.get(i).information()[j] + rows.get(j).information()[i]) / 2;
      }
    }
    corners =
        IntStream.range(0, size).filter(i -> !pinned[i] && rows.get(i).corner()).toArray();
    axes =
        decompose(information, IntStream.range(0, size).filter(i -> !pinned[i]).toArray());
    axes.stream().filter(Axis::flat).forEach(axis -> flatDirections.add(axis.direction()));
    for (int i = 0; i < size; i++) {
      if (pinned[i] && isLevelInwards(surface, summit, i)) {
        flatDirections.add(Vectors.with(new double[size], i, 1));
      }
    }
  }

  /** Returns the gradient, at the maximum, of each of so many functions of the coordinates. */
  double[][] jacobian(UnaryOperator<double[]> functions, int count) {
    double[][] jacobian = new double[count][centre.length];
    for (int j = 0; j < centre.length; j++) {
      double step = OFF_FOLD / 4;
      double[] up = functions.apply(Vectors.with(centre, j, centre[j] + step));
      double[] down = functions.apply(Vectors.with(centre, j, centre[j] - step));
      for (int i = 0; i < count; i++) {
        jacobian[i][j] = (up[i] - down[i]) / (2 * step);
      }
    }
    return jacobian;
  }

  /** Returns the covariance of two functions from their gradients, with pinned coordinates held. */
  double covariance(double[] left, double[] right) {
    return axes.stream()
        .filter(axis -> !axis.flat())
        .mapToDouble(axis -> axis.variance(left, right))
        .sum();
  }

  /** Returns a function's gradient in coordinates in which {@link #covariance} is the dot product. */
  double[] whitened(double[] gradient) {
    return axes.stream()
        .filter(axis -> !axis.flat())
        .mapToDouble(
            axis -> Vectors.dot(gradient, axis.direction()) / Math.sqrt(axis.information()))
        .toArray();
  }

  /** Tells whether a function with this gradient changes along a direction in which the likelihood does not. */
  boolean isUndetermined(double[] gradient) {
    double length = Math.sqrt(Vectors.dot(gradient, gradient));
    return flatDirections.stream()
        .anyMatch(flat -> Math.abs(Vectors.dot(gradient, flat))
            > INVOLVED * length * Math.sqrt(Vectors.dot(flat, flat)));
  }

  /** Tells whether a function with this gradient changes across a corner, where curvature means nothing. */
  boolean crossesCorner(double[] gradient) {
    return Arrays.stream(corners).anyMatch(i -> gradient[i] != 0);
  }

  /** Returns a positive definite inverse of the information, from which nearby searches start well. */
  double[][] inverse() {
    int size = centre.length;
    double[][] inverse = new double[size][size];
    for (Axis axis : axes) {
      double[] v = axis.direction();
      double weight = 1 / Math.max(axis.information(), Vectors.dot(v, v));
      for (int i = 0; i < size; i++) {
        inverse[i] = Vectors.plus(inverse[i], weight * v[i], v);
      }
    }
    for (int i = 0; i < size; i++) {
      if (pinned[i]) {
        inverse[i][i] = 1 / Math.max(1, information[i][i]);
      }
    }
    return inverse;
  }

  /**
   * A small probability lies near its fold, and the likelihood bends on the scale of that distance.
   * A longer step would give a curved ridge a false curvature. Numerical gradients are too rough for a shorter one.
   */
  private static double step(Surface surface, double z, int index) {
    double distance = Math.abs(z - surface.scale(index).fold(z));
    boolean exact = surface.model().likelihood() instanceof Likelihood.WithGradient;
    return exact && distance > STEP && distance < 1
        ? Math.max(SHORTEST_STEP, STEP * distance)
        : STEP;
  }

  private static boolean isLevelInwards(Surface surface, Summit summit, int index) {
    double z = summit.z()[index];
    double inside =
        Math.abs(z) >= surface.scale(index).far() ? surface.declaredStart()[index] : z + PROBE;
    return surface.value(Vectors.with(summit.z(), index, inside))
        > summit.value() - summit.tolerance();
  }

  private static Row row(Surface surface, double[] centre, double height, int index) {
    double step = step(surface, centre[index], index);
    Side up = beside(surface, centre, index, step);
    Side down = beside(surface, centre, index, -step);
    double width = up.step() - down.step();
    double[] row = new double[centre.length];
    Arrays.setAll(row, j -> {
      double change = (down.gradient()[j] - up.gradient()[j]) / width;
      return Double.isFinite(change) ? change : 0;
    });
    // Beside a corner the values fall twice as far as the change in the gradient implies.
    double fall = 2 * height - up.value() - down.value();
    boolean corner = width == 2 * step
        && fall > CORNER * step * step * Math.max(1, row[index]) + 100 * Objective.noise(height);
    return new Row(row, corner);
  }

  /** Returns the function one step away, or at the centre if it is undefined there. */
  private static Side beside(Surface surface, double[] centre, int index, double step) {
    double[] gradient = new double[centre.length];
    double value =
        surface.valueAndGradient(Vectors.with(centre, index, centre[index] + step), gradient);
    return Double.isFinite(value)
        ? new Side(step, value, gradient)
        : new Side(0, surface.valueAndGradient(centre, gradient), gradient);
  }

  private static List<Axis> decompose(double[][] information, int[] free) {
    if (free.length == 0) {
      return List.of();
    }
    double[] scale = Arrays.stream(free)
        .mapToDouble(i -> 1 / Math.sqrt(Math.max(1, information[i][i])))
        .toArray();
    double[][] scaled = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        scaled[i][j] = information[free[i]][free[j]] * (scale[i] * scale[j]);
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
    List<Axis> axes = new ArrayList<>();
    for (int a = 0; a < free.length; a++) {
      double[] vector = eigen.getEigenvector(a).toArray();
      double[] direction = new double[information.length];
      for (int i = 0; i < free.length; i++) {
        direction[free[i]] = vector[i] * scale[i];
      }
      double value = eigen.getRealEigenvalue(a);
      axes.add(new Axis(
          direction, value, value < COLLINEAR || value < FLAT * Vectors.dot(direction, direction)));
    }
    return axes;
  }
}

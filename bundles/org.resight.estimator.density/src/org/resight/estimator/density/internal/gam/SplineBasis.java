package org.resight.estimator.density.internal.gam;

import java.util.Arrays;

/** Cubic B-splines on the interval from 0 to 1. Four are non-zero at any point. */
final class SplineBasis {
  static final int ORDER = 4;

  // Closer knots would make the roughness penalty too large for double precision.
  private static final double LEAST_GAP = 2e-4;

  private final double[] knots;
  private final int size;

  /** Places up to so many knots at quantiles of ascending values from 0 to 1. */
  SplineBasis(double[] values, int most) {
    int wanted = Math.min(values.length, most);
    double[] placed = new double[wanted + 2 * (ORDER - 1)];
    int next = ORDER;
    for (int k = 1; k < wanted - 1; k++) {
      double knot = values[(int) ((long) k * (values.length - 1) / (wanted - 1))];
      if (knot - placed[next - 1] >= LEAST_GAP && 1 - knot >= LEAST_GAP) {
        placed[next++] = knot;
      }
    }
    size = next;
    knots = Arrays.copyOf(placed, size + ORDER);
    Arrays.fill(knots, size, size + ORDER, 1);
  }

  int size() {
    return size;
  }

  /** Returns the first of the four splines that are non-zero at x. */
  int first(double x) {
    int found = Arrays.binarySearch(knots, ORDER, size, x);
    return (found >= 0 ? found : -found - 2) - (ORDER - 1);
  }

  /** Returns a derivative of the four splines from {@code first} on, by de Boor's recursion. */
  double[] at(double x, int first, int derivative) {
    int interval = first + ORDER - 1;
    double[] values = {1, 0, 0, 0};
    for (int degree = 1; degree < ORDER; degree++) {
      boolean differentiate = degree >= ORDER - derivative;
      double carried = 0;
      for (int r = 0; r < degree; r++) {
        double right = knots[interval + r + 1];
        double left = knots[interval + r + 1 - degree];
        double share = values[r] / (right - left);
        values[r] = carried + share * (differentiate ? -degree : right - x);
        carried = share * (differentiate ? degree : x - left);
      }
      values[degree] = carried;
    }
    return values;
  }

  /** Returns the integrals of products of second derivatives: entry [d][j] is for splines j and j + d. */
  double[][] roughness() {
    double[][] bands = new double[ORDER][size];
    for (int first = 0; first + ORDER <= size; first++) {
      double from = knots[first + ORDER - 1];
      double to = knots[first + ORDER];
      double[] p = at(from, first, 2);
      double[] q = at(to, first, 2);
      for (int a = 0; a < ORDER; a++) {
        for (int b = a; b < ORDER; b++) {
          bands[b - a][first + a] +=
              (to - from) * (2 * (p[a] * p[b] + q[a] * q[b]) + p[a] * q[b] + q[a] * p[b]) / 6;
        }
      }
    }
    return bands;
  }
}

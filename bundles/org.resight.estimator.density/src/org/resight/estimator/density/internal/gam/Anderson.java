package org.resight.estimator.density.internal.gam;

import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's (1965) acceleration of a fixed-point iteration. It mixes the last few results so that
 * their changes cancel, which ends both the slow creep of backfitting between similar terms and
 * the oscillation of scoring where counts are sparse.
 */
final class Anderson {
  private static final int MEMORY = 6;
  private static final double NEAR = 0.1;
  private static final double SETBACK = 2;
  private static final double INDEPENDENT = 1e-10;
  private static final double LONGEST_LEAP = 0.5;
  private static final int PATIENCE = 8;
  private static final double PROGRESS = 0.9;
  private static final double LEAST_STRIDE = 0.125;

  /** The difference between two rounds in their change, and in their result. */
  private record Secant(double[] change, double[] result) {}

  private final double[][] parts;
  private final int rows;
  private final List<Secant> secants = new ArrayList<>();
  private double[] start;
  private double[] lastChange = {};
  private double[] lastResult = {};
  private double lastSize = Double.POSITIVE_INFINITY;
  private double smallestSize = Double.POSITIVE_INFINITY;
  private int stalled;
  private double stride = 1;

  /** Watches and changes the arrays that hold the state. */
  Anderson(double[][] parts) {
    this.parts = parts;
    rows = parts[0].length;
    start = state();
  }

  /** Replaces the result of a round, whose change had this size, by a better start for the next. */
  void step(double[] weights, double size) {
    double[] result = state();
    double[] change = result.clone();
    add(change, -1, start);
    boolean shortened = shortenIfStalled(size);
    add(result, stride - 1, change);
    if (shortened || size > NEAR || size > SETBACK * lastSize) {
      secants.clear();
    } else if (lastChange.length > 0) {
      Secant secant = new Secant(change.clone(), result.clone());
      add(secant.change(), -1, lastChange);
      add(secant.result(), -1, lastResult);
      remember(secant, weights);
    }
    lastChange = change;
    lastResult = result;
    lastSize = size;
    double[] leap = new double[result.length];
    for (Secant secant : secants) {
      add(leap, -dot(secant.change(), change, weights), secant.result());
    }
    // Rows of little weight hardly steer the leap, which could throw them far.
    double farthest = LONGEST_LEAP;
    for (double part : leap) {
      farthest = Math.max(farthest, Math.abs(part));
    }
    start = result.clone();
    add(start, LONGEST_LEAP / farthest, leap);
    for (int p = 0; p < parts.length; p++) {
      System.arraycopy(start, p * rows, parts[p], 0, rows);
    }
  }

  /** Full steps can circle a solution for ever without coming near enough to extrapolate. */
  private boolean shortenIfStalled(double size) {
    if (size < PROGRESS * smallestSize) {
      smallestSize = size;
      stalled = 0;
    } else if (++stalled >= PATIENCE && stride > LEAST_STRIDE) {
      stride /= 2;
      stalled = 0;
      smallestSize = size;
      return true;
    }
    return false;
  }

  /** Keeps the changes orthonormal, so that least squares on them needs only dot products. */
  private void remember(Secant secant, double[] weights) {
    if (secants.size() == MEMORY) {
      secants.clear();
    }
    double whole = dot(secant.change(), secant.change(), weights);
    for (Secant earlier : secants) {
      double overlap = dot(earlier.change(), secant.change(), weights);
      add(secant.change(), -overlap, earlier.change());
      add(secant.result(), -overlap, earlier.result());
    }
    double rest = dot(secant.change(), secant.change(), weights);
    if (rest > INDEPENDENT * whole) {
      add(secant.change(), 1 / Math.sqrt(rest) - 1, secant.change());
      add(secant.result(), 1 / Math.sqrt(rest) - 1, secant.result());
      secants.add(secant);
    }
  }

  private double[] state() {
    double[] state = new double[parts.length * rows];
    for (int p = 0; p < parts.length; p++) {
      System.arraycopy(parts[p], 0, state, p * rows, rows);
    }
    return state;
  }

  private double dot(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int first = 0; first < a.length; first += rows) {
      for (int i = 0; i < rows; i++) {
        sum += weights[i] * a[first + i] * b[first + i];
      }
    }
    return sum;
  }

  private static void add(double[] sum, double multiple, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * values[i];
    }
  }
}

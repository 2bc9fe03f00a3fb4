package org.resight.estimator.density.internal.gam;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.KthSelector;

/** The local linear regression at one vertex, with tricube weights on its nearest sites. */
final class Neighbourhood {
  private static final double SINGULAR = 1e-11;

  private final Sites sites;
  private final Mesh.Vertex centre;
  private final int[] members;
  private final double[] kernel;
  private final double[][] inverse = new double[Mesh.COEFFICIENTS][Mesh.COEFFICIENTS];

  Neighbourhood(Sites sites, int[] repeated, Mesh.Vertex centre, double span) {
    this.sites = sites;
    this.centre = centre;
    double[] squares = new double[sites.count()];
    for (int i = 0; i < squares.length; i++) {
      double dx = sites.x()[i] - centre.x();
      double dy = sites.y()[i] - centre.y();
      squares[i] = dx * dx + dy * dy;
    }
    int nearest = Math.max(1, Math.min(repeated.length, (int) (repeated.length * span)));
    double reach = ranked(Frame.pick(squares, repeated), nearest - 1) * Math.max(1, span);
    int[] inside = new int[nearest];
    double[] weights = new double[nearest];
    int count = 0;
    for (int i = 0; i < squares.length; i++) {
      if (squares[i] < reach) {
        double ratio = squares[i] / reach;
        double rest = 1 - ratio * Math.sqrt(ratio);
        weights[count] = rest * rest * rest;
        inside[count++] = i;
      }
    }
    members = Arrays.copyOf(inside, count);
    kernel = Arrays.copyOf(weights, count);
  }

  /** Returns the value of this rank, counted from 0, and reorders the array. */
  static double ranked(double[] values, int rank) {
    return new KthSelector().select(values, null, rank);
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  void reweight(double[] weights) {
    double[] x = sites.x();
    double[] y = sites.y();
    double total = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    double sumYy = 0;
    for (int m = 0; m < members.length; m++) {
      int i = members[m];
      double w = kernel[m] * weights[i];
      double dx = x[i] - centre.x();
      double dy = y[i] - centre.y();
      total += w;
      sumX += w * dx;
      sumY += w * dy;
      sumXx += w * dx * dx;
      sumXy += w * dx * dy;
      sumYy += w * dy * dy;
    }
    double[] scale = {unit(total), unit(sumXx), unit(sumYy)};
    invert(
        sumX * scale[0] * scale[1], sumY * scale[0] * scale[2], sumXy * scale[1] * scale[2], scale);
  }

  private static double unit(double squares) {
    return squares > 0 ? 1 / Math.sqrt(squares) : 0;
  }

  /** Inverts the moments from their correlations; sites in a line get the pseudo-inverse. */
  private void invert(double a, double b, double c, double[] scale) {
    double determinant = 1 + 2 * a * b * c - a * a - b * b - c * c;
    double[][] adjugate = {
      {1 - c * c, b * c - a, a * c - b},
      {b * c - a, 1 - b * b, a * b - c},
      {a * c - b, a * b - c, 1 - a * a}
    };
    if (determinant < SINGULAR) {
      adjugate = pseudoInverse(new double[][] {{1, a, b}, {a, 1, c}, {b, c, 1}});
      determinant = 1;
    }
    for (int j = 0; j < inverse.length; j++) {
      for (int k = 0; k < inverse.length; k++) {
        inverse[j][k] = adjugate[j][k] / determinant * scale[j] * scale[k];
      }
    }
  }

  private static double[][] pseudoInverse(double[][] symmetric) {
    SingularValueDecomposition parts =
        new SingularValueDecomposition(new Array2DRowRealMatrix(symmetric, false));
    double[] values = parts.getSingularValues();
    double[][] result = new double[values.length][values.length];
    for (int s = 0; s < values.length && values[s] > SINGULAR; s++) {
      double[] vector = parts.getV().getColumn(s);
      for (int j = 0; j < values.length; j++) {
        for (int k = 0; k < values.length; k++) {
          result[j][k] += vector[j] * vector[k] / values[s];
        }
      }
    }
    return result;
  }

  /** Writes the local value and slopes from {@code first} on. */
  void fit(double[] weightedValues, double[] coefficients, int first) {
    double[] x = sites.x();
    double[] y = sites.y();
    double total = 0;
    double sumX = 0;
    double sumY = 0;
    for (int m = 0; m < members.length; m++) {
      int i = members[m];
      double value = kernel[m] * weightedValues[i];
      total += value;
      sumX += value * (x[i] - centre.x());
      sumY += value * (y[i] - centre.y());
    }
    for (int j = 0; j < inverse.length; j++) {
      coefficients[first + j] = inverse[j][0] * total + inverse[j][1] * sumX + inverse[j][2] * sumY;
    }
  }

  /** Returns how much a coefficient changes with a site's weighted value. */
  double influence(int coefficient, int site) {
    int m = Arrays.binarySearch(members, site);
    double[] row = inverse[coefficient];
    return m < 0
        ? 0
        : kernel[m]
            * (row[0]
                + row[1] * (sites.x()[site] - centre.x())
                + row[2] * (sites.y()[site] - centre.y()));
  }
}

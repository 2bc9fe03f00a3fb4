package org.resight.estimator.density;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The chance g(x) of seeing a group at a distance: a key times {@code 1 + Σ a_j cos(j π x / w)}
 * for j from 2, scaled so that g(0) is 1.
 *
 * @param truncation the largest distance, w
 * @param values the key's parameters, then the coefficients of the cosines
 */
record DetectionFunction(Key key, double truncation, double[] values) {
  static final int FIRST_ORDER = 2;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final int LEAST_PANELS = 6;
  private static final int CHECKS = 20;
  private static final double STIFFNESS = 1e4;

  double at(double x) {
    return at(x, new double[values.length]);
  }

  /** Returns g(x), and writes its derivatives. */
  private double at(double x, double[] gradient) {
    double keyValue = Math.exp(key.log(x, values, gradient));
    double series = series(x, gradient);
    for (int j = 0; j < values.length; j++) {
      gradient[j] *= j < key.parameters() ? keyValue * series : keyValue;
    }
    return keyValue * series;
  }

  /** Returns log g(x), and writes its derivatives. */
  private double log(double x, double[] gradient) {
    double logKey = key.log(x, values, gradient);
    if (values.length == key.parameters()) {
      return logKey;
    }
    double series = series(x, gradient);
    for (int j = key.parameters(); j < values.length; j++) {
      gradient[j] /= series;
    }
    return logKey + Math.log(series);
  }

  private double series(double x, double[] gradient) {
    double sum = 1;
    double atZero = 1;
    for (int j = key.parameters(); j < values.length; j++) {
      gradient[j] = Math.cos((j - key.parameters() + FIRST_ORDER) * Math.PI * x / truncation);
      sum += values[j] * gradient[j];
      atZero += values[j];
    }
    for (int j = key.parameters(); j < values.length; j++) {
      gradient[j] = (gradient[j] - sum / atZero) / atZero;
    }
    return atZero > 0 ? sum / atZero : Double.NaN;
  }

  /** Returns the effective strip half-width. */
  double esw() {
    return integral(0, truncation);
  }

  double integral(double from, double to) {
    return integral(from, to, new double[values.length]);
  }

  /** Returns the integral of g, and adds its derivatives. */
  private double integral(double from, double to, double[] gradient) {
    double[] slopes = new double[values.length];
    double sum = 0;
    double start = from;
    while (start < to) {
      double end =
          Math.min(Math.min(to, start + truncation / LEAST_PANELS), key.nextBreak(start, values));
      double half = (end - start) / 2;
      for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
        double weight = half * RULE.getWeight(node);
        sum += weight * at(start + half * (1 + RULE.getPoint(node)), slopes);
        add(gradient, weight, slopes);
      }
      start = end;
    }
    return sum;
  }

  /** Returns {@code Σ log(g(x) / esw)}, and adds its derivatives. */
  double logLikelihood(Distances distances, double[] gradient) {
    double[] slopes = new double[values.length];
    double esw = integral(0, truncation, slopes);
    add(gradient, -distances.total() / esw, slopes);
    double sum = -distances.total() * Math.log(esw);
    for (int i = 0; i < distances.values().length; i++) {
      sum += distances.counts()[i] * log(distances.values()[i], slopes);
      add(gradient, distances.counts()[i], slopes);
    }
    return values.length == key.parameters()
        ? sum
        : sum - penalty(STIFFNESS * distances.total(), gradient);
  }

  /** Tells whether the cosines would make g rise or go below 0 if they were let. */
  boolean isConstrained() {
    return values.length > key.parameters() && penalty(1, new double[values.length]) > 0;
  }

  /** Cosines could make g rise with distance or fall below 0; a stiff penalty keeps them from it. */
  private double penalty(double stiffness, double[] gradient) {
    double penalty = 0;
    double nearer = 1;
    double[] nearerSlopes = new double[values.length];
    for (int check = 1; check <= CHECKS; check++) {
      double[] slopes = new double[values.length];
      double g = at(truncation * check / CHECKS, slopes);
      double rise = Math.max(0, g - nearer);
      double deficit = Math.max(0, -g);
      penalty += stiffness * (rise * rise + deficit * deficit);
      add(gradient, 2 * stiffness * (deficit - rise), slopes);
      add(gradient, 2 * stiffness * rise, nearerSlopes);
      nearer = g;
      nearerSlopes = slopes;
    }
    return penalty;
  }

  /**
   * Returns the squared coefficient of variation of the half-width. As in Distance, the
   * information is the sum of the products of the scores, which also exists on a boundary.
   */
  double squaredCv(Distances distances) {
    double[] ofWidth = new double[values.length];
    double esw = integral(0, truncation, ofWidth);
    RealVector mean = new ArrayRealVector(ofWidth).mapDivide(esw);
    RealMatrix information = new Array2DRowRealMatrix(values.length, values.length);
    double[] slopes = new double[values.length];
    for (int i = 0; i < distances.values().length; i++) {
      log(distances.values()[i], slopes);
      RealVector score = new ArrayRealVector(slopes).subtract(mean);
      information =
          information.add(score.outerProduct(score.mapMultiply(distances.counts()[i])));
    }
    RealMatrix units = new Array2DRowRealMatrix(values.length, values.length);
    for (int j = 0; j < values.length; j++) {
      double size = information.getEntry(j, j);
      units.setEntry(j, j, size > 0 ? 1 / Math.sqrt(size) : 0);
    }
    RealVector scaled = units.operate(mean);
    return scaled.dotProduct(
        new SingularValueDecomposition(units.multiply(information).multiply(units))
            .getSolver()
            .solve(scaled));
  }

  private static void add(double[] sum, double multiple, double[] slopes) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += multiple * slopes[j];
    }
  }
}

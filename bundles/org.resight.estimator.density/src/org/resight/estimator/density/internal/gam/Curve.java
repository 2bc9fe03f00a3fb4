package org.resight.estimator.density.internal.gam;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.data.InputException;

/**
 * The non-linear part of a smooth term. Its linear part is fitted together with those of all other
 * terms, which is the modified backfitting of Hastie and Tibshirani (1990).
 */
final class Curve {
  private static final int FEWEST_VALUES = 4;

  private final Term term;
  private final int[] siteOfRow;
  private final Smoother smoother;
  private final Design line;
  private final double[] siteWeights;
  private final double[] weightedValues;
  private final double[] fitted;
  private final double[] values;
  private double[] weights;
  private LeastSquares projection;
  private double[] slopes = {};
  private double df = Double.NaN;

  /** Starts from the given values at the rows, which it then updates in place. */
  Curve(Term term, Frame frame, int[] copies, double[] start, Runnable checkCancelled) {
    this.term = term;
    Sites sites = Sites.of(term.variables(), frame, copies);
    check(term, sites);
    siteOfRow = sites.ofRow();
    smoother = term instanceof Term.Loess loess
        ? new LoessSmoother(sites, loess, checkCancelled)
        : new SplineSmoother(sites.x(), ((Term.Spline) term).df());
    line = Design.of(term.variables(), frame);
    siteWeights = new double[sites.count()];
    weightedValues = new double[sites.count()];
    fitted = new double[sites.count()];
    values = start;
    weights = new double[frame.size()];
    projection = new LeastSquares(line, weights);
  }

  static boolean isNeededBy(Term term) {
    return term instanceof Term.Loess || term instanceof Term.Spline spline && spline.df() > 1;
  }

  private static void check(Term term, Sites sites) {
    double needed = term instanceof Term.Spline spline
        ? Math.max(FEWEST_VALUES, Math.ceil(spline.df() + 1))
        : FEWEST_VALUES;
    if (sites.count() < needed) {
      throw new InputException(term + " needs at least " + (int) needed
          + " distinct values, but the segments have " + sites.count()
          + ". Use a linear term or a factor.");
    }
    if (sites.dimensions() == 2 && (isConstant(sites.x()) || isConstant(sites.y()))) {
      throw new InputException(
          "One variable of " + term + " is the same on every segment. Leave it out.");
    }
  }

  private static boolean isConstant(double[] values) {
    return StatUtils.min(values) == StatUtils.max(values);
  }

  Term term() {
    return term;
  }

  double[] values() {
    return values;
  }

  void reweight(double[] rowWeights) {
    weights = rowWeights;
    Arrays.fill(siteWeights, 0);
    for (int i = 0; i < weights.length; i++) {
      siteWeights[siteOfRow[i]] += weights[i];
    }
    smoother.reweight(siteWeights);
    projection = new LeastSquares(line, weights);
  }

  /** Smooths its partial residuals, and takes its change out of the residuals. */
  void backfit(double[] residuals) {
    Arrays.fill(weightedValues, 0);
    for (int i = 0; i < values.length; i++) {
      residuals[i] += values[i];
      weightedValues[siteOfRow[i]] += weights[i] * residuals[i];
    }
    smoother.smooth(weightedValues, fitted);
    for (int i = 0; i < values.length; i++) {
      values[i] = fitted[siteOfRow[i]];
    }
    slopes = projection.solve(values);
    line.addTimes(slopes, -1, values);
    for (int i = 0; i < values.length; i++) {
      residuals[i] -= values[i];
    }
  }

  /** Adds its value at each row of another frame to the sum. */
  void addTo(double[] sum, Frame frame) {
    List<Variable> variables = term.variables();
    double[] x = frame.column(variables.get(0));
    double[] y = variables.size() == 2 ? frame.column(variables.get(1)) : new double[x.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += smoother.at(x[i], y[i]);
    }
    line.on(frame).addTimes(slopes, -1, sum);
  }

  /** Returns the degrees of freedom beyond those of a straight line or plane, once fitting is over. */
  double df() {
    if (Double.isNaN(df)) {
      df = smoother.trace() - projection.rank();
    }
    return df;
  }
}

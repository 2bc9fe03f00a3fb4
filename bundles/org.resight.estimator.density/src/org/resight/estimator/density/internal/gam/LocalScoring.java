package org.resight.estimator.density.internal.gam;

import java.util.List;

/**
 * Fits a Poisson additive model. Each round forms the working response and weights at the current
 * fit, and makes one pass of backfitting; {@link Anderson} extrapolates the rounds to their limit.
 */
final class LocalScoring {
  private static final int MOST_ROUNDS = 300;
  private static final double TOLERANCE = 3e-6;
  private static final double LARGEST_STEP = 100;
  private static final double LEAST_MEAN = 1e-15;

  private final Design design;
  private final List<Curve> curves;
  private final Counts counts;
  private final double[] linear;
  private final double[] residuals;
  private final double[] weights;
  private LeastSquares regression;
  private double[] coefficients = {};

  /** Starts from the linear part's values at the rows, and from those that the curves hold. */
  LocalScoring(Design design, List<Curve> curves, Counts counts, double[] linear) {
    this.design = design;
    this.curves = curves;
    this.counts = counts;
    this.linear = linear;
    residuals = new double[linear.length];
    weights = new double[linear.length];
    regression = new LeastSquares(design, weights);
  }

  /** Tells whether it converged. */
  boolean run(Runnable checkCancelled) {
    double[][] parts = new double[1 + curves.size()][];
    parts[0] = linear;
    for (int c = 0; c < curves.size(); c++) {
      parts[c + 1] = curves.get(c).values();
    }
    Anderson accelerator = new Anderson(parts);
    for (int round = 1; ; round++) {
      checkCancelled.run();
      double[] before = predictor();
      reweight(before);
      backfit();
      double change = change(before, predictor());
      if (!(change > TOLERANCE) || round == MOST_ROUNDS) {
        return change <= TOLERANCE;
      }
      if (!curves.isEmpty()) {
        accelerator.step(weights, change);
      }
    }
  }

  private void reweight(double[] predictor) {
    for (int i = 0; i < weights.length; i++) {
      double mean = Math.max(LEAST_MEAN, Math.exp(predictor[i] + counts.offset()[i]));
      weights[i] = counts.copies()[i] * mean;
      residuals[i] = counts.observed()[i] / mean - 1;
    }
    regression = new LeastSquares(design, weights);
    curves.forEach(curve -> curve.reweight(weights));
  }

  private void backfit() {
    for (int i = 0; i < linear.length; i++) {
      residuals[i] += linear[i];
      linear[i] = 0;
    }
    coefficients = regression.solve(residuals);
    design.addTimes(coefficients, 1, linear);
    design.addTimes(coefficients, -1, residuals);
    for (Curve curve : curves) {
      curve.backfit(residuals);
    }
  }

  /**
   * The share by which the expected counts changed. It vanishes even where the log density falls
   * without end, as it does in a region where nothing was seen.
   */
  private double change(double[] before, double[] after) {
    double moved = 0;
    double total = 0;
    for (int i = 0; i < before.length; i++) {
      double step = after[i] - before[i];
      moved += weights[i] * (step > 1 ? Math.expm1(Math.min(step, LARGEST_STEP)) : Math.abs(step));
      total += weights[i];
    }
    return moved / total;
  }

  /** Returns the sum of all terms at each row, without the offset. */
  double[] predictor() {
    double[] sum = linear.clone();
    for (Curve curve : curves) {
      double[] values = curve.values();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += values[i];
      }
    }
    return sum;
  }

  double[] linear() {
    return linear;
  }

  double[] coefficients() {
    return coefficients;
  }

  LeastSquares regression() {
    return regression;
  }
}

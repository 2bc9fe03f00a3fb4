package org.resight.estimator.density.internal.gam;

/**
 * Weighted regression on a design. As in R, a column that earlier ones explain is aliased and gets
 * the coefficient 0; the Cholesky factorisation of Commons Math would refuse it.
 */
public final class LeastSquares {
  private static final double ALIASED = 1e-12;

  private final Design design;
  private final double[] weights;
  private final double[][] lower;

  /** Factorises {@code X' W X}. The weights must not change afterwards. */
  public LeastSquares(Design design, double[] weights) {
    this.design = design;
    this.weights = weights;
    lower = design.crossProducts(weights);
    for (int j = 0; j < lower.length; j++) {
      double[] row = lower[j];
      double whole = row[j];
      for (int k = 0; k <= j; k++) {
        double rest = row[k];
        for (int m = 0; m < k; m++) {
          rest -= row[m] * lower[k][m];
        }
        if (k < j) {
          row[k] = isAliased(k) ? 0 : rest / lower[k][k];
        } else {
          row[j] = rest > ALIASED * whole ? Math.sqrt(rest) : 0;
        }
      }
    }
  }

  /** Tells whether earlier columns explain this one. */
  public boolean isAliased(int column) {
    return lower[column][column] == 0;
  }

  /** Returns the number of columns that are not aliased. */
  public int rank() {
    int rank = 0;
    for (int j = 0; j < lower.length; j++) {
      rank += isAliased(j) ? 0 : 1;
    }
    return rank;
  }

  /** Returns the coefficients of the regression of y. */
  public double[] solve(double[] y) {
    double[] b = forward(design.totals(weights, y));
    for (int j = b.length - 1; j >= 0; j--) {
      for (int k = j + 1; k < b.length; k++) {
        b[j] -= lower[k][j] * b[k];
      }
      b[j] = isAliased(j) ? 0 : b[j] / lower[j][j];
    }
    return b;
  }

  /** Returns {@code c' (X' W X)⁻¹ c}, the variance of a contrast for a unit residual variance. */
  public double variance(double[] contrast) {
    double sum = 0;
    for (double part : forward(contrast.clone())) {
      sum += part * part;
    }
    return sum;
  }

  private double[] forward(double[] b) {
    for (int j = 0; j < b.length; j++) {
      for (int k = 0; k < j; k++) {
        b[j] -= lower[j][k] * b[k];
      }
      b[j] = isAliased(j) ? 0 : b[j] / lower[j][j];
    }
    return b;
  }
}

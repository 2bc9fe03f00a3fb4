package org.resight.estimator.density;

import java.util.Locale;

/** The basic shape of a detection function. Its parameters are the scale σ and any shape b. */
enum Key {
  /** {@code exp(-x² / 2σ²)}. */
  HALF_NORMAL(1, "Detection falls with distance like a bell curve.") {
    @Override
    double log(double x, double[] values, double[] gradient) {
      double z = x / values[0];
      gradient[0] = z * z / values[0];
      return -z * z / 2;
    }

    @Override
    double nextBreak(double x, double[] values) {
      return x < 9 * values[0] ? x + values[0] : Double.POSITIVE_INFINITY;
    }
  },
  /** {@code 1 - exp(-(x / σ)^-b)}. */
  HAZARD_RATE(2, "Detection stays certain out to a shoulder, and then falls.") {
    @Override
    double log(double x, double[] values, double[] gradient) {
      double logRatio = Math.log(values[0] / x);
      double logHazard = values[1] * logRatio;
      if (logHazard > CERTAIN) {
        gradient[0] = 0;
        gradient[1] = 0;
        return 0;
      }
      double hazard = Math.exp(logHazard);
      double chance = -Math.expm1(-hazard);
      boolean faint = logHazard < -NEGLIGIBLE;
      double slope = faint ? 1 : hazard * (1 - chance) / chance;
      gradient[0] = slope * values[1] / values[0];
      gradient[1] = slope * logRatio;
      return faint ? logHazard : Math.log(chance);
    }

    @Override
    double nextBreak(double x, double[] values) {
      double shape = values[1];
      double fall = shape * Math.log(x / values[0]);
      if (fall < -CERTAIN - 0.1) {
        return values[0] * Math.exp(-CERTAIN / shape);
      }
      return fall > NEGLIGIBLE
          ? Double.POSITIVE_INFINITY
          : x * Math.exp(Math.min(0.8, (fall < 3 ? 1 : 4) / shape));
    }
  };

  // Log hazards beyond which detection is 1, or 0, to double precision.
  private static final double CERTAIN = 3.7;
  private static final double NEGLIGIBLE = 36;

  private final int parameters;
  private final String description;

  Key(int parameters, String description) {
    this.parameters = parameters;
    this.description = description;
  }

  /** Returns the log of the key at x, and writes its derivatives. */
  abstract double log(double x, double[] values, double[] gradient);

  /** Returns how far from x the key stays smooth enough for one panel of quadrature. */
  abstract double nextBreak(double x, double[] values);

  int parameters() {
    return parameters;
  }

  String description() {
    return description;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.resight.inference;

/** A function of working coordinates to be maximised. Where it is undefined it is negative infinity. */
interface Objective {
  double value(double[] z);

  /** Returns the value and overwrites {@code gradient}. */
  double valueAndGradient(double[] z, double[] gradient);

  /** Returns the size below which a gradient is rounding error, where the function has this value. */
  double gradientNoise(double value);

  /** Returns the size below which a difference between two values is rounding error. */
  static double noise(double value) {
    return 1e-12 + 1e-13 * Math.abs(value);
  }
}

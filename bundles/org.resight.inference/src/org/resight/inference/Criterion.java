package org.resight.inference;

import java.util.Locale;

/** An information criterion; the lowest is best. */
public enum Criterion {
  /** {@code -2 L + 2 k}. */
  AIC,
  /** AIC corrected for a small sample: {@code AIC + 2 k (k + 1) / (n - k - 1)}. */
  AICC,
  /** AIC for overdispersed data: {@code -2 L / c + 2 k}. */
  QAIC,
  /** {@code -2 L + k log n}. */
  BIC,
  /** BIC for overdispersed data: {@code -2 L / c + k log n}. */
  QBIC;

  /** Returns the criterion for k parameters, n observations and dispersion c, or NaN if it has no value. */
  public double of(double logLikelihood, double k, double n, double c) {
    return switch (this) {
      case AIC -> -2 * logLikelihood + 2 * k;
      case AICC -> n > k + 1 ? -2 * logLikelihood + 2 * k * n / (n - k - 1) : Double.NaN;
      case QAIC -> -2 * logLikelihood / c + 2 * k;
      case BIC -> -2 * logLikelihood + k * Math.log(n);
      case QBIC -> -2 * logLikelihood / c + k * Math.log(n);
    };
  }

  /** Returns the key in {@link FittedModel#statistics}, such as "aicc". */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the usual spelling, such as "AICc". */
  @Override
  public String toString() {
    return this == AICC ? "AICc" : name();
  }
}

package org.resight.estimator.residency;

import java.util.Locale;

/**
 * The four models. Each is eq. 7 with its last parameters left out:
 * {@code P = exp(-δ lag) (λ exp(-(λ + μ) lag) + μ) / (λ + μ)}, with λ = 1 / residence-in and μ = 1 / residence-out.
 */
enum Residence implements Curve {
  CLOSED("The same animals are always in the area."),
  EMIGRATION("Animals leave the area, or die, and never return."),
  REIMMIGRATION("Animals leave the area and return."),
  REIMMIGRATION_MORTALITY("Animals leave the area and return, until they die or leave for good.");

  static final String POPULATION = "N";
  static final String INSIDE = "residence-in";
  static final String OUTSIDE = "residence-out";
  static final String MORTALITY = "mortality";
  static final String EMIGRATION_RATE = "emigration-rate";
  static final String IMMIGRATION_RATE = "immigration-rate";
  static final String TREND = "trend";

  private static final double SERIES_BELOW = 1e-5;

  private final String description;

  Residence(String description) {
    this.description = description;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String description() {
    return description;
  }

  /** Returns how many of residence-in, residence-out and mortality it has. */
  int size() {
    return ordinal();
  }

  @Override
  public double probability(double lag, double[] values, double[] slopes) {
    if (this == CLOSED) {
      return 1;
    }
    double leaving = 1 / values[0];
    double returning = size() > 1 ? 1 / values[1] : 0;
    double survival = size() > 2 ? Math.exp(-values[2] * lag) : 1;
    double turnover = leaving + returning;
    double decay = Math.exp(-turnover * lag);
    double inside = turnover > 0 ? (leaving * decay + returning) / turnover : 1;
    // The exact slopes cancel to nothing when hardly any animal moves.
    boolean slow = turnover * lag < SERIES_BELOW;
    double byLeaving = slow
        ? lag * ((turnover + leaving) * lag / 2 - 1)
        : (decay * (1 - leaving * lag) - inside) / turnover;
    double byReturning =
        slow ? leaving * lag * lag / 2 : (1 - leaving * lag * decay - inside) / turnover;
    slopes[0] = -survival * byLeaving * leaving * leaving;
    if (size() > 1) {
      slopes[1] = -survival * byReturning * returning * returning;
    }
    if (size() > 2) {
      slopes[2] = -lag * survival * inside;
    }
    return survival * inside;
  }

  /** Returns the chances of being inside and outside after a time, from inside and from outside. */
  static double[][] transition(double leaving, double returning, double time) {
    double turnover = leaving + returning;
    double mixed = turnover > 0 ? -Math.expm1(-turnover * time) / turnover : 0;
    return new double[][] {
      {1 - leaving * mixed, leaving * mixed}, {returning * mixed, 1 - returning * mixed}
    };
  }
}

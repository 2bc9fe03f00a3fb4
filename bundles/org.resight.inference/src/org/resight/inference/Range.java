package org.resight.inference;

/** The values that a quantity can take. */
public final class Range {
  /** Any number. */
  public static final Range REAL =
      new Range(Shape.REAL, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Above zero and finite, as a population size is. */
  public static final Range POSITIVE = new Range(Shape.POSITIVE, 0, Double.POSITIVE_INFINITY);

  /** Zero or more, as a rate is. */
  public static final Range RATE = atLeast(0);

  /** Above zero, infinity included, as the reciprocal of a rate is. */
  public static final Range DURATION = new Range(Shape.DURATION, 0, Double.POSITIVE_INFINITY);

  /** From zero to one. */
  public static final Range PROBABILITY = between(0, 1);

  enum Shape {
    REAL,
    POSITIVE,
    AT_LEAST,
    DURATION,
    BETWEEN
  }

  private final Shape shape;
  private final double lower;
  private final double upper;

  private Range(Shape shape, double lower, double upper) {
    this.shape = shape;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the range from a finite limit, which is included, upwards. */
  public static Range atLeast(double lower) {
    if (!Double.isFinite(lower)) {
      throw new IllegalArgumentException("The limit must be finite, not " + lower);
    }
    return new Range(Shape.AT_LEAST, lower, Double.POSITIVE_INFINITY);
  }

  /** Returns the range between two finite limits, both included. */
  public static Range between(double lower, double upper) {
    if (!(Double.isFinite(lower) && Double.isFinite(upper) && lower < upper)) {
      throw new IllegalArgumentException("No finite range runs from " + lower + " to " + upper);
    }
    return new Range(Shape.BETWEEN, lower, upper);
  }

  /** Returns the lower limit. */
  public double lower() {
    return lower;
  }

  /** Returns the upper limit. */
  public double upper() {
    return upper;
  }

  /**
   * Returns the limits {@code estimate ± quantile × se}, taken on the log or logit scale so that
   * they stay in range. Within one standard error of a limit that the quantity can reach, that
   * scale would give a uselessly wide interval, so the plain one is cut off at the limit instead.
   */
  public double[] limits(double estimate, double se, double quantile) {
    double above = estimate - lower;
    double below = upper - estimate;
    if (shape == Shape.DURATION && se >= estimate) {
      return new double[] {estimate / (1 + quantile * se / estimate), upper};
    }
    if (shape == Shape.REAL || shape != Shape.POSITIVE && se >= Math.min(above, below)) {
      return new double[] {clamp(estimate - quantile * se), clamp(estimate + quantile * se)};
    }
    if (shape == Shape.BETWEEN) {
      double factor = Math.exp(quantile * se * (1 / above + 1 / below));
      double width = upper - lower;
      return new double[] {
        lower + width * above / (above + below * factor),
        lower + width * above / (above + below / factor)
      };
    }
    double factor = Math.exp(quantile * se / above);
    return new double[] {lower + above / factor, lower + above * factor};
  }

  Shape shape() {
    return shape;
  }

  double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  boolean isLimit(double value) {
    return value <= lower || value >= upper;
  }
}

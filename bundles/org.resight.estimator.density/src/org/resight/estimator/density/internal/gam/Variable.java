package org.resight.estimator.density.internal.gam;

import java.util.Locale;
import java.util.regex.Pattern;

/** A column as a formula uses it. */
public record Variable(String column, Transform transform) {
  static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{N}_.]*");

  /** What is done to the column's values. */
  public enum Transform {
    /** Nothing. */
    NONE,
    /** Each distinct value is a level. */
    FACTOR,
    /** The natural logarithm. */
    LOG,
    /** The square root. */
    SQRT,
    /** Centred, and divided by the standard deviation. */
    SCALE
  }

  /** Returns the column as it is. */
  public static Variable of(String column) {
    return new Variable(column, Transform.NONE);
  }

  /** Returns the same column, treated otherwise. */
  public Variable as(Transform other) {
    return new Variable(column, other);
  }

  /** Tells whether its values are the codes of levels. */
  public boolean isFactor() {
    return transform == Transform.FACTOR;
  }

  @Override
  public String toString() {
    String name = PLAIN_NAME.matcher(column).matches() ? column : "`" + column + "`";
    return transform == Transform.NONE
        ? name
        : transform.name().toLowerCase(Locale.ROOT) + "(" + name + ")";
  }
}

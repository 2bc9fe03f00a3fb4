package org.resight.data;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private Numbers() {}

  /** Returns text that reads back as exactly this number, with no needless zeros. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : String.valueOf(value);
  }

  /** Returns the number to so many significant digits, but never rounds its whole part. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    int whole = Math.abs(value) < LARGEST_PLAIN ? decimal.precision() - decimal.scale() : 0;
    return text(decimal.round(new MathContext(Math.max(digits, whole))));
  }

  private static String text(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    double size = Math.abs(stripped.doubleValue());
    return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
        ? stripped.toPlainString()
        : stripped.toString();
  }
}

package org.resight.io.internal.cells;

import java.util.Optional;
import java.util.regex.Pattern;
import org.resight.api.ReadingOptions.DecimalMark;

/** Numbers written with either decimal mark, and with or without grouped thousands. */
public final class NumberText {
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’])\\d{3}(\\1\\d{3}){0,5}(\\.\\d*)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’])\\d{3}(\\1\\d{3}){0,5}(,\\d*)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int MARK_AND_GROUP = 4;
  private static final int EXACT_DIGITS = 15;

  private NumberText() {}

  /** Returns the finite number, or NaN if the text is none with this mark. */
  public static double parse(String cell, DecimalMark mark) {
    String text = CellText.plain(cell);
    char point = mark == DecimalMark.POINT ? '.' : ',';
    double value = ungrouped(text, point);
    if (Double.isNaN(value)
        && (point == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA)
            .matcher(text)
            .matches()) {
      return ungrouped(text.replaceAll(point == '.' ? "[, '’]" : "[. '’]", ""), point);
    }
    return value;
  }

  /** Returns the number with whichever mark makes sense of it, a point first, or else NaN. */
  public static double parse(String cell) {
    double value = parse(cell, DecimalMark.POINT);
    return Double.isNaN(value) ? parse(cell, DecimalMark.COMMA) : value;
  }

  /** Tells whether the two marks make different numbers of the text, as they do of 1,234. */
  public static boolean isAmbiguous(String cell) {
    String text = CellText.plain(cell);
    int mark = text.length() - MARK_AND_GROUP;
    return mark > 0
        && (text.charAt(mark) == '.' || text.charAt(mark) == ',')
        && EITHER.matcher(text).matches();
  }

  /** Returns the mark if only one makes a number of the text. */
  public static Optional<DecimalMark> markShown(String text) {
    boolean point = !Double.isNaN(parse(text, DecimalMark.POINT));
    boolean comma = !Double.isNaN(parse(text, DecimalMark.COMMA));
    return point == comma
        ? Optional.empty()
        : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  private static double ungrouped(String text, char point) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    boolean marked = whole < text.length() && text.charAt(whole) == point;
    int end = marked ? afterDigits(text, whole + 1) : whole;
    int digits = end - start - (marked ? 1 : 0);
    if (digits == 0 || end < text.length() && !isExponent(text, end)) {
      return Double.NaN;
    }
    if (end < text.length() || digits > EXACT_DIGITS) {
      double value = Double.parseDouble(text.replace(point, '.'));
      return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }
    // Both terms of the division are exact, so it rounds just as parseDouble does.
    long numerator = 0;
    long denominator = 1;
    for (int i = start; i < end; i++) {
      numerator = i == whole ? numerator : 10 * numerator + text.charAt(i) - '0';
      denominator *= i > whole ? 10 : 1;
    }
    return (double) (text.charAt(0) == '-' ? -numerator : numerator) / denominator;
  }

  private static boolean isExponent(String text, int from) {
    int digits = afterSign(text, from + 1);
    return Character.toLowerCase(text.charAt(from)) == 'e'
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static int afterSign(String text, int from) {
    return text.startsWith("-", from) || text.startsWith("+", from) ? from + 1 : from;
  }

  static int afterDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}

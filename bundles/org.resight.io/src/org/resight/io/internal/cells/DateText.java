package org.resight.io.internal.cells;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.api.ReadingOptions.DateOrder;

/**
 * The three parts of a written date, which may stand for different days in different orders.
 *
 * @param parts digits as written, a month's name having been replaced by its number
 * @param order the order, if the text itself shows it
 */
public record DateText(List<String> parts, Optional<DateOrder> order) {
  /** The first year that a date can have. */
  public static final int FIRST_YEAR = 1600;

  /** The last year that a date can have. */
  public static final int LAST_YEAR = 2200;

  private static final Pattern TOKEN = Pattern.compile("\\d+|[\\p{IsLatin}]+|[^-/.,_ 年月日]");
  private static final Pattern FILLER = Pattern.compile(
      "t|at|of|de|del|st|nd|rd|th|er|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");
  private static final int LONGEST = 60;
  private static final int YEAR_DIGITS = 4;
  private static final int PIVOT = 50;
  private static final int MONTHS = 12;

  /** Splits a date without a time of day, unless it has not the shape of one. */
  public static Optional<DateText> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    int named = -1;
    for (Matcher tokens = TOKEN.matcher(text.toLowerCase(Locale.ROOT)); tokens.find(); ) {
      String token = tokens.group();
      if (NumberText.afterDigits(token, 0) == token.length()) {
        parts.add(token);
      } else if (!FILLER.matcher(token).matches()) {
        if (named >= 0 || Months.of(token) == 0) {
          return Optional.empty();
        }
        named = parts.size();
        parts.add(Integer.toString(Months.of(token)));
      }
    }
    boolean shaped = parts.size() == 3
        && named < 2
        && parts.stream().allMatch(part -> part.length() <= YEAR_DIGITS);
    return shaped ? Optional.of(new DateText(parts, orderShown(parts, named))) : Optional.empty();
  }

  private static Optional<DateOrder> orderShown(List<String> parts, int named) {
    if (parts.get(0).length() == YEAR_DIGITS) {
      return Optional.of(DateOrder.YMD);
    }
    if (named == 0) {
      return Optional.of(DateOrder.MDY);
    }
    return named == 1 ? Optional.of(DateOrder.DMY) : Optional.empty();
  }

  /** Splits six or eight digits such as 20010531, in a given order. */
  public static Optional<DateText> ofDigits(String digits, DateOrder order) {
    int year = digits.length() - 4;
    if (year != 2 && year != YEAR_DIGITS || NumberText.afterDigits(digits, 0) < digits.length()) {
      return Optional.empty();
    }
    int first = order == DateOrder.YMD ? year : 2;
    List<String> parts = List.of(
        digits.substring(0, first),
        digits.substring(first, first + 2),
        digits.substring(first + 2));
    return Optional.of(new DateText(parts, Optional.of(order)));
  }

  /** Tells whether the century is left out. */
  public boolean hasShortYear() {
    return parts.stream().allMatch(part -> part.length() <= 2);
  }

  /** Returns the order shown, or else the one given. */
  public DateOrder orderUsed(DateOrder otherwise) {
    // 01-May-13 is taken to begin with the day, unless the column is known to begin with the year.
    boolean told =
        otherwise == DateOrder.YMD && hasShortYear() && order.equals(Optional.of(DateOrder.DMY));
    return told ? otherwise : order.orElse(otherwise);
  }

  /** Returns the days since 1970 in the {@link #orderUsed order used}, or NaN if there is no such day. */
  public double day(DateOrder otherwise) {
    return switch (orderUsed(otherwise)) {
      case DMY -> day(parts.get(2), parts.get(1), parts.get(0));
      case MDY -> day(parts.get(2), parts.get(0), parts.get(1));
      case YMD -> day(parts.get(0), parts.get(1), parts.get(2));
    };
  }

  private static double day(String year, String month, String day) {
    return year.length() == 1 || day.length() > 2
        ? Double.NaN
        : day(
            fullYear(Integer.parseInt(year), year.length()),
            Integer.parseInt(month),
            Integer.parseInt(day));
  }

  /** Returns the days since 1970, or NaN if the calendar has no such day. */
  public static double day(int year, int month, int day) {
    boolean real = year >= FIRST_YEAR
        && year <= LAST_YEAR
        && month >= 1
        && month <= MONTHS
        && YearMonth.of(year, month).isValidDay(day);
    return real ? LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
  }

  /** Puts a year of up to two digits between 1950 and 2049. */
  public static int fullYear(int year, int digits) {
    if (digits > 2) {
      return year;
    }
    return year + (year < PIVOT ? 2000 : 1900);
  }
}

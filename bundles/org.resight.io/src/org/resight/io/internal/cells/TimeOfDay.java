package org.resight.io.internal.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A time as a clock shows it.
 *
 * @param seconds since midnight
 * @param zone its zone or offset as written, or empty
 */
public record TimeOfDay(int seconds, String zone) {
  /** The seconds in a day. */
  public static final int DAY = 86_400;

  private static final int SIXTY = 60;
  private static final int NOON = 12;
  private static final Pattern CLOCK = Pattern.compile(
      "(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)? ?(?:([ap])\\.? ?m\\.?)? ?"
          + "(z|(?:utc|gmt)? ?[+-]\\d\\d?(?::?\\d\\d)?|[a-z]{1,4}t|utc)?(?:\\[[\\w/+-]+])?",
      Pattern.CASE_INSENSITIVE);

  /** Reads 14:30, 14:30:05.2, 2:30 pm or 14h30, with or without a zone. */
  public static Optional<TimeOfDay> parse(String text) {
    if (text.length() == "14:30:05".length() && isPlain(text, 0) && isPlain(text, 3)) {
      // A tracking file has a million of these, and the pattern is slow.
      return of(
          Integer.parseInt(text, 0, 2, 10),
          Integer.parseInt(text, 3, 5, 10),
          Integer.parseInt(text, 6, 8, 10),
          "");
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Optional.empty();
    }
    int hour = number(clock.group(1));
    String half = clock.group(4);
    if (half != null) {
      if (hour > NOON) {
        return Optional.empty();
      }
      hour = hour % NOON + (half.equalsIgnoreCase("p") ? NOON : 0);
    }
    String zone = clock.group(5);
    return of(
        hour,
        number(clock.group(2)),
        number(clock.group(3)),
        zone == null ? "" : zone.toUpperCase(Locale.ROOT));
  }

  private static Optional<TimeOfDay> of(int hour, int minute, int second, String zone) {
    return hour >= 2 * NOON || minute >= SIXTY || second >= SIXTY
        ? Optional.empty()
        : Optional.of(new TimeOfDay((hour * SIXTY + minute) * SIXTY + second, zone));
  }

  private static boolean isPlain(String text, int from) {
    return NumberText.afterDigits(text, from) == from + 2
        && text.charAt(from + 2) == ':'
        && NumberText.afterDigits(text, from + 3) == from + 5;
  }

  /** Returns where the time begins in a date with a time, or the text's length if it has none. */
  public static int start(String text) {
    for (int i = 1; i + 1 < text.length(); i++) {
      char mark = text.charAt(i);
      if ((mark == ':' || mark == 'h') && isDigit(text, i - 1) && isDigit(text, i + 1)) {
        return isDigit(text, i - 2) ? i - 2 : i - 1;
      }
    }
    return text.length();
  }

  /** Returns the fraction of a day. */
  public double fraction() {
    return (double) seconds / DAY;
  }

  private static boolean isDigit(String text, int index) {
    return index >= 0 && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}

package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/**
 * What makes two identified animals associates.
 *
 * @param seconds the longest time between their identifications, for a rule of time gaps
 */
record Association(Rule rule, long seconds) {
  static final long DAY_SECONDS = 86_400;
  static final Association GROUP = new Association(Rule.GROUP, 0);
  static final Association DAY = new Association(Rule.DAY, 0);
  static final Association TWO_HOURS = new Association(Rule.GAP, 7200);

  private static final long LONGEST = 366 * DAY_SECONDS;
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})\\s*"
          + "(weeks?|w|days?|d|hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s)");

  enum Rule {
    GROUP,
    DAY,
    GAP
  }

  /** Reads "group", "day" or a duration of up to a year, such as "2h", "90 min" or "1h30m". */
  static Optional<Association> parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.equals("group") || lower.equals("day")) {
      return Optional.of(lower.equals("group") ? GROUP : DAY);
    }
    Matcher part = PART.matcher(lower);
    double total = 0;
    int end = 0;
    while (part.find()) {
      total += Double.parseDouble(part.group(1)) * secondsIn(part.group(2).charAt(0));
      end = part.end();
    }
    return end > 0 && end == lower.length() && total <= LONGEST
        ? Optional.of(new Association(Rule.GAP, Math.round(total)))
        : Optional.empty();
  }

  /** Returns the finest rule that the records allow. */
  static Association suiting(Records records) {
    if (records.has(Sightings.GROUP)) {
      return GROUP;
    }
    return hasTimeOfDay(records) ? TWO_HOURS : DAY;
  }

  /** Lists the records that the rule cannot place, and refuses a file that lacks what it needs. */
  List<Problem> problems(Records records) {
    if (rule == Rule.GAP && seconds < DAY_SECONDS && !hasTimeOfDay(records)) {
      throw new InputException("--association " + this + " needs the time of day, which "
          + records.source() + " does not give. Add it to the dates, as in 2005-03-14 09:30, "
          + "or use --association group or day.");
    }
    if (rule != Rule.GROUP) {
      return List.of();
    }
    TextColumn groups = records.text(Sightings.GROUP);
    return IntStream.range(0, records.size())
        .filter(groups::isMissing)
        .mapToObj(i -> records.problem(
            i, Sightings.GROUP, "the group is missing. Give a lone animal a group of its own."))
        .toList();
  }

  /** Returns a number for each record that rises with time, and is within {@link #seconds} of its associates'. */
  long[] moments(Records records) {
    TimeColumn times = records.times(Sightings.TIME);
    IntStream all = IntStream.range(0, records.size());
    if (rule == Rule.GROUP) {
      TextColumn groups = records.text(Sightings.GROUP);
      return all.mapToLong(
              i -> ((long) Math.floor(times.value(i)) << Integer.SIZE) + groups.code(i))
          .toArray();
    }
    return all.mapToLong(i -> rule == Rule.DAY
            ? (long) Math.floor(times.value(i))
            : Math.round(times.value(i) * DAY_SECONDS))
        .toArray();
  }

  /** Completes "associates are animals identified ...". */
  String meaning() {
    return switch (rule) {
      case GROUP -> "in the same group on the same day";
      case DAY -> "on the same day";
      case GAP -> "within " + this + " of each other";
    };
  }

  @Override
  public String toString() {
    if (rule != Rule.GAP) {
      return rule == Rule.GROUP ? "group" : "day";
    }
    return Stream.of("d", "h", "min")
        .filter(unit -> seconds > 0 && seconds % secondsIn(unit.charAt(0)) == 0)
        .map(unit -> seconds / secondsIn(unit.charAt(0)) + unit)
        .findFirst()
        .orElse(seconds + "s");
  }

  /** A spreadsheet often writes midnight after every date, which is no time of day. */
  static boolean hasTimeOfDay(Records records) {
    return Arrays.stream(records.times(Sightings.TIME).values())
        .anyMatch(time -> time != Math.floor(time));
  }

  private static long secondsIn(char unit) {
    return switch (unit) {
      case 'w' -> 7 * DAY_SECONDS;
      case 'd' -> DAY_SECONDS;
      case 'h' -> 3600;
      case 'm' -> 60;
      default -> 1;
    };
  }
}

package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.io.internal.cells.NumberText;
import org.resight.io.internal.cells.TimeOfDay;
import org.resight.io.internal.records.NamedColumns.Naming;

/** Finds the columns that give a layout's time: a date, a number, or parts of a date. */
final class TimeFinder {

  private final Role role;
  private final boolean required;
  private final List<String> keys;
  private final List<RawColumn> free;
  private final Log log;

  TimeFinder(Role role, boolean required, List<RawColumn> free, Log log) {
    this.role = role;
    this.required = required;
    this.free = free.stream().filter(column -> !column.isEmpty()).toList();
    this.log = log;
    keys = Stream.concat(
            Headers.keys(role).stream(),
            required ? TimePart.standaloneKeys().stream() : Stream.<String>of())
        .toList();
  }

  /** Only where a layout has one time can a header such as "month" be known to belong to it. */
  static Optional<Role> onlyTime(Layout layout) {
    List<Role> times =
        layout.roles().stream().filter(role -> role.type() == Role.Type.TIME).toList();
    return times.size() == 1 ? Optional.of(times.get(0)) : Optional.empty();
  }

  /** Returns what a header, or a role's name, says that a column holds. */
  static TimePart partOf(String key) {
    return TimePart.of(key)
        .orElse(key.contains("date") || key.contains("stamp") ? TimePart.DATE : TimePart.TIME);
  }

  Optional<TimeSource> find(List<Naming> namings, List<RawColumn> all) {
    Map<TimePart, RawColumn> told = new EnumMap<>(TimePart.class);
    boolean clockless = false;
    for (Naming naming : namings) {
      TimePart part = partOf(Headers.key(naming.role()));
      if (naming.header().isEmpty()
          && Headers.key(naming.role()).equals(Headers.key(role.name()))) {
        return Optional.empty();
      }
      clockless |= naming.header().isEmpty() && part == TimePart.TIME;
      naming.columnIn(all).ifPresent(column -> told.put(part, column));
    }
    List<RawColumn> clock = new ArrayList<>();
    if (told.containsKey(TimePart.TIME) && (told.size() > 1 || isClock(told.get(TimePart.TIME)))) {
      clock.add(told.remove(TimePart.TIME));
    }
    Stream.of(TimePart.HOUR, TimePart.MINUTE)
        .filter(told::containsKey)
        .forEach(part -> clock.add(told.remove(part)));
    Map<TimePart, RawColumn> parts = told.isEmpty() ? recognised() : completed(told);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new TimeSource(
        new EnumMap<>(parts),
        clock.isEmpty() && !clockless ? clock(parts) : clock,
        !told.isEmpty()));
  }

  private Map<TimePart, RawColumn> completed(Map<TimePart, RawColumn> told) {
    TimePart first = told.keySet().iterator().next();
    if (told.size() == 1) {
      RawColumn column = told.get(first);
      Map<TimePart, RawColumn> parts = new EnumMap<>(Map.of(first, column));
      if (needsYear(first, column)) {
        return calendar(Map.of(TimePart.DAY, column));
      }
      if (first == TimePart.DAY_OF_YEAR || first == TimePart.MONTH || first == TimePart.QUARTER) {
        part(TimePart.YEAR).ifPresent(year -> parts.put(TimePart.YEAR, year));
      }
      if (first == TimePart.MONTH && parts.size() > 1) {
        part(TimePart.DAY).ifPresent(day -> parts.put(TimePart.DAY, day));
      }
      return parts;
    }
    Map<TimePart, RawColumn> parts = calendar(told);
    if (!parts.values().containsAll(told.values())) {
      throw log.refusal(
          "",
          "the columns named for the time do not make up one date. Name a date; or a year,"
              + " a month and a day; or a year and a day-of-year.");
    }
    return parts;
  }

  private Map<TimePart, RawColumn> recognised() {
    List<RawColumn> candidates = free.stream()
        .filter(column -> keys.contains(column.key()) && !isClock(column))
        .sorted(Comparator.comparingInt(column -> keys.indexOf(column.key())))
        .toList();
    List<RawColumn> own =
        candidates.stream().filter(column -> column.key().equals(keys.get(0))).toList();
    List<RawColumn> dated = candidates.stream().filter(DateColumn::holdsDates).toList();
    if (!own.isEmpty() && needsYear(partOf(keys.get(0)), own.get(0))) {
      return calendar(Map.of(TimePart.DAY, own.get(0)));
    }
    if (!own.isEmpty() || !dated.isEmpty()) {
      return single(own.isEmpty() ? dated : own);
    }
    List<RawColumn> dates = candidates.stream()
        .filter(column -> partOf(column.key()) == TimePart.DATE)
        .toList();
    if (!dates.isEmpty()) {
      return single(dates);
    }
    return candidates.isEmpty() ? Map.of() : fromNumbers(candidates);
  }

  private Map<TimePart, RawColumn> fromNumbers(List<RawColumn> candidates) {
    Map<TimePart, RawColumn> calendar = calendar(Map.of());
    if (calendar.containsKey(TimePart.DAY) || calendar.containsKey(TimePart.DAY_OF_YEAR)) {
      return calendar;
    }
    if (!calendar.isEmpty()
        && candidates.stream()
            .noneMatch(column ->
                partOf(column.key()) == TimePart.STEP || partOf(column.key()) == TimePart.WEEK)) {
      return calendar;
    }
    if (part(TimePart.MONTH).isPresent()
        && part(TimePart.DAY).filter(TimeFinder::fitsMonth).isPresent()) {
      throw log.refusal(
          "",
          "there are columns for the month and the day, but none for the year. Name it with"
              + " --column year=HEADER, or give --column day=HEADER if the days are counted from the study's start.");
    }
    List<RawColumn> numbers = candidates.stream()
        .filter(column -> candidates.size() == 1
            || partOf(column.key()) != TimePart.TIME
            || !isClockNumber(column))
        .toList();
    return numbers.isEmpty() ? Map.of() : single(numbers);
  }

  private Map<TimePart, RawColumn> single(List<RawColumn> candidates) {
    RawColumn best = candidates.get(0);
    if (required
        && candidates.stream().skip(1).anyMatch(column -> !Rivals.agree(role, best, column))) {
      throw Rivals.ambiguity(
          TimePart.of(best.key()).isPresent() ? best.key() : role.name(), candidates, log);
    }
    return Map.of(partOf(best.key()), best);
  }

  /** Returns a year with the finest parts that divide it, or nothing. */
  private Map<TimePart, RawColumn> calendar(Map<TimePart, RawColumn> told) {
    List<List<TimePart>> shapes = List.of(
        List.of(TimePart.YEAR, TimePart.MONTH, TimePart.DAY),
        List.of(TimePart.YEAR, TimePart.DAY_OF_YEAR),
        List.of(TimePart.YEAR, TimePart.DAY),
        List.of(TimePart.YEAR, TimePart.MONTH),
        List.of(TimePart.YEAR, TimePart.QUARTER));
    for (List<TimePart> shape : shapes) {
      Map<TimePart, RawColumn> parts = new EnumMap<>(TimePart.class);
      shape.forEach(part -> (told.containsKey(part) ? Optional.of(told.get(part)) : part(part))
          .ifPresent(column -> parts.put(part, column)));
      boolean fits = parts.size() == shape.size() && shape.containsAll(told.keySet());
      if (fits && (shape.size() == 2 || fitsMonth(parts.get(TimePart.DAY)))) {
        return parts;
      }
    }
    return Map.of();
  }

  private List<RawColumn> clock(Map<TimePart, RawColumn> parts) {
    Optional<RawColumn> time = free.stream()
        .filter(column -> !parts.containsValue(column))
        .filter(column -> TimePart.of(column.key())
            .filter(part -> part == TimePart.TIME || part == TimePart.HOUR)
            .isPresent())
        .filter(column ->
            isClock(column) || partOf(column.key()) == TimePart.TIME && isClockNumber(column))
        .findFirst();
    Optional<RawColumn> hour =
        part(TimePart.HOUR).filter(column -> column.isMostly(text -> text.matches("\\d\\d?")));
    if (time.isPresent() || hour.isEmpty()) {
      return time.stream().toList();
    }
    return Stream.concat(hour.stream(), part(TimePart.MINUTE).stream()).toList();
  }

  private Optional<RawColumn> part(TimePart part) {
    List<RawColumn> found = free.stream()
        .filter(column -> TimePart.of(column.key()).equals(Optional.of(part)))
        .toList();
    if (found.stream()
        .skip(1)
        .anyMatch(column ->
            column.key().equals(found.get(0).key()) && !Rivals.agree(role, found.get(0), column))) {
      throw Rivals.ambiguity(found.get(0).key(), found, log);
    }
    return found.stream().findFirst();
  }

  /** Tells whether a date or day is only the day of a month, or a date only the day of a year. */
  private boolean needsYear(TimePart part, RawColumn column) {
    boolean ofMonth = (part == TimePart.DATE || part == TimePart.DAY)
        && fitsMonth(column)
        && part(TimePart.MONTH).isPresent();
    boolean ofYear = part == TimePart.DATE
        && column.isMostly(text -> NumberText.parse(text) <= ComposedDates.LONGEST_YEAR);
    return (ofMonth || ofYear) && part(TimePart.YEAR).isPresent();
  }

  private static boolean fitsMonth(RawColumn column) {
    return column.isMostly(text -> NumberText.parse(text) <= ComposedDates.LONGEST_MONTH);
  }

  private static boolean isClock(RawColumn column) {
    return column.isMostly(text -> TimeOfDay.parse(text).isPresent());
  }

  /** Logbooks write 1430, and a spreadsheet's time cell may be saved as a fraction of a day. */
  private static boolean isClockNumber(RawColumn column) {
    return column.isMostly(text -> text.matches("([01]?\\d|2[0-3])[0-5]\\d|0[.,]\\d+"));
  }
}

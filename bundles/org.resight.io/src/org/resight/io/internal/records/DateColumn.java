package org.resight.io.internal.records;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.ReadingOptions;
import org.resight.api.ReadingOptions.DateOrder;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.cells.DateText;
import org.resight.io.internal.cells.TimeOfDay;

/** Reads a column of written dates, in an order that the whole column decides. */
final class DateColumn {
  private static final Pattern MONTH_ONLY = Pattern.compile("\\d{4}[-/]\\d\\d?");
  private static final int MONTHS = 12;

  private record Example(DateText date, String text, int row) {}

  private final RawColumn column;
  private final Log log;
  private final Optional<DateOrder> told;
  private final boolean monthly;
  private final Map<String, Example> dates = new LinkedHashMap<>();
  private final Set<String> zones = new TreeSet<>();
  private boolean withClock;
  private boolean withoutClock;

  DateColumn(RawColumn column, Optional<DateOrder> told, Log log) {
    this.column = column;
    this.told = told;
    this.log = log;
    monthly = column.isMostly(MONTH_ONLY.asMatchPredicate());
  }

  static boolean holdsDates(RawColumn column) {
    return column.isMostly(text -> MONTH_ONLY.matcher(text).matches()
        || DateText.parse(datePart(CellText.plain(text))).isPresent());
  }

  private static String datePart(String text) {
    return text.substring(0, TimeOfDay.start(text));
  }

  /** Returns days since 1970, with any time of day as the fraction. */
  double[] read(String needed) {
    column.firsts().forEach(record -> {
      String text = CellText.plain(column.text(record));
      if (!dates.containsKey(datePart(text))) {
        split(datePart(text))
            .ifPresent(date -> dates.put(datePart(text), new Example(date, text, log.row(record))));
      }
    });
    DateOrder order = order();
    Map<String, Double> days = new HashMap<>();
    dates.forEach((text, example) -> days.put(text, example.date().day(order)));
    double[] values = log.parse(column, needed, text -> parse(CellText.plain(text), days, order));
    report(order);
    return values;
  }

  private Optional<DateText> split(String text) {
    if (monthly) {
      return MONTH_ONLY.matcher(text).matches() ? DateText.parse(text + "-01") : Optional.empty();
    }
    String digits = text.replaceFirst("[T ]$", "");
    return DateText.parse(text)
        .or(() -> DateText.ofDigits(digits, DateOrder.YMD)
            .filter(date -> !date.hasShortYear() && !Double.isNaN(date.day(DateOrder.YMD))))
        .or(() -> told.flatMap(order -> DateText.ofDigits(
            digits.length() % 2 == 0 || order == DateOrder.YMD ? digits : "0" + digits, order)));
  }

  private double parse(String text, Map<String, Double> days, DateOrder order) {
    String date = datePart(text);
    if (!days.containsKey(date)) {
      throw new BadCell("is not a date. Write it as 2001-05-31.");
    }
    if (days.get(date).isNaN()) {
      throw new BadCell(
          "is not a day of the calendar from " + DateText.FIRST_YEAR + " to " + DateText.LAST_YEAR
              + (dates.get(date).date().order().isPresent()
                  ? ""
                  : " in the order " + ReadingOptions.DATE_ORDER.format(order))
              + ". Correct the date.");
    }
    if (date.length() == text.length()) {
      withoutClock = true;
      return days.get(date);
    }
    TimeOfDay clock = TimeOfDay.parse(text.substring(date.length()))
        .orElseThrow(() -> new BadCell("has no valid time of day. Write it as 2001-05-31 14:30."));
    withClock |= clock.seconds() > 0;
    zones.add(clock.zone());
    return days.get(date) + clock.fraction();
  }

  private DateOrder order() {
    List<Example> open = dates.values().stream()
        .filter(example -> example.date().order().isEmpty())
        .filter(example -> Stream.of(DateOrder.values()).anyMatch(order -> fits(example, order)))
        .toList();
    if (told.isPresent() || open.isEmpty()) {
      return told.or(this::hinted).orElse(DateOrder.DMY);
    }
    List<DateOrder> possible = Stream.of(DateOrder.values())
        .filter(order -> open.stream().allMatch(example -> fits(example, order)))
        .toList();
    if (possible.isEmpty()) {
      throw log.refusal(column.header(), conflict(open));
    }
    if (hinted().filter(possible::contains).isPresent()) {
      return hinted().orElseThrow();
    }
    for (Example example : open) {
      List<String> readings = possible.stream()
          .map(order -> LocalDate.ofEpochDay((long) example.date().day(order)).toString())
          .distinct()
          .toList();
      if (readings.size() > 1) {
        throw log.refusal(
            column.header(),
            "the dates do not show their order: " + describe(example) + " could be "
                + String.join(" or ", readings) + ". Add "
                + possible.stream()
                    .map(order -> "--date-order " + ReadingOptions.DATE_ORDER.format(order))
                    .collect(Collectors.joining(" or "))
                + ".");
      }
    }
    return possible.get(0);
  }

  /** A header may give the order, as "Date (dd/mm/yyyy)" does. */
  private Optional<DateOrder> hinted() {
    String letters = Headers.remark(column.header()).replaceAll("(.)\\1+", "$1");
    return Stream.of(DateOrder.values())
        .filter(order -> order.name().equalsIgnoreCase(letters))
        .findFirst();
  }

  private static String conflict(List<Example> open) {
    Map<DateOrder, Example> misfits = new EnumMap<>(DateOrder.class);
    for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
      open.stream()
          .filter(example -> !fits(example, order))
          .findFirst()
          .ifPresent(example -> misfits.put(order, example));
    }
    return "the dates are not all in one order: " + describe(misfits.get(DateOrder.DMY))
        + " does not begin with day and month, nor " + describe(misfits.get(DateOrder.MDY))
        + " with month and day. Give the right order with --date-order to list the dates that break it.";
  }

  private static boolean fits(Example example, DateOrder order) {
    return !Double.isNaN(example.date().day(order));
  }

  private static String describe(Example example) {
    return CellText.quoted(example.text()) + " (row " + example.row() + ")";
  }

  private void report(DateOrder order) {
    List<DateText> all = dates.values().stream().map(Example::date).toList();
    log.decide(
        "date order",
        all.stream()
            .map(date -> ReadingOptions.DATE_ORDER.format(date.orderUsed(order)))
            .distinct()
            .collect(Collectors.joining(" and ")));
    if (all.stream().anyMatch(DateText::hasShortYear)) {
      log.decide("two-digit years", "1950 to 2049");
    }
    if (!Set.of("").containsAll(zones)) {
      log.decide("time zones", "not applied: times are kept as written");
    }
    if (zones.size() > 1) {
      log.warn("column " + column.header() + " has times in different zones ("
          + zones.stream()
              .limit(MONTHS)
              .map(zone -> zone.isEmpty() ? "none" : zone)
              .collect(Collectors.joining(", "))
          + "). Each was kept as written, so give them all in local time.");
    }
    if (withClock && withoutClock) {
      log.warn("some dates in column " + column.header()
          + " have no time of day, and were put at midnight.");
    }
    if (monthly) {
      log.warn("column " + column.header()
          + " has no days, so each time was put on the first of its month.");
    }
    warnIfHalfConverted(all, order);
  }

  /** A spreadsheet set to the other order converts 03/04 wrongly and leaves 25/04 as text. */
  private void warnIfHalfConverted(List<DateText> all, DateOrder order) {
    Map<Boolean, List<Integer>> days = all.stream()
        .filter(date -> !Double.isNaN(date.day(order)))
        .collect(Collectors.partitioningBy(
            date -> date.order().isPresent(),
            Collectors.mapping(
                date -> LocalDate.ofEpochDay((long) date.day(order)).getDayOfMonth(),
                Collectors.toList())));
    if (!days.get(true).isEmpty()
        && !days.get(false).isEmpty()
        && days.get(true).stream().allMatch(day -> day <= MONTHS)
        && days.get(false).stream().allMatch(day -> day > MONTHS)) {
      log.warn(
          "in column " + column.header()
              + ", the dates up to the 12th of a month are written in one way and"
              + " the later ones in another. A spreadsheet may have swapped day and month in the former; check them.");
    }
  }
}

package org.resight.io.internal.records;

import java.time.Year;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.data.TimeColumn;
import org.resight.data.TimeColumn.Scale;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.DateText;
import org.resight.io.internal.cells.Months;
import org.resight.io.internal.cells.NumberText;

/** Makes times from a column of years and those that divide them. */
final class ComposedDates {
  static final int LONGEST_MONTH = 31;
  static final int LONGEST_YEAR = 366;

  private static final int QUARTERS = 4;
  private static final int MONTHS = 12;

  private final Map<TimePart, RawColumn> parts;
  private final boolean required;
  private final Log log;
  private final double[] years;

  ComposedDates(Map<TimePart, RawColumn> parts, boolean required, Log log) {
    this.parts = parts;
    this.required = required;
    this.log = log;
    years = parse(
        TimePart.YEAR,
        "the year",
        text -> text.length() <= 2
            ? DateText.fullYear(whole(text, 0, 99, "a year"), text.length())
            : whole(text, DateText.FIRST_YEAR, DateText.LAST_YEAR, "a year"));
    if (parts.get(TimePart.YEAR).values().anyMatch(text -> text.length() <= 2)) {
      log.decide("two-digit years", "1950 to 2049");
    }
  }

  static int whole(String text, int least, int most, String what) {
    double value = NumberText.parse(text);
    if (!(value >= least && value <= most && value % 1 == 0)) {
      throw new BadCell(
          "is not " + what + ". Give a whole number from " + least + " to " + most + ".");
    }
    return (int) value;
  }

  TimeColumn read() {
    if (parts.containsKey(TimePart.QUARTER)) {
      double[] quarters = parse(
          TimePart.QUARTER,
          "the quarter",
          text -> whole(text.replaceFirst("^[Qq]", ""), 1, QUARTERS, "a quarter"));
      return TimeColumn.of(
          "step",
          Scale.STEP,
          IntStream.range(0, years.length)
              .mapToDouble(i -> QUARTERS * years[i] + quarters[i] - 1)
              .toArray());
    }
    if (parts.containsKey(TimePart.MONTH)) {
      return byMonth();
    }
    TimePart part = parts.containsKey(TimePart.DAY) ? TimePart.DAY : TimePart.DAY_OF_YEAR;
    double[] days = parse(part, "the day", text -> whole(text, 0, Integer.MAX_VALUE, "a day"));
    String header = parts.get(part).header();
    if (countsOn(days, part == TimePart.DAY)) {
      return TimeColumn.of(header, Scale.DAY, days);
    }
    if (part == TimePart.DAY) {
      log.warn("column " + header
          + " was read as the day of the year, beside the year. If it counts days from"
          + " the study's start, add --column \"day=" + header + "\".");
    }
    double[] dates = new double[days.length];
    for (int i = 0; i < dates.length; i++) {
      dates[i] = DateText.day((int) years[i], 1, 1) + days[i] - 1;
      if (!Double.isNaN(dates[i])
          && (days[i] < 1 || days[i] > Year.of((int) years[i]).length())) {
        log.fault(
            i,
            header,
            (int) years[i] + " has no day " + (int) days[i] + ". Count 1 January as day 1.");
        dates[i] = Double.NaN;
      }
    }
    return TimeColumn.of("date", Scale.DATE, dates);
  }

  /** Tells whether days run on from year to year, and so need no year. */
  private boolean countsOn(double[] days, boolean unstated) {
    Map<Double, DoubleSummaryStatistics> byYear = new TreeMap<>();
    IntStream.range(0, days.length)
        .filter(i -> !Double.isNaN(days[i] + years[i]))
        .forEach(i -> byYear
            .computeIfAbsent(years[i], year -> new DoubleSummaryStatistics())
            .accept(days[i]));
    double last = -1;
    for (DoubleSummaryStatistics year : byYear.values()) {
      if (year.getMin() <= last) {
        return false;
      }
      last = year.getMax();
    }
    if (!unstated) {
      return byYear.values().stream().anyMatch(year -> year.getMin() > LONGEST_YEAR);
    }
    if (byYear.size() > 1 && last <= LONGEST_YEAR) {
      String header = parts.get(TimePart.DAY).header();
      throw log.refusal(
          header,
          "the days may be counted from the study's start or within each year. Add --column \"day="
              + header + "\" for the first, or --column \"day-of-year=" + header
              + "\" for the second.");
    }
    return true;
  }

  private TimeColumn byMonth() {
    double[] months = parse(
        TimePart.MONTH,
        "the month",
        text -> Months.of(text) > 0 ? Months.of(text) : whole(text, 1, MONTHS, "a month"));
    boolean daily = parts.containsKey(TimePart.DAY);
    double[] days = daily
        ? parse(
            TimePart.DAY, "the day", text -> whole(text, 1, LONGEST_MONTH, "a day of the month"))
        : IntStream.range(0, years.length).mapToDouble(i -> 1).toArray();
    if (!daily) {
      log.warn(
          "there are years and months but no days, so each time was put on the first of its month.");
    }
    double[] dates = new double[days.length];
    for (int i = 0; i < dates.length; i++) {
      dates[i] = DateText.day((int) years[i], (int) months[i], (int) days[i]);
      if (Double.isNaN(dates[i]) && !Double.isNaN(years[i] + months[i] + days[i])) {
        log.fault(
            i,
            parts.get(TimePart.DAY).header(),
            "month " + (int) months[i] + " of " + (int) years[i] + " has no day " + (int) days[i]
                + ". Correct the date.");
      }
    }
    return TimeColumn.of("date", Scale.DATE, dates);
  }

  private double[] parse(TimePart part, String needed, ToDoubleFunction<String> parser) {
    return log.parse(parts.get(part), required ? needed : "", parser);
  }
}

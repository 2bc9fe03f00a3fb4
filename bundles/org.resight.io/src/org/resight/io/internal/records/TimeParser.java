package org.resight.io.internal.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.ReadingOptions.DateOrder;
import org.resight.data.TimeColumn;
import org.resight.data.TimeColumn.Scale;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.cells.DateText;
import org.resight.io.internal.cells.NumberText;
import org.resight.io.internal.cells.TimeOfDay;

/** Reads a time, deciding its scale from the header and the cells. */
final class TimeParser {
  private static final long SERIAL_ORIGIN = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final int FIRST_SERIAL = 10_000;
  private static final int LAST_SERIAL = 80_000;
  private static final int FIRST_LIKELY_YEAR = 1900;
  private static final int LAST_LIKELY_YEAR = 2100;
  private static final int HOURS = 24;
  private static final int SIXTY = 60;

  private final Optional<DateOrder> order;
  private final Decimals decimals;
  private final Log log;

  TimeParser(Optional<DateOrder> order, Decimals decimals, Log log) {
    this.order = order;
    this.decimals = decimals;
    this.log = log;
  }

  /** {@code needed} says what a missing cell should hold, and is empty if it may be missing. */
  TimeColumn read(TimeSource source, String needed) {
    Map.Entry<TimePart, RawColumn> first = source.parts().entrySet().iterator().next();
    TimeColumn times = source.parts().size() == 1
        ? single(first.getKey(), first.getValue(), source.named(), needed)
        : new ComposedDates(source.parts(), !needed.isEmpty(), log).read();
    if (times.scale() == Scale.DATE && !source.clock().isEmpty()) {
      times = withClock(times, source.clock());
    }
    log.decide(
        "times",
        switch (times.scale()) {
          case DATE -> "dates";
          case DATE_TIME -> "dates with a time of day";
          case DAY -> "numbered days";
          case YEAR -> "years";
          case STEP -> "numbered steps of unstated length";
        });
    return times;
  }

  static TimeColumn dates(String header, double[] days) {
    boolean clock = Arrays.stream(days).anyMatch(day -> Math.abs(day % 1) > 0);
    return TimeColumn.of(header, clock ? Scale.DATE_TIME : Scale.DATE, days);
  }

  private TimeColumn single(TimePart part, RawColumn column, boolean named, String needed) {
    boolean dated = part == TimePart.DATE;
    boolean digits = column.isMostly(text -> text.matches("(19|20)\\d\\d[01]\\d[0-3]\\d"))
        || dated && order.isPresent() && column.isMostly(text -> text.matches("\\d{6,8}"));
    if (digits
        || !column.isMostly(text -> !Double.isNaN(NumberText.parse(text)))
            && (dated || DateColumn.holdsDates(column))) {
      return dates(column.header(), new DateColumn(column, order, log).read(needed));
    }
    if (dated && isMostlyWithin(column, FIRST_SERIAL, LAST_SERIAL)) {
      return serials(column, needed);
    }
    if (dated && isMostlyWithin(column, LAST_SERIAL, Double.MAX_VALUE)) {
      throw log.refusal(
          column.header(),
          CellText.quoted(column.values().findFirst().orElse(""))
              + " is not plainly a date. If it is day, month and year run together, add --date-order;"
              + " if it counts days, add --column \"day=" + column.header() + "\".");
    }
    return numbers(part, column, named, needed);
  }

  private TimeColumn numbers(TimePart part, RawColumn column, boolean named, String needed) {
    Scale scale = scale(part, column);
    boolean fractions = named && part == TimePart.DAY;
    boolean calendar =
        scale == Scale.YEAR && isMostlyWithin(column, DateText.FIRST_YEAR, DateText.LAST_YEAR);
    return TimeColumn.of(column.header(), scale, log.parse(column, needed, text -> {
      double value = decimals.parse(column, text);
      if (value % 1 != 0 && !fractions) {
        throw new BadCell("is not a whole number. "
            + (scale == Scale.DAY
                ? "If days with fractions are meant, add --column \"day=" + column.header() + "\"."
                : "Give dates or whole numbers."));
      }
      if (calendar && (value < DateText.FIRST_YEAR || value > DateText.LAST_YEAR)) {
        throw new BadCell("is not a year like the others. Write it with four digits.");
      }
      return value;
    }));
  }

  private static Scale scale(TimePart part, RawColumn column) {
    if (part == TimePart.DAY || part == TimePart.DAY_OF_YEAR) {
      return Scale.DAY;
    }
    // A few strays do not stop a column from being years, but a count that passes 1900 is not.
    List<Double> values =
        column.values().map(NumberText::parse).filter(value -> !value.isNaN()).toList();
    long likely = values.stream()
        .filter(value -> value >= FIRST_LIKELY_YEAR && value <= LAST_LIKELY_YEAR)
        .count();
    boolean years = (part == TimePart.DATE || part == TimePart.TIME)
        && likely > 0
        && values.size() - likely <= likely / 10;
    if (part == TimePart.YEAR || years) {
      return Scale.YEAR;
    }
    return part == TimePart.DATE ? Scale.DAY : Scale.STEP;
  }

  private static boolean isMostlyWithin(RawColumn column, double least, double most) {
    return column.isMostly(
        text -> NumberText.parse(text) >= least && NumberText.parse(text) <= most);
  }

  private TimeColumn serials(RawColumn column, String needed) {
    TimeColumn times = dates(column.header(), log.parse(column, needed, text -> {
      double serial = NumberText.parse(text);
      if (!(serial >= 1 && serial <= LAST_SERIAL)) {
        throw new BadCell(
            "is not a spreadsheet's date number, as the others are. Write all dates in one way.");
      }
      double seconds = Math.rint(serial % 1 * TimeOfDay.DAY);
      return SERIAL_ORIGIN + Math.floor(serial) + seconds / TimeOfDay.DAY;
    }));
    IntStream.range(0, times.size())
        .filter(i -> !times.isMissing(i))
        .findFirst()
        .ifPresent(i -> log.warn("column " + column.header()
            + " holds numbers, which were read as a spreadsheet's dates: "
            + column.text(i) + " is " + times.text(i)
            + ". If they count days from another origin, add --column \"day="
            + column.header() + "\"."));
    return times;
  }

  private TimeColumn withClock(TimeColumn dates, List<RawColumn> clock) {
    RawColumn first = clock.get(0);
    boolean hours = clock.size() > 1 || TimeFinder.partOf(first.key()) == TimePart.HOUR;
    double[] seconds = log.parse(
        first,
        "",
        text -> hours && TimeOfDay.parse(text).isEmpty()
            ? ComposedDates.whole(text, 0, HOURS - 1, "an hour") * SIXTY * SIXTY
            : seconds(text));
    double[] minutes = clock.size() > 1
        ? log.parse(clock.get(1), "", text -> ComposedDates.whole(text, 0, SIXTY - 1, "a minute"))
        : new double[seconds.length];
    double[] days = dates.values();
    int unknown = 0;
    for (int i = 0; i < days.length; i++) {
      double time = seconds[i] + minutes[i] * SIXTY;
      unknown += Double.isNaN(time) && !log.isBad(i) ? 1 : 0;
      days[i] += Double.isNaN(time) ? 0 : time / TimeOfDay.DAY;
    }
    if (unknown > 0) {
      log.warn("rows with no time of day in column " + first.header() + " (" + unknown
          + ") were put at midnight.");
    }
    return dates(dates.header(), days);
  }

  private static double seconds(String text) {
    if (text.matches("0[.,]\\d+")) {
      return Math.min(TimeOfDay.DAY - 1, Math.rint(NumberText.parse(text) * TimeOfDay.DAY));
    }
    String clock =
        text.matches("\\d{1,4}") ? ("000" + text).replaceFirst(".*(..)(..)", "$1:$2") : text;
    return TimeOfDay.parse(CellText.plain(clock))
        .orElseThrow(
            () -> new BadCell("is not a time of day. Write it as 14:30, or leave it empty."))
        .seconds();
  }
}

package org.resight.workbench.data.internal.summary;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.resight.api.Axis;
import org.resight.data.Numbers;
import org.resight.data.TimeColumn;

/**
 * An axis for times, cut into few enough periods to draw.
 *
 * @param axis the axis
 * @param per what one period is, as in "month"
 * @param start the place on the axis where the period of a time starts
 * @param width the width of a period on the axis
 */
record TimeAxis(Axis axis, String per, DoubleUnaryOperator start, double width) {
  private static final int MOST_PERIODS = 200;
  private static final double DAYS_A_YEAR = 365.25;

  static TimeAxis of(TimeColumn times) {
    DoubleSummaryStatistics range = DoubleStream.of(times.values()).summaryStatistics();
    double first = Math.floor(range.getMin());
    double span = range.getMax() - first + 1;
    if (times.scale().isCalendar() && span > 3 * DAYS_A_YEAR) {
      Axis years = new Axis("Year", Axis.Scale.WHOLE);
      return span > MOST_PERIODS * DAYS_A_YEAR / 12
          ? new TimeAxis(years, "year", time -> date(time).getYear() - 0.5, 1)
          : new TimeAxis(
              years,
              "month",
              time -> date(time).getYear() + (date(time).getMonthValue() - 1) / 12.0,
              1 / 12.0);
    }
    boolean dated = times.scale().isCalendar();
    String steps = times.scale() == TimeColumn.Scale.STEP
            && times.header().matches("(?i)year|quarter|month|week|day|period")
        ? times.header()
        : times.scale().name();
    String unit = dated ? "day" : steps.toLowerCase(Locale.ROOT);
    double width = Math.ceil(span / MOST_PERIODS);
    double origin = dated ? 0 : first;
    return new TimeAxis(
        new Axis(
            dated
                ? "Days since " + date(first)
                : unit.substring(0, 1).toUpperCase(Locale.ROOT) + unit.substring(1),
            Axis.Scale.WHOLE),
        width == 1 ? unit : Numbers.exact(width) + " " + unit + "s",
        time -> origin + width * Math.floor((time - first) / width) - 0.5,
        width);
  }

  private static LocalDate date(double time) {
    return LocalDate.ofEpochDay((long) Math.floor(time));
  }
}

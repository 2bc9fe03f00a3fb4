package org.resight.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The period into which each record falls. Consecutive periods have consecutive numbers. */
public final class Periods {
  private static final int MONTHS = 12;
  private static final double FARTHEST = 1e9;

  private final int[] numbers;
  private final @Nullable Period period;
  private final boolean calendar;

  private Periods(int[] numbers, @Nullable Period period, boolean calendar) {
    this.numbers = numbers;
    this.period = period;
    this.calendar = calendar;
  }

  /**
   * Groups times into periods. Unless the user chose otherwise, dates fall into the estimator's
   * usual period and each whole-number day, year or step is a period of its own.
   *
   * @param times a column without missing cells
   * @param chosen the user's {@code --period}
   * @param usualForDates the estimator's period for dates
   */
  public static Periods of(TimeColumn times, Optional<Period> chosen, Period usualForDates) {
    double[] values = times.values();
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < FARTHEST)) {
      throw new InputException(
          "Column " + times.header()
              + " has a time beyond a thousand million. Give dates, or days counted from the start of the study.");
    }
    if (times.scale().isCalendar()) {
      Period period = chosen.orElse(usualForDates);
      return new Periods(
          Arrays.stream(values).mapToInt(day -> numberOf(day, period)).toArray(), period, true);
    }
    if (times.scale() == TimeColumn.Scale.YEAR) {
      if (chosen.orElse(Period.YEAR) != Period.YEAR) {
        throw new InputException(
            "Column " + times.header() + " holds only years, so --period can only be year.");
      }
      return new Periods(floors(values, 1), Period.YEAR, true);
    }
    if (times.scale() == TimeColumn.Scale.STEP && chosen.isEmpty()) {
      return ofSteps(floors(values, 1));
    }
    Period period = chosen.orElse(Period.DAY);
    return new Periods(floors(values, period.days()), period, false);
  }

  /** Returns periods of unstated length with the given numbers. */
  public static Periods ofSteps(int... numbers) {
    return new Periods(numbers.clone(), null, false);
  }

  /** Returns the number of a record's period. */
  public int number(int index) {
    return numbers[index];
  }

  /** Returns a copy of every record's period number. */
  public int[] numbers() {
    return numbers.clone();
  }

  /** Returns the numbers of the periods that have records, in order. */
  public int[] distinct() {
    int[] sorted = numbers();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .map(i -> sorted[i])
        .toArray();
  }

  /** Returns the length of a period, unless the data are in steps of unstated length. */
  public Optional<Period> period() {
    return Optional.ofNullable(period);
  }

  /** Returns "day", "month", "year" or "step". */
  public String unit() {
    return period().map(Period::toString).orElse("step");
  }

  /** Names a period, as in "2001-05-01", "2001-05", "2001" or "17". */
  public String label(int number) {
    if (!calendar || period == Period.YEAR) {
      return Integer.toString(number);
    }
    return period == Period.DAY
        ? LocalDate.ofEpochDay(number).toString()
        : YearMonth.of(Math.floorDiv(number, MONTHS), Math.floorMod(number, MONTHS) + 1)
            .toString();
  }

  /** Returns a period's place on a time axis: the decimal year for dates, else its number. */
  public double position(int number) {
    if (!calendar || period == Period.YEAR) {
      return number;
    }
    return period == Period.DAY
        ? LocalDate.EPOCH.getYear() + number / Period.YEAR.days()
        : number / (double) MONTHS;
  }

  /** Returns the title of an axis of {@link #position positions}. */
  public String axisTitle() {
    String unit = calendar ? "year" : unit();
    return Character.toUpperCase(unit.charAt(0)) + unit.substring(1);
  }

  private static int[] floors(double[] values, double length) {
    return Arrays.stream(values)
        .mapToInt(value -> (int) Math.floor(value / length))
        .toArray();
  }

  private static int numberOf(double time, Period period) {
    int day = (int) Math.floor(time);
    if (period == Period.DAY) {
      return day;
    }
    LocalDate date = LocalDate.ofEpochDay(day);
    return period == Period.YEAR
        ? date.getYear()
        : date.getYear() * MONTHS + date.getMonthValue() - 1;
  }
}

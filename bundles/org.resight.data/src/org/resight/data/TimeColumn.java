package org.resight.data;

import java.time.LocalDate;
import java.time.LocalTime;

/** A column of times, with NaN for a missing cell. */
public final class TimeColumn implements Column {
  private static final int SECONDS_A_DAY = 86_400;

  /** What the values count. */
  public enum Scale {
    /** Days since 1970-01-01. */
    DATE,
    /** Days since 1970-01-01, with the local time of day as the fraction. */
    DATE_TIME,
    /** Days from an origin of the user's. */
    DAY,
    /** Calendar years. */
    YEAR,
    /** Occasions or steps of unstated length. */
    STEP;

    /** Tells whether the values are days of the calendar. */
    public boolean isCalendar() {
      return this == DATE || this == DATE_TIME;
    }
  }

  private final NumberColumn numbers;
  private final Scale scale;

  private TimeColumn(NumberColumn numbers, Scale scale) {
    this.numbers = numbers;
    this.scale = scale;
  }

  /** Returns a column of a copy of the values. */
  public static TimeColumn of(String header, Scale scale, double... values) {
    return new TimeColumn(NumberColumn.of(header, values), scale);
  }

  /** Returns what the values count. */
  public Scale scale() {
    return scale;
  }

  /** Returns the value of a cell. */
  public double value(int index) {
    return numbers.value(index);
  }

  /** Returns a copy of all values. */
  public double[] values() {
    return numbers.values();
  }

  @Override
  public String header() {
    return numbers.header();
  }

  @Override
  public int size() {
    return numbers.size();
  }

  @Override
  public boolean isMissing(int index) {
    return numbers.isMissing(index);
  }

  @Override
  public String text(int index) {
    if (!scale.isCalendar() || isMissing(index)) {
      return numbers.text(index);
    }
    long seconds = Math.round(value(index) * SECONDS_A_DAY);
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, SECONDS_A_DAY));
    return scale == Scale.DATE
        ? date.toString()
        : date + "T" + LocalTime.ofSecondOfDay(Math.floorMod(seconds, SECONDS_A_DAY));
  }

  @Override
  public TimeColumn select(int[] indices) {
    return new TimeColumn(numbers.select(indices), scale);
  }
}

package org.resight.io.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column's header says that it holds of a time. */
enum TimePart {
  DATE("date"),
  DAY("day", "dd", "dayofmonth"),
  DAY_OF_YEAR(
      "dayofyear",
      "doy",
      "yday",
      "julianday",
      "jday",
      "juliandate",
      "ordinalday",
      "ordinaldate",
      "startdayofyear"),
  YEAR("year", "yr", "yyyy"),
  STEP("step", "occasion", "period"),
  /** A time of day, or else a number in no stated unit. */
  TIME(
      "time",
      "timeofday",
      "eventtime",
      "starttime",
      "timestart",
      "sightingtime",
      "localtime",
      "timelocal",
      "timeutc",
      "utctime",
      "hhmm"),
  QUARTER("quarter"),
  MONTH("month", "mon", "mo"),
  WEEK("week"),
  HOUR("hour", "hr", "hh"),
  MINUTE("minute", "minutes", "min");

  private final List<String> keys;

  TimePart(String... keys) {
    this.keys = List.of(keys);
  }

  static Optional<TimePart> of(String key) {
    return Stream.of(values()).filter(part -> part.keys.contains(key)).findFirst();
  }

  /** Returns the keys of the parts that are a time without any other. */
  static List<String> standaloneKeys() {
    return Stream.of(DATE, DAY, DAY_OF_YEAR, YEAR, STEP)
        .flatMap(part -> part.keys.stream())
        .toList();
  }
}

package org.resight.io.internal.records;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The columns that make up a time.
 *
 * @param parts one column, or a year and what divides it
 * @param clock a time of day, or hours and minutes, or nothing
 * @param named whether the user said what the parts are
 */
record TimeSource(Map<TimePart, RawColumn> parts, List<RawColumn> clock, boolean named) {
  List<RawColumn> columns() {
    return Stream.concat(parts.values().stream(), clock.stream()).toList();
  }

  /** Returns the columns that are not kept as covariates too, as a year and a month are. */
  List<RawColumn> spent() {
    return parts.values().stream()
        .filter(column ->
            parts.size() == 1 || column.key().equals("date") || column.key().equals("time"))
        .toList();
  }

  TimeSource select(int[] records) {
    Map<TimePart, RawColumn> selected = new EnumMap<>(TimePart.class);
    parts.forEach((part, column) -> selected.put(part, column.select(records)));
    return new TimeSource(
        selected, clock.stream().map(column -> column.select(records)).toList(), named);
  }
}

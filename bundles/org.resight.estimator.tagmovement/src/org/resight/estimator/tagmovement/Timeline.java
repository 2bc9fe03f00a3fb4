package org.resight.estimator.tagmovement;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import org.resight.api.SharedOptions;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;

/** The steps of a study, numbered from 0 at the first release, with their labels and seasons. */
final class Timeline {
  private final Periods periods;
  private final int first;
  private final int steps;
  private final List<String> seasons;
  private final int[] cycle;
  private final int phase;

  /** {@code first} and {@code last} are numbers of {@code periods}; {@code cycle} is empty without seasons. */
  Timeline(Periods periods, boolean dates, int first, int last, List<String> cycle) {
    if (dates && !cycle.isEmpty() && !periods.period().equals(Optional.of(Period.MONTH))) {
      throw new InputException(TagOptions.SEASONS + " needs dates to be grouped by month, but "
          + SharedOptions.PERIOD + " is " + periods.unit() + ".");
    }
    if (dates && !cycle.isEmpty() && Month.values().length % cycle.size() != 0) {
      throw new InputException(TagOptions.SEASONS + " has " + cycle.size()
          + " names, which do not make up a year. Name the season of each month, from January.");
    }
    this.periods = periods;
    this.first = first;
    steps = last - first + 1;
    seasons = cycle.isEmpty() ? List.of("") : cycle.stream().distinct().toList();
    this.cycle =
        cycle.isEmpty() ? new int[1] : cycle.stream().mapToInt(seasons::indexOf).toArray();
    phase = Math.floorMod(dates ? first : first - 1, this.cycle.length);
  }

  int steps() {
    return steps;
  }

  int stepOf(int period) {
    return period - first;
  }

  /** Returns the seasons' names; without seasons there is one, whose name is empty. */
  List<String> seasons() {
    return seasons;
  }

  /** Returns the season that governs the move from this step to the next. */
  int season(int step) {
    return cycle[(phase + step) % cycle.length];
  }

  String unit() {
    return periods.unit();
  }

  /** Returns a step as the user wrote it: a number, or a date as text. */
  Object label(int step) {
    String label = periods.label(first + step);
    return label.equals(Integer.toString(first + step)) ? Integer.valueOf(first + step) : label;
  }
}

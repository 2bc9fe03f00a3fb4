package org.resight.estimator.diffusion;

import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Settings;
import org.resight.data.InputException;

/** The lags that are fitted, in whole periods, divided into intervals. */
final class Lags {
  private static final int USUAL_INTERVALS = 7;
  private static final int MOST_INTERVALS = 50;
  private static final int FEWEST_REIDENTIFICATIONS = 15;
  private static final double ROUNDING = 1e-9;

  private final int shortest;
  private final int[] ends;

  private Lags(int shortest, int[] ends) {
    this.shortest = shortest;
    this.ends = ends;
  }

  static void check(Settings settings) {
    List<Double> ends = settings.find(DiffusionEstimator.LAG_INTERVALS).orElse(List.of());
    if (ends.size() >= MOST_INTERVALS
        || IntStream.range(1, ends.size()).anyMatch(i -> ends.get(i) <= ends.get(i - 1))) {
      throw new InputException(DiffusionEstimator.LAG_INTERVALS + " must be fewer than "
          + MOST_INTERVALS + " lags in rising order, such as 3,10,30.");
    }
  }

  static Lags of(Sets sets, Settings settings) {
    double length = sets.periodLength();
    int shortest =
        Math.max(1, (int) Math.ceil(settings.get(DiffusionEstimator.MIN_LAG) / length - ROUNDING));
    int longest = Math.min(
        sets.span(),
        settings
            .find(DiffusionEstimator.MAX_LAG)
            .map(lag -> periodsWithin(lag, length))
            .orElse(sets.span()));
    if (shortest > longest || reidentifications(sets, shortest, longest) == 0) {
      throw new InputException(
          reidentifications(sets, 1, sets.span()) == 0
              ? "No animal was identified again in a later period, so these data say nothing about movement. Re-identifications are needed."
              : "No animal was identified again within the lag limits. Widen "
                  + DiffusionEstimator.MIN_LAG + " and " + DiffusionEstimator.MAX_LAG
                  + ", which are in " + sets.timeUnit() + "s.");
    }
    IntStream inner = settings
        .find(DiffusionEstimator.LAG_INTERVALS)
        .map(given -> given.stream().mapToInt(lag -> periodsWithin(lag, length)))
        .orElseGet(() -> usualEnds(sets, shortest, longest));
    return new Lags(
        shortest,
        IntStream.concat(
                inner.filter(end -> end >= shortest && end < longest), IntStream.of(longest))
            .distinct()
            .toArray());
  }

  int shortest() {
    return shortest;
  }

  int longest() {
    return ends[ends.length - 1];
  }

  boolean includes(int lag) {
    return lag >= shortest && lag <= longest();
  }

  int intervals() {
    return ends.length;
  }

  int start(int interval) {
    return interval == 0 ? shortest : ends[interval - 1] + 1;
  }

  int end(int interval) {
    return ends[interval];
  }

  int intervalOf(int lag) {
    int interval = ends.length - 1;
    while (interval > 0 && lag <= ends[interval - 1]) {
      interval--;
    }
    return interval;
  }

  private static int periodsWithin(double lag, double length) {
    return (int) (lag / length + ROUNDING);
  }

  /** Equal logarithmic widths, merged until each interval has enough animals in common. */
  private static IntStream usualEnds(Sets sets, int shortest, int longest) {
    double ratio = Math.max(2, Math.pow((double) longest / shortest, 1.0 / USUAL_INTERVALS));
    IntStream.Builder ends = IntStream.builder();
    int start = shortest;
    for (int i = 1; i < USUAL_INTERVALS; i++) {
      long end = Math.round(shortest * Math.pow(ratio, i));
      if (end < longest
          && reidentifications(sets, start, (int) end) >= FEWEST_REIDENTIFICATIONS
          && reidentifications(sets, (int) end + 1, longest) >= FEWEST_REIDENTIFICATIONS) {
        ends.add((int) end);
        start = (int) end + 1;
      }
    }
    return ends.build();
  }

  private static long reidentifications(Sets sets, int shortest, int longest) {
    long count = 0;
    for (int[] own : sets.byAnimal()) {
      int first = 0;
      int beyond = 0;
      for (int set : own) {
        while (first < own.length && sets.period(own[first]) - sets.period(set) < shortest) {
          first++;
        }
        while (beyond < own.length && sets.period(own[beyond]) - sets.period(set) <= longest) {
          beyond++;
        }
        count += beyond - first;
      }
    }
    return count;
  }
}

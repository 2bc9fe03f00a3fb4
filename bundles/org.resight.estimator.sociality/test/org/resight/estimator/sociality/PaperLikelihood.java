package org.resight.estimator.sociality;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;

/** Eqs 1-11 as the paper has them, year by year and pair by pair, with the two corrections. */
final class PaperLikelihood {
  private final Records records;
  private final Map<String, TreeMap<Integer, Set<String>>> associates = new TreeMap<>();
  private final Map<Integer, Integer> counts = new HashMap<>();
  private final int end;
  private final double alpha;
  private final double beta;
  private final double f;
  private final double g;
  private final double trend;

  PaperLikelihood(Records records, Association association, double[] values) {
    this.records = records;
    alpha = values[0];
    beta = values[1];
    f = values[2];
    g = values[3];
    trend = values[4];
    end = IntStream.range(0, records.size()).map(this::year).max().orElseThrow();
    for (int i = 0; i < records.size(); i++) {
      for (int j = 0; j < records.size(); j++) {
        if (!name(i).equals(name(j)) && year(i) == year(j) && together(association, i, j)) {
          associates
              .computeIfAbsent(name(i), any -> new TreeMap<>())
              .computeIfAbsent(year(i), any -> new HashSet<>())
              .add(name(j));
        }
      }
    }
    associates
        .values()
        .forEach(years -> years.keySet().forEach(y -> counts.merge(y, 1, Integer::sum)));
  }

  double logLikelihood() {
    double sum = 0;
    for (TreeMap<Integer, Set<String>> years : associates.values()) {
      for (int from : years.keySet()) {
        Set<String> set = years.get(from);
        sum += Math.log(
            from == years.lastKey()
                ? neverAgain(set, from)
                : again(
                    set, from, years.higherKey(from), years.higherEntry(from).getValue()));
      }
    }
    return sum;
  }

  private double again(Set<String> set, int from, int to, Set<String> later) {
    double survives = Math.exp(-alpha * (to - from));
    return Collections.disjoint(set, later)
        ? survives * q(to) * switched(set, from, to, to - 1)
        : survives
            * Math.exp(-beta * (to - from))
            * (1 - miss(set, to, to))
            * miss(set, from + 1, to - 1);
  }

  private double neverAgain(Set<String> set, int from) {
    double sum = Math.exp(-alpha * (end - from)) * unseen(set, from, end);
    for (int d = from + 1; d <= end; d++) {
      sum += (1 - Math.exp(-alpha)) * Math.exp(-alpha * (d - from - 1)) * unseen(set, from, d - 1);
    }
    return sum;
  }

  private double unseen(Set<String> set, int from, int until) {
    return Math.exp(-beta * (until - from)) * miss(set, from + 1, until)
        + switched(set, from, until, until);
  }

  private double switched(Set<String> set, int from, int latest, int unseenUntil) {
    double sum = 0;
    for (int c = from + 1; c <= latest; c++) {
      double term = Math.exp(-beta * (c - from - 1)) * miss(set, from + 1, c - 1);
      for (int a = c; a <= unseenUntil; a++) {
        term *= 1 - q(a);
      }
      sum += term;
    }
    return (1 - Math.exp(-beta)) * sum;
  }

  private double miss(Set<String> set, int first, int last) {
    return Math.pow(
        1 - f,
        IntStream.range(0, records.size())
            .filter(i -> set.contains(name(i)) && year(i) >= first && year(i) <= last)
            .map(this::day)
            .distinct()
            .count());
  }

  private double q(int year) {
    return g
        * rate(year)
        / counts.keySet().stream().mapToDouble(this::rate).max().orElseThrow();
  }

  private double rate(int year) {
    return counts.getOrDefault(year, 0) * Math.exp(-trend * (year - 2000));
  }

  private boolean together(Association association, int i, int j) {
    TimeColumn times = records.times(Sightings.TIME);
    return switch (association.rule()) {
      case DAY -> day(i) == day(j);
      case GROUP ->
        day(i) == day(j)
            && records.text(Sightings.GROUP).code(i)
                == records.text(Sightings.GROUP).code(j);
      case GAP -> Math.abs(times.value(i) - times.value(j)) * 86_400 < association.seconds() + 0.5;
    };
  }

  private String name(int i) {
    return records.text(Sightings.ID).text(i);
  }

  private int day(int i) {
    return (int) records.times(Sightings.TIME).value(i);
  }

  private int year(int i) {
    return LocalDate.ofEpochDay(day(i)).getYear();
  }
}

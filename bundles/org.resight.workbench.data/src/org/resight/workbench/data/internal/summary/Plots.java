package org.resight.workbench.data.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.data.NumberColumn;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/** The figures of a summary. Each has few marks, however many records there are. */
final class Plots {
  private static final int MOST_POINTS = 500;
  private static final int MOST_BARS = 30;
  private static final int MOST_LINES = 8;

  private Plots() {}

  /** Plots the animals known at the end of each day against the identifications made so far. */
  static Figure discovery(Sightings sightings) {
    Map<Double, int[]> byDay = new TreeMap<>();
    double[] firstSeen = new double[sightings.individuals()];
    Arrays.fill(firstSeen, Double.POSITIVE_INFINITY);
    TimeColumn times = sightings.times();
    TextColumn identities = sightings.identities();
    for (int i = 0; i < sightings.size(); i++) {
      double day = Math.floor(times.value(i));
      byDay.computeIfAbsent(day, unused -> new int[2])[0]++;
      firstSeen[identities.code(i)] = Math.min(firstSeen[identities.code(i)], day);
    }
    DoubleStream.of(firstSeen).forEach(day -> byDay.get(day)[1]++);
    List<Layer.Point> curve = new ArrayList<>(List.of(Layer.Point.of(0, 0)));
    int identifications = 0;
    int animals = 0;
    for (int[] added : byDay.values()) {
      identifications += added[0];
      animals += added[1];
      if (identifications == sightings.size()
          || identifications
              >= curve.get(curve.size() - 1).x() + (double) sightings.size() / MOST_POINTS) {
        curve.add(Layer.Point.of(identifications, animals));
      }
    }
    return new Figure(
        "discovery-curve",
        "Discovery curve",
        "The curve levels off once most of the population is known.",
        new Axis("Identifications so far", Axis.Scale.FROM_ZERO),
        new Axis("Animals known", Axis.Scale.FROM_ZERO),
        List.of(new Layer.Line("", curve)));
  }

  static Figure throughTime(
      String name, String title, String measure, TimeColumn times, IntToDoubleFunction amount) {
    TimeAxis time = TimeAxis.of(times);
    List<Layer.Bar> bars = new ArrayList<>();
    totals(time, times, amount)
        .forEach((start, total) -> bars.add(new Layer.Bar(start, start + time.width(), total)));
    return new Figure(
        name,
        title,
        "",
        time.axis(),
        new Axis(measure + " per " + time.per(), Axis.Scale.FROM_ZERO),
        List.of(new Layer.Bars("", bars)));
  }

  /** Plots totals through time for each of the labels with the largest sums. */
  static Figure byLabel(
      String name,
      String title,
      String measure,
      TimeColumn times,
      NumberColumn amounts,
      TextColumn labels) {
    TimeAxis time = TimeAxis.of(times);
    double[] sums = new double[labels.levels().size()];
    IntStream.range(0, labels.size())
        .filter(i -> !amounts.isMissing(i))
        .forEach(i -> sums[labels.code(i)] += amounts.value(i));
    List<Layer> layers = new ArrayList<>();
    IntStream.range(0, sums.length)
        .boxed()
        .sorted(Comparator.comparingDouble(code -> -sums[code]))
        .limit(MOST_LINES)
        .sorted()
        .forEach(code -> {
          List<Layer.Point> points = new ArrayList<>();
          totals(time, times, i -> labels.code(i) == code ? amounts.value(i) : Double.NaN)
              .forEach(
                  (start, total) -> points.add(Layer.Point.of(start + time.width() / 2, total)));
          layers.add(new Layer.Points(labels.levels().get(code), points));
        });
    return new Figure(
        name,
        title + (sums.length > MOST_LINES ? " (the largest " + MOST_LINES + ")" : ""),
        "",
        time.axis(),
        new Axis(measure + " per " + time.per(), Axis.Scale.FROM_ZERO),
        layers);
  }

  private static Map<Double, Double> totals(
      TimeAxis time, TimeColumn times, IntToDoubleFunction amount) {
    Map<Double, Double> totals = new TreeMap<>();
    for (int i = 0; i < times.size(); i++) {
      if (Double.isFinite(amount.applyAsDouble(i))) {
        totals.merge(
            time.start().applyAsDouble(times.value(i)), amount.applyAsDouble(i), Double::sum);
      }
    }
    return totals;
  }

  /** Plots how often whole numbers, from 1, occur. */
  static Figure counts(String name, String title, String x, String y, double[] values) {
    double width = Math.ceil(DoubleStream.of(values).max().orElse(1) / (2 * MOST_BARS));
    return new Figure(
        name,
        title,
        "",
        new Axis(x, Axis.Scale.WHOLE),
        new Axis(y, Axis.Scale.FROM_ZERO),
        List.of(bars(values, 0.5, width)));
  }

  /** Plots amounts, from 0, in bars of a round width. */
  static Figure histogram(String name, String title, String x, String y, double[] values) {
    double wanted = Math.min(MOST_BARS, Math.max(4, 2 * Math.sqrt(values.length)));
    double least = DoubleStream.of(values).filter(value -> value > 0).max().orElse(1) / wanted;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double width = DoubleStream.of(1, 2, 5)
        .map(step -> step * decade)
        .filter(round -> round >= least)
        .findFirst()
        .orElse(10 * decade);
    return new Figure(
        name,
        title,
        "",
        new Axis(x, Axis.Scale.FROM_ZERO),
        new Axis(y, Axis.Scale.FROM_ZERO),
        List.of(bars(values, 0, width)));
  }

  private static Layer bars(double[] values, double origin, double width) {
    Map<Double, Integer> counts = new TreeMap<>();
    DoubleStream.of(values)
        .forEach(value -> counts.merge(Math.floor((value - origin) / width), 1, Integer::sum));
    List<Layer.Bar> bars = new ArrayList<>();
    counts.forEach((bin, count) ->
        bars.add(new Layer.Bar(origin + bin * width, origin + (bin + 1) * width, count)));
    return new Layer.Bars("", bars);
  }
}

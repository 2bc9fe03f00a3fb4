package org.resight.workbench.diagram.internal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.core.study.Position;

/**
 * Places areas so that those joined by moves are near each other: on a ring when most are joined,
 * and otherwise by stress majorisation (Gansner, Koren and North 2004), starting from that ring.
 */
public final class AutomaticLayout {
  private static final double SPACING = 340;
  private static final double NEAREST = 250;
  private static final double FLATTENING = 0.75;
  private static final int LEFT = 140;
  private static final int TOP = 90;
  private static final int SWEEPS = 200;
  private static final int MOST_RELAXED = 200;

  private final List<String> areas;
  private final boolean[][] joined;
  private final double[] x;
  private final double[] y;

  private AutomaticLayout(List<String> areas, List<Move> moves) {
    this.areas = areas;
    joined = new boolean[areas.size()][areas.size()];
    x = new double[areas.size()];
    y = new double[areas.size()];
    for (Move move : moves) {
      int from = areas.indexOf(move.from());
      int to = areas.indexOf(move.to());
      joined[from][to] = true;
      joined[to][from] = true;
    }
  }

  /** Returns the centre of each area. */
  public static Map<String, Position> of(List<String> areas, List<Move> moves) {
    AutomaticLayout layout = new AutomaticLayout(areas, moves);
    int count = areas.size();
    layout.ring();
    if (moves.isEmpty() || count > MOST_RELAXED) {
      layout.rows();
    } else if (count > 5 && 2 * moves.size() < count * (count - 1)) {
      layout.relax();
      layout.separate();
    }
    return layout.positions();
  }

  private void rows() {
    int across = (int) Math.ceil(Math.sqrt(x.length));
    for (int i = 0; i < x.length; i++) {
      x[i] = SPACING * (i % across);
      y[i] = SPACING * Math.floorDiv(i, across);
    }
  }

  private void ring() {
    Set<Integer> order = new LinkedHashSet<>();
    IntStream.range(0, x.length).forEach(start -> visit(start, order));
    double radius = SPACING / (2 * Math.sin(Math.PI / Math.max(2, x.length)));
    double stretch = x.length > 3 ? 1.5 : x.length > 2 ? 1.4 : 1.2;
    int place = 0;
    for (int area : order) {
      double angle = Math.PI * (2 * place++ - 1) / x.length;
      x[area] = stretch * radius * Math.sin(angle);
      y[area] = -stretch * radius * Math.cos(angle);
    }
  }

  private void visit(int area, Set<Integer> order) {
    if (order.add(area)) {
      IntStream.range(0, x.length)
          .filter(next -> joined[area][next])
          .forEach(next -> visit(next, order));
    }
  }

  private void relax() {
    int[][] steps = steps();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < x.length; i++) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int j = 0; j < x.length; j++) {
          if (j != i) {
            double weight = 1.0 / (steps[i][j] * steps[i][j]);
            double ratio = SPACING * steps[i][j] / distance(i, j);
            sumX += weight * (x[j] + ratio * (x[i] - x[j]));
            sumY += weight * (y[j] + ratio * (y[i] - y[j]));
            weights += weight;
          }
        }
        x[i] = sumX / weights;
        y[i] = sumY / weights;
      }
    }
  }

  /** Returns the fewest moves between areas; unconnected ones count as one more than the most. */
  private int[][] steps() {
    int count = x.length;
    int[][] steps = new int[count][];
    Arrays.setAll(
        steps,
        i -> IntStream.range(0, count)
            .map(j -> i == j ? 0 : joined[i][j] ? 1 : count)
            .toArray());
    for (int via = 0; via < count; via++) {
      for (int[] from : steps) {
        for (int to = 0; to < count; to++) {
          from[to] = Math.min(from[to], from[via] + steps[via][to]);
        }
      }
    }
    int apart = 1
        + Stream.of(steps)
            .flatMapToInt(IntStream::of)
            .filter(step -> step < count)
            .max()
            .orElse(0);
    Stream.of(steps).forEach(from -> Arrays.setAll(from, to -> Math.min(from[to], apart)));
    return steps;
  }

  private void separate() {
    double nearest = NEAREST;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        nearest = Math.min(nearest, distance(i, j));
      }
    }
    double scale = NEAREST / nearest;
    Arrays.setAll(x, i -> scale * x[i]);
    Arrays.setAll(y, i -> scale * y[i]);
  }

  private double distance(int i, int j) {
    return Math.max(1, Math.hypot(x[i] - x[j], y[i] - y[j]));
  }

  private Map<String, Position> positions() {
    double left = DoubleStream.of(x).min().orElse(0);
    double top = DoubleStream.of(y).min().orElse(0);
    Map<String, Position> positions = new LinkedHashMap<>();
    for (int i = 0; i < x.length; i++) {
      positions.put(
          areas.get(i),
          new Position(
              LEFT + (int) Math.round(x[i] - left),
              TOP + (int) Math.round(FLATTENING * (y[i] - top))));
    }
    return positions;
  }
}

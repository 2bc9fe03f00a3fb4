package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Move;
import org.resight.api.Settings;
import org.resight.data.Records;
import org.resight.data.TagStudy;

/**
 * The true state of a simulated study.
 *
 * @param moves the chance of each move in a step, by the area left
 * @param harvest the share caught in a step of average effort
 * @param meanEffort 0 where effort is not recorded, and so is 1 throughout
 * @param settings what a fit needs to know of the layout
 * @param truth the values of the parameters
 */
record Ocean(
    List<String> areas,
    double[][] moves,
    double[] harvest,
    double[] meanEffort,
    Settings settings,
    Map<String, Double> truth) {
  private static final double EFFORT = 100;
  private static final double NO = Double.NaN;

  /** Hilborn (1990), Table 2. Its three starred zeros would make 26 moves; 25 are between mutual neighbours. */
  static Ocean sevenFisheries() {
    double[][] moves = {
      {0.677, 0.047, 0.107, NO, NO, NO, NO},
      {0.008, 0.707, 0.032, 0.041, NO, NO, NO},
      {0.008, 0.041, 0.808, 0.100, NO, 0.034, NO},
      {NO, 0.066, 0.027, 0.635, 0.084, NO, NO},
      {NO, NO, NO, 0.082, 0.683, 0, NO},
      {NO, NO, 0.052, NO, 0, 0.600, 0.013},
      {NO, NO, NO, NO, NO, 0.024, 0.873}
    };
    // The paper prints no effort: these means give about the harvest rates of its two-fishery fit.
    return markov(
        List.of("PAL", "YAP", "INT", "TRK", "PON", "PNG", "SOL"),
        moves,
        new double[] {0.0049, 0.0043, 0.0046, 0.0054, 0.0065, 0.00012, 0.00003},
        new double[] {0, 0, 0, 0, 0, 500, 400});
  }

  /** Areas in a circle, each joined to its two neighbours or to all of the others. */
  static Ocean ring(
      int count, boolean allJoined, double survival, double movement, double harvest) {
    double[][] moves = new double[count][count];
    for (int from = 0; from < count; from++) {
      int neighbours = allJoined ? count - 1 : Math.min(2, count - 1);
      for (int to = 0; to < count; to++) {
        boolean joined = allJoined || (from + 1) % count == to || (to + 1) % count == from;
        moves[from][to] = joined ? survival * movement / neighbours : NO;
      }
      moves[from][from] = survival * (neighbours > 0 ? 1 - movement : 1);
    }
    return markov(names(count), moves, filled(count, harvest / EFFORT), filled(count, EFFORT));
  }

  /** Eq. 13 on the squarest grid that holds the areas. */
  static Ocean grid(int count, double survival, double movement, double harvest) {
    int width = (int) Math.ceil(Math.sqrt(count));
    double[][] moves = new double[count][count];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        int apart = Math.abs(from % width - to % width) + Math.abs(from / width - to / width);
        moves[from][to] = apart == 1 ? survival * movement / 4 : 0;
      }
      moves[from][from] = survival * (1 - movement);
    }
    Records squares = Records.builder("simulated squares")
        .text(TagStudy.AREA, names(count))
        .numbers(
            TagStudy.EAST,
            IntStream.range(0, count).mapToDouble(i -> 1 + i % width).toArray())
        .numbers(
            TagStudy.NORTH,
            IntStream.range(0, count).map(i -> 1 + i / width).asDoubleStream().toArray())
        .build();
    return new Ocean(
        names(count),
        moves,
        filled(count, harvest),
        filled(count, EFFORT),
        Settings.EMPTY.with(TagOptions.SQUARES, squares),
        Map.of("survival", survival, "d", movement / 4, "q", harvest / EFFORT));
  }

  /** In {@code moves}, NaN marks a move that is not allowed. */
  private static Ocean markov(
      List<String> areas, double[][] moves, double[] catchability, double[] meanEffort) {
    int count = areas.size();
    Map<String, Double> truth = new HashMap<>();
    List<Move> allowed = new ArrayList<>();
    double[] harvest = new double[count];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        Move move = new Move(areas.get(from), areas.get(to));
        if (Double.isNaN(moves[from][to])) {
          moves[from][to] = 0;
        } else {
          truth.put(move.parameter(), moves[from][to]);
          if (from != to) {
            allowed.add(move);
          }
        }
      }
      truth.put(
          Movement.qualified("loss", areas.get(from)),
          Math.max(0, 1 - Arrays.stream(moves[from]).sum()));
      truth.put(Movement.qualified("q", areas.get(from)), catchability[from]);
      harvest[from] = catchability[from] * Math.max(1, meanEffort[from]);
    }
    Settings settings = allowed.size() == count * (count - 1)
        ? Settings.EMPTY
        : Settings.EMPTY.with(TagOptions.MOVES, allowed);
    return new Ocean(areas, moves, harvest, meanEffort, settings, truth);
  }

  private static List<String> names(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "A" + i).toList();
  }

  private static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }
}

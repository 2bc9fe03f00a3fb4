package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.ResultTable;
import org.resight.inference.Fit;

/** The fitted probabilities of moving, laid out as in the paper's Tables 1 and 2. */
final class MovementMatrix {
  private static final int MOST_AREAS_ACROSS = 60;
  private static final double ROUNDING = 1e-12;

  private MovementMatrix() {}

  static ResultTable table(Study study, TagModel model, Fit fit) {
    List<String> areas = study.areas();
    List<String> seasons = study.timeline().seasons();
    boolean wide = areas.size() <= MOST_AREAS_ACROSS;
    Network network = model.movement().network();
    double[][] moves = model.rates(fit.values()).moves;
    List<List<Object>> rows = new ArrayList<>();
    for (int season = 0; season < seasons.size(); season++) {
      for (int from = 0; from < areas.size(); from++) {
        List<Object> head = seasons.size() > 1
            ? List.of(seasons.get(season), areas.get(from))
            : List.of(areas.get(from));
        double[] row = row(network, moves[season], from);
        if (wide) {
          rows.add(joined(head, Arrays.stream(row).boxed().toList()));
        } else {
          IntStream.range(0, row.length)
              .filter(to -> !Double.isNaN(row[to]))
              .forEach(to -> rows.add(
                  joined(head, List.of(to < areas.size() ? areas.get(to) : "loss", row[to]))));
        }
      }
    }
    List<String> columns =
        new ArrayList<>(seasons.size() > 1 ? List.of("season", "from") : List.of("from"));
    columns.addAll(wide ? areas : List.of("to"));
    columns.add(wide ? "loss" : "probability");
    return new ResultTable(
        "movement",
        "Movement matrix of model " + model.movement().name(),
        "The chance that an animal that is not caught is in each area one "
            + study.timeline().unit()
            + " later; moves that are not allowed are blank. Loss is natural death, movement to other areas, and any shedding that the model leaves out.",
        columns,
        rows);
  }

  /** Returns the chance of reaching each area, then that of loss. */
  private static double[] row(Network network, double[] moves, int from) {
    double[] row = new double[network.areas() + 1];
    Arrays.fill(row, Double.NaN);
    double loss = 1;
    for (int move = network.first(from); move < network.first(from + 1); move++) {
      row[network.to(move)] = moves[move] < ROUNDING ? 0 : moves[move];
      loss -= moves[move];
    }
    row[network.areas()] = loss < ROUNDING ? 0 : loss;
    return row;
  }

  private static List<Object> joined(List<Object> head, List<?> tail) {
    List<Object> row = new ArrayList<>(head);
    row.addAll(tail);
    return row;
  }
}

package org.resight.estimator.interarea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.api.Run;
import org.resight.api.sets.ErrorModel;
import org.resight.data.InputException;
import org.resight.data.Periods;

/**
 * What stays the same in every replicate. Sets are in order of period, then of area.
 *
 * @param areas the names of the areas
 * @param periodOfSet each set's period
 * @param areaOfSet each set's area
 * @param periods what the periods are called
 * @param moves each allowed move as {from, to}, in order, without staying
 */
record Design(
    List<String> areas,
    int[] periodOfSet,
    int[] areaOfSet,
    Periods periods,
    List<int[]> moves,
    int minLag,
    int maxLag,
    boolean binomial) {
  static final int MOST_PERIODS = 20_000;

  private static final int MOST_AREAS = 60;
  private static final int MOST_MOVES = 600;
  private static final int MOST_SETS = 6000;
  private static final int MOST_CELLS = 2_000_000;

  static Design of(
      Run run, List<String> areas, int[] periodOfSet, int[] areaOfSet, Periods periods) {
    if (areas.size() < 2) {
      throw new InputException(
          "The data have only one area (" + String.join("", areas)
              + "), and movement needs at least two. Check the area column, or the letters of the histories.");
    }
    long span = (long) periodOfSet[periodOfSet.length - 1] - periodOfSet[0];
    limit(
        areas.size(),
        MOST_AREAS,
        "areas",
        "Merge small areas, or name the right column with --column area=HEADER.");
    limit(periodOfSet.length, MOST_SETS, "sets (one area in one period)", "Use a longer --period.");
    limit(
        span,
        Math.min(MOST_PERIODS, MOST_CELLS / (areas.size() * areas.size())),
        "periods from first to last",
        "Check the dates, or use a longer --period.");
    List<int[]> moves = moves(run, areas);
    limit(
        moves.size(),
        MOST_MOVES,
        "possible moves",
        "List the moves between neighbouring areas with --moves.");
    return new Design(
        areas,
        periodOfSet,
        areaOfSet,
        periods,
        moves,
        run.get(InterAreaEstimator.MIN_LAG),
        (int) Math.min(span, run.find(InterAreaEstimator.MAX_LAG).orElse(MOST_PERIODS)),
        run.get(ErrorModel.OPTION) == ErrorModel.BINOMIAL);
  }

  int sets() {
    return periodOfSet.length;
  }

  /** Returns the periods from the first set to this one. */
  int time(int set) {
    return periodOfSet[set] - periodOfSet[0];
  }

  int span() {
    return time(sets() - 1);
  }

  int lag(int earlier, int later) {
    return periodOfSet[later] - periodOfSet[earlier];
  }

  boolean isUsed(int lag) {
    return lag >= minLag && lag <= maxLag;
  }

  /** Returns the place of a lag and two areas in an array of {@link #cells}. */
  int cell(int lag, int from, int to) {
    return (lag * areas.size() + from) * areas.size() + to;
  }

  int cellOfPair(int earlier, int later) {
    return cell(lag(earlier, later), areaOfSet[earlier], areaOfSet[later]);
  }

  int cells() {
    return cell(maxLag + 1, 0, 0);
  }

  String unit() {
    return periods.unit();
  }

  Move move(int from, int to) {
    return new Move(areas.get(from), areas.get(to));
  }

  String label(int set) {
    return periods.label(periodOfSet[set]) + " " + areas.get(areaOfSet[set]);
  }

  /** Returns, for each two areas, the fewest moves that lead from one to the other, or more than any lag. */
  int[][] distances() {
    int count = areas.size();
    int[][] distance = new int[count][count];
    for (int from = 0; from < count; from++) {
      Arrays.fill(distance[from], MOST_PERIODS + 1);
      distance[from][from] = 0;
      for (int round = 1; round < count; round++) {
        for (int[] move : moves) {
          distance[from][move[1]] = Math.min(distance[from][move[1]], distance[from][move[0]] + 1);
        }
      }
    }
    return distance;
  }

  boolean isConnected() {
    return Stream.of(distances())
        .flatMapToInt(Arrays::stream)
        .allMatch(distance -> distance <= MOST_PERIODS);
  }

  private static List<int[]> moves(Run run, List<String> areas) {
    Optional<List<Move>> listed = run.find(InterAreaEstimator.MOVES);
    listed.orElse(List.of()).stream()
        .filter(move -> !areas.contains(move.from()) || !areas.contains(move.to()))
        .findFirst()
        .ifPresent(move -> {
          throw new InputException(InterAreaEstimator.MOVES + " has " + move
              + ", but the areas in the data are " + String.join(", ", areas) + ".");
        });
    List<int[]> moves = new ArrayList<>();
    for (int from = 0; from < areas.size(); from++) {
      for (int to = 0; to < areas.size(); to++) {
        if (from != to
            && (listed.isEmpty()
                || listed.get().contains(new Move(areas.get(from), areas.get(to))))) {
          moves.add(new int[] {from, to});
        }
      }
    }
    return moves;
  }

  private static void limit(long actual, int most, String what, String remedy) {
    if (actual > most) {
      throw new InputException("The data have " + actual + " " + what + ", but the limit here is "
          + most + ". " + remedy);
    }
  }
}

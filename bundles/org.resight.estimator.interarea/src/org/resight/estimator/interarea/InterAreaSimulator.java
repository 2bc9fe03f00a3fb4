package org.resight.estimator.interarea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Move;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** Animals that move between areas A, B, C and so on, of which a sample is identified in each area and period. */
final class InterAreaSimulator implements Simulator {
  static final Option<List<Double>> POPULATIONS = Option.numbers(
          "populations",
          "The number of animals in each area at first, for 2 to 26 areas.",
          1,
          1_000_000)
      .unit("animals")
      .byDefault(List.of(400.0, 300.0, 200.0));
  static final Option<List<Double>> PROBABILITIES = Option.numbers(
          "move-probabilities",
          "The probability of each move, in the order A>B, A>C, B>A, B>C, C>A, C>B; or one number for all.",
          0,
          1)
      .unit("per period")
      .byDefault(List.of(0.05));
  static final Option<Double> MORTALITY = Option.number(
          MovementModels.MORTALITY, "The probability that an animal dies and is replaced.", 0, 1)
      .unit("per period")
      .byDefault(0.05);
  static final Option<Integer> PERIODS =
      Option.integer("periods", "The length of the study.", 2, 1000).byDefault(10);
  static final Option<Integer> SET_SIZE = Option.integer(
          "set-size",
          "The number of different animals identified in each area in each period.",
          1,
          100_000)
      .unit("animals")
      .byDefault(50);

  private static final int LETTERS = 26;
  private static final long MOST_RECORDS = 5_000_000;

  @Override
  public List<Option<?>> options() {
    return List.of(POPULATIONS, PROBABILITIES, MORTALITY, PERIODS, SET_SIZE);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    List<Double> populations = design.get(POPULATIONS);
    double[][] moves = moves(design);
    int[] area = IntStream.range(0, moves.length)
        .flatMap(a -> IntStream.generate(() -> a).limit(Math.round(populations.get(a))))
        .toArray();
    int[] identity = IntStream.range(0, area.length).toArray();
    int born = area.length;
    double mortality = design.get(MORTALITY);
    List<String> identities = new ArrayList<>();
    List<String> places = new ArrayList<>();
    DoubleStream.Builder times = DoubleStream.builder();
    for (int period = 1; period <= design.get(PERIODS); period++) {
      int[] wanted = new int[moves.length];
      Arrays.fill(wanted, design.get(SET_SIZE));
      for (int animal : random.permutation(area.length)) {
        if (wanted[area[animal]]-- > 0) {
          identities.add("W" + (identity[animal] + 1));
          places.add(name(area[animal]));
          times.add(period);
        }
        area[animal] = Math.min(moves.length - 1, random.choose(moves[area[animal]]));
        if (random.chance(mortality)) {
          identity[animal] = born++;
        }
      }
    }
    Records records = Records.builder("the simulated data")
        .text(Sightings.ID, identities)
        .times(Sightings.TIME, TimeColumn.Scale.STEP, times.build().toArray())
        .text(Sightings.AREA, places)
        .build();
    return new Simulation(
        Settings.EMPTY.with(InterAreaEstimator.DATA, records), truth(design, moves));
  }

  private static double[][] moves(Settings design) {
    int areas = design.get(POPULATIONS).size();
    List<Double> given = design.get(PROBABILITIES);
    if (areas < 2 || areas > LETTERS || given.size() != 1 && given.size() != areas * (areas - 1)) {
      throw new InputException(POPULATIONS + " needs 2 to " + LETTERS + " numbers, and "
          + PROBABILITIES + " one number, or one for each move: " + areas * (areas - 1) + " for "
          + areas + " areas.");
    }
    if ((long) areas * design.get(PERIODS) * design.get(SET_SIZE) > MOST_RECORDS) {
      throw new InputException("This design makes more than " + MOST_RECORDS
          + " identifications. Lower " + PERIODS + " or " + SET_SIZE + ".");
    }
    double[][] moves = new double[areas][areas];
    int next = 0;
    for (int from = 0; from < areas; from++) {
      for (int to = 0; to < areas; to++) {
        moves[from][to] = from == to ? 0 : given.get(next++ % given.size());
      }
      moves[from][from] = 1 - Arrays.stream(moves[from]).sum();
      if (moves[from][from] < 0) {
        throw new InputException(
            PROBABILITIES + " out of area " + name(from) + " sum to more than 1.");
      }
    }
    return moves;
  }

  private static Map<String, Double> truth(Settings design, double[][] moves) {
    Map<String, Double> truth =
        new HashMap<>(Map.of(MovementModels.MORTALITY, design.get(MORTALITY)));
    for (int from = 0; from < moves.length; from++) {
      truth.put(MovementModels.population(name(from)), (double)
          Math.round(design.get(POPULATIONS).get(from)));
      for (int to = 0; to < moves.length; to++) {
        truth.put(new Move(name(from), name(to)).parameter(), moves[from][to]);
      }
    }
    return truth;
  }

  private static String name(int area) {
    return String.valueOf((char) ('A' + area));
  }
}

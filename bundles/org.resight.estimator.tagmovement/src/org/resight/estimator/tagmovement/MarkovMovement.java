package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.data.InputException;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** Eq. 1: each allowed move has its own probability, and what an area's moves leave of 1 is its loss. */
final class MarkovMovement implements Movement {
  static final String NAME = "markov";

  private static final int MOST_PARAMETERS = 2600;

  private final List<String> areas;
  private final List<String> seasons;
  private final Network network;

  MarkovMovement(List<String> areas, List<String> seasons, Optional<List<Move>> allowed) {
    this.areas = areas;
    this.seasons = seasons;
    long size = seasons.size()
        * allowed.map(moves -> (long) moves.size()).orElse((long) areas.size() * areas.size());
    if (size > MOST_PARAMETERS) {
      throw new InputException("The markov model would have " + size + " probabilities for "
          + areas.size() + " areas, and can fit " + MOST_PARAMETERS
          + ". List the moves between neighbours with "
          + TagOptions.MOVES + ", or fit a grid with " + TagOptions.SQUARES + ".");
    }
    allowed.ifPresent(this::checkAreas);
    Optional<Set<Move>> moves = allowed.map(Set::copyOf);
    // Staying comes last, so that a loss of zero is a limit of one coordinate of the search.
    network = new Network(IntStream.range(0, areas.size())
        .mapToObj(from -> IntStream.concat(
                IntStream.range(0, areas.size())
                    .filter(to -> to != from
                        && moves.map(set -> set.contains(move(from, to))).orElse(true)),
                IntStream.of(from))
            .toArray())
        .toList());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public int size() {
    return seasons.size() * network.moves();
  }

  @Override
  public double[] start(double survival) {
    double[] start = new double[size()];
    double leaving = survival * (1 - survival) / 2;
    for (int season = 0; season < size(); season += network.moves()) {
      for (int area = 0; area < areas.size(); area++) {
        int stay = network.first(area + 1) - 1;
        int others = stay - network.first(area);
        Arrays.fill(start, season + network.first(area), season + stay, leaving / others);
        start[season + stay] = others > 0 ? survival - leaving : survival;
      }
    }
    return start;
  }

  @Override
  public void declare(Model.Builder model, double[] start, String unit) {
    int index = 0;
    for (String season : seasons) {
      for (int area = 0; area < areas.size(); area++) {
        int first = index;
        List<Parameter> row = new ArrayList<>();
        for (int move = network.first(area); move < network.first(area + 1); move++) {
          Move named = move(area, network.to(move));
          String name = season.isEmpty()
              ? named.parameter()
              : Movement.qualified("p", named.toString(), season);
          row.add(TagModel.parameter(name, unit, Range.PROBABILITY, start[index++]));
        }
        int end = index;
        model
            .shares(row)
            .derive(
                Movement.qualified("loss", areas.get(area), season),
                unit,
                Range.PROBABILITY,
                values -> loss(values, first, end));
      }
    }
  }

  @Override
  public double[][] probabilities(double[] values) {
    int moves = network.moves();
    double[][] probabilities = new double[seasons.size()][];
    Arrays.setAll(
        probabilities, season -> Arrays.copyOfRange(values, season * moves, (season + 1) * moves));
    return probabilities;
  }

  @Override
  public void addGradient(double[] values, double[][] byProbability, double[] gradient) {
    int index = 0;
    for (double[] season : byProbability) {
      for (double slope : season) {
        gradient[index++] += slope;
      }
    }
  }

  private static double loss(double[] values, int first, int end) {
    double left = 1;
    for (int i = first; i < end; i++) {
      left -= values[i];
    }
    return left;
  }

  private Move move(int from, int to) {
    return new Move(areas.get(from), areas.get(to));
  }

  private void checkAreas(List<Move> moves) {
    List<String> unknown = moves.stream()
        .flatMap(move -> Stream.of(move.from(), move.to()))
        .filter(area -> !areas.contains(area))
        .distinct()
        .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(TagOptions.MOVES + " names " + TagCautions.listed(unknown)
          + ", but the areas in the data are " + TagCautions.listed(areas)
          + ". Correct the name, or remove the move.");
    }
  }
}

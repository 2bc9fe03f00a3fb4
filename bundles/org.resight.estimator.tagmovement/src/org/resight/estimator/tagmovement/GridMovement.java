package org.resight.estimator.tagmovement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Settings;
import org.resight.inference.Model;
import org.resight.inference.Range;

/**
 * Eq. 13 and its directional form: an animal survives with chance s, then moves to an adjoining
 * square with chance d. Each region and season has a block of parameters: s, then one or four d.
 */
final class GridMovement implements Movement {
  static final String DIFFUSION = "grid-diffusion";
  static final String DIRECTIONAL = "grid-directional";

  private static final List<Grid.Direction> WAYS = List.of(Grid.Direction.values());

  private final boolean directional;
  private final boolean closed;
  private final List<String> seasons;
  private final List<String> regions;
  private final int[] regionOfArea;
  private final int[][] neighbours;
  private final Network network;
  private final int block;

  GridMovement(String name, Grid grid, List<String> seasons, Settings settings) {
    this.seasons = seasons;
    directional = name.equals(DIRECTIONAL);
    closed = settings.get(TagOptions.EDGES) == TagOptions.Edges.CLOSED;
    boolean byRegion = settings.get(TagOptions.BY_REGION);
    regions = byRegion ? grid.regions(TagOptions.BY_REGION) : List.of("");
    int areas = grid.areas().size();
    regionOfArea =
        IntStream.range(0, areas).map(area -> byRegion ? grid.region(area) : 0).toArray();
    neighbours = new int[areas][];
    Arrays.setAll(
        neighbours,
        area -> WAYS.stream().mapToInt(way -> grid.neighbour(area, way)).toArray());
    network = new Network(IntStream.range(0, areas)
        .mapToObj(area -> IntStream.concat(
                Arrays.stream(neighbours[area]).filter(to -> to != Grid.OUTSIDE),
                IntStream.of(area))
            .toArray())
        .toList());
    block = 1 + (directional ? WAYS.size() : 1);
  }

  @Override
  public String name() {
    return directional ? DIRECTIONAL : DIFFUSION;
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public int size() {
    return seasons.size() * regions.size() * block;
  }

  @Override
  public double[] start(double survival) {
    return IntStream.range(0, size())
        .mapToDouble(i -> i % block == 0 ? survival : (1 - survival) / WAYS.size())
        .toArray();
  }

  @Override
  public void declare(Model.Builder model, double[] start, String unit) {
    for (String season : seasons) {
      for (String region : regions) {
        model.parameter(TagModel.parameter(
            Movement.qualified("survival", region, season), unit, Range.PROBABILITY, start[0]));
        if (directional) {
          model.shares(WAYS.stream()
              .map(way -> TagModel.parameter(
                  Movement.qualified("d", way.toString(), region, season),
                  unit,
                  Range.PROBABILITY,
                  start[1]))
              .toList());
        } else {
          model.parameter(TagModel.parameter(
              Movement.qualified("d", region, season),
              unit,
              Range.between(0, 1.0 / WAYS.size()),
              start[1]));
        }
      }
    }
  }

  /** Returns the directional model's values that equal these of the diffusion model. */
  double[] fromDiffusion(double[] values) {
    int blocks = size() / block;
    return DoubleStream.concat(
            IntStream.range(0, size())
                .mapToDouble(i -> values[2 * (i / block) + Math.min(1, i % block)]),
            Arrays.stream(values, 2 * blocks, values.length))
        .toArray();
  }

  @Override
  public double[][] probabilities(double[] values) {
    double[][] probabilities = new double[seasons.size()][network.moves()];
    for (int season = 0; season < seasons.size(); season++) {
      for (int area = 0; area < neighbours.length; area++) {
        int survival = survivalIndex(season, area);
        int move = network.first(area);
        double staying = 1;
        for (int way = 0; way < WAYS.size(); way++) {
          boolean inside = neighbours[area][way] != Grid.OUTSIDE;
          double rate = values[rateIndex(survival, way)];
          if (inside) {
            probabilities[season][move++] = values[survival] * rate;
          }
          staying -= inside || !closed ? rate : 0;
        }
        probabilities[season][move] = values[survival] * Math.max(0, staying);
      }
    }
    return probabilities;
  }

  @Override
  public void addGradient(double[] values, double[][] byProbability, double[] gradient) {
    for (int season = 0; season < seasons.size(); season++) {
      for (int area = 0; area < neighbours.length; area++) {
        int survival = survivalIndex(season, area);
        int move = network.first(area);
        double byStaying = byProbability[season][network.first(area + 1) - 1];
        gradient[survival] += byStaying;
        for (int way = 0; way < WAYS.size(); way++) {
          boolean inside = neighbours[area][way] != Grid.OUTSIDE;
          double gain =
              (inside ? byProbability[season][move++] : 0) - (inside || !closed ? byStaying : 0);
          gradient[survival] += gain * values[rateIndex(survival, way)];
          gradient[rateIndex(survival, way)] += gain * values[survival];
        }
      }
    }
  }

  private int survivalIndex(int season, int area) {
    return (season * regions.size() + regionOfArea[area]) * block;
  }

  private int rateIndex(int survivalIndex, int way) {
    return survivalIndex + 1 + (directional ? way : 0);
  }
}

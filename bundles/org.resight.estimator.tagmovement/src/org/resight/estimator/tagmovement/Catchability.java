package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.data.InputException;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** A q for each area or set of areas, times a selectivity for each size class after the first. */
final class Catchability {
  private static final double LEAST_START = 1e-7;
  private static final double GREATEST_START = 0.3;
  private static final double ROUNDING = 1e-12;

  private final int first;
  private final List<String> names;
  private final int[] nameOfArea;
  private final List<String> sizeClasses;
  private final double[] greatestEffort;

  /** {@code first} is the index of its first parameter. */
  Catchability(Study study, TagOptions.Sharing sharing, Optional<Grid> grid, int first) {
    this.first = first;
    IntStream areas = IntStream.range(0, study.areas().size());
    if (sharing == TagOptions.Sharing.REGION) {
      Grid squares = grid.orElseThrow(() -> new InputException(
          TagOptions.CATCHABILITY + " region needs " + TagOptions.SQUARES + "."));
      names = squares.regions(TagOptions.CATCHABILITY);
      nameOfArea = areas.map(squares::region).toArray();
    } else {
      boolean common = sharing == TagOptions.Sharing.COMMON;
      names = common ? List.of("") : study.areas();
      nameOfArea = areas.map(area -> common ? 0 : area).toArray();
    }
    sizeClasses = study.sizeClasses();
    greatestEffort = study.greatestEffort();
  }

  int size() {
    return names.size() + sizeClasses.size() - 1;
  }

  /** Returns its parameters, starting from the ratio of each area's recoveries to its exposure to effort. */
  List<Parameter> parameters(long[] recovered, double[] exposure) {
    double[] caught = new double[names.size()];
    double[] exposed = new double[names.size()];
    double[] effort = new double[names.size()];
    for (int area = 0; area < nameOfArea.length; area++) {
      caught[nameOfArea[area]] += recovered[area];
      exposed[nameOfArea[area]] += exposure[area];
      effort[nameOfArea[area]] = Math.max(effort[nameOfArea[area]], greatestEffort[area]);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      // No step can take more than all of the animals.
      double limit = effort[i] > 0 ? 1 / effort[i] : 1;
      double share = exposed[i] > 0 ? (caught[i] + 0.5) / exposed[i] / limit : GREATEST_START;
      parameters.add(TagModel.parameter(
          Movement.qualified("q", names.get(i)),
          "per unit of effort",
          Range.between(0, limit),
          limit * Math.max(LEAST_START, Math.min(GREATEST_START, share))));
    }
    for (String sizeClass : sizeClasses.subList(1, sizeClasses.size())) {
      parameters.add(TagModel.parameter(
          Movement.qualified("selectivity", sizeClass),
          "times that of " + sizeClasses.get(0),
          Range.RATE,
          1));
    }
    return parameters;
  }

  /** Returns the catchability by size class, then area. */
  double[][] of(double[] values) {
    double[][] catchability = new double[sizeClasses.size()][nameOfArea.length];
    for (int size = 0; size < catchability.length; size++) {
      for (int area = 0; area < nameOfArea.length; area++) {
        catchability[size][area] = selectivity(values, size) * values[first + nameOfArea[area]];
      }
    }
    return catchability;
  }

  /** Returns the greatest share of an area's animals that one step takes. */
  double greatestHarvest(double[][] catchability, int area) {
    double greatest = 0;
    for (double[] ofSize : catchability) {
      greatest = Math.max(greatest, ofSize[area] * greatestEffort[area]);
    }
    return greatest;
  }

  /** The range of q sees to the first size class, but a selectivity can take another past 1. */
  boolean isPossible(double[][] catchability) {
    return sizeClasses.size() == 1
        || IntStream.range(0, nameOfArea.length)
            .allMatch(area -> greatestHarvest(catchability, area) <= 1 + ROUNDING);
  }

  void addGradient(double[] values, double[][] byCatchability, double[] gradient) {
    for (int size = 0; size < byCatchability.length; size++) {
      for (int area = 0; area < nameOfArea.length; area++) {
        int q = first + nameOfArea[area];
        gradient[q] += byCatchability[size][area] * selectivity(values, size);
        if (size > 0) {
          gradient[first + names.size() + size - 1] += byCatchability[size][area] * values[q];
        }
      }
    }
  }

  private double selectivity(double[] values, int size) {
    return size == 0 ? 1 : values[first + names.size() + size - 1];
  }
}

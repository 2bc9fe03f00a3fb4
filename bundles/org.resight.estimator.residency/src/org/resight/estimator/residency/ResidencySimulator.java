package org.resight.estimator.residency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** Animals that move in and out of a study area, identified at random. The defaults are the design of Table 2. */
final class ResidencySimulator implements Simulator {
  static final Option<Integer> POPULATION = Option.integer(
          "population",
          "The number of animals, inside and outside the area together.",
          1,
          1_000_000)
      .unit("animals")
      .byDefault(50);
  static final Option<Double> EMIGRATION = Option.number(
          Residence.EMIGRATION_RATE, "The rate at which animals leave the area.", 0, 100)
      .unit("per day")
      .byDefault(0.1);
  static final Option<Double> IMMIGRATION = Option.positive(
          Residence.IMMIGRATION_RATE, "The rate at which animals outside come in.")
      .unit("per day")
      .byDefault(0.03);
  static final Option<Double> MORTALITY = Option.number(
          Residence.MORTALITY, "The rate at which animals die and are replaced.", 0, 100)
      .unit("per day")
      .byDefault(0.0);
  static final Option<Integer> DAYS =
      Option.integer("days", "The length of the study.", 2, 50_000).unit("days").byDefault(100);
  static final Option<Integer> IDENTIFICATIONS = Option.integer(
          "identifications",
          "The number of identifications, each of a random animal in the area on a random day.",
          1,
          5_000_000)
      .byDefault(200);

  @Override
  public List<Option<?>> options() {
    return List.of(POPULATION, EMIGRATION, IMMIGRATION, MORTALITY, DAYS, IDENTIFICATIONS);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    double leaving = design.get(EMIGRATION);
    double returning = design.get(IMMIGRATION);
    int[] effort = new int[design.get(DAYS)];
    IntStream.range(0, design.get(IDENTIFICATIONS))
        .forEach(i -> effort[random.index(effort.length)]++);
    Population population = new Population(design, random);
    List<String> identities = new ArrayList<>();
    DoubleStream.Builder days = DoubleStream.builder();
    int last = 0;
    for (int day = 0; day < effort.length; day++) {
      if (effort[day] > 0) {
        int[] present = population.advance(day - last);
        last = day;
        for (int i = 0; i < effort[day] && present.length > 0; i++) {
          identities.add("A" + (1 + present[random.index(present.length)]));
          days.add(day + 1);
        }
      }
    }
    Records records = Records.builder("the simulated data")
        .text(Sightings.ID, identities)
        .times(Sightings.TIME, TimeColumn.Scale.DAY, days.build().toArray())
        .build();
    return new Simulation(
        Settings.EMPTY.with(ResidencyEstimator.DATA, records),
        Map.of(
            Residence.POPULATION,
            design.get(POPULATION) * returning / (leaving + returning),
            Residence.INSIDE,
            1 / leaving,
            Residence.OUTSIDE,
            1 / returning,
            Residence.EMIGRATION_RATE,
            leaving,
            Residence.IMMIGRATION_RATE,
            returning,
            Residence.MORTALITY,
            design.get(MORTALITY)));
  }

  /** Starts in its stationary state. */
  private static final class Population {
    private final Settings design;
    private final RandomStream random;
    private final int[] identity;
    private final boolean[] inside;
    private int born;

    Population(Settings design, RandomStream random) {
      this.design = design;
      this.random = random;
      born = design.get(POPULATION);
      identity = IntStream.range(0, born).toArray();
      inside = new boolean[born];
      double share = design.get(IMMIGRATION) / (design.get(EMIGRATION) + design.get(IMMIGRATION));
      IntStream.range(0, born).forEach(i -> inside[i] = random.chance(share));
    }

    /** Returns the identities of the animals inside after so many days. */
    int[] advance(int days) {
      double[][] transition =
          Residence.transition(design.get(EMIGRATION), design.get(IMMIGRATION), days);
      double death = -Math.expm1(-design.get(MORTALITY) * days);
      for (int i = 0; i < identity.length; i++) {
        inside[i] = random.chance(transition[inside[i] ? 0 : 1][0]);
        if (death > 0 && random.chance(death)) {
          identity[i] = born++;
        }
      }
      return IntStream.range(0, identity.length)
          .filter(i -> inside[i])
          .map(i -> identity[i])
          .toArray();
    }
  }
}

package org.resight.estimator.mixture;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Numbers;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** A population of two classes, sampled once a year. */
final class PopulationSimulator implements Simulator {
  static final Option<Double> SIZE = Option.number(
          "population", "N, the population at the midpoint of the study.", 2, 1e7)
      .unit("animals")
      .byDefault(200.0);
  static final Option<Integer> YEARS =
      Option.integer("years", "The length of the study.", 2, 200).unit("years").byDefault(10);
  static final Option<Double> MORTALITY = Option.number(
          "mortality", "The rate of death; recruits replace the dead.", 0, 10)
      .unit("per year")
      .byDefault(0.1);
  static final Option<Double> MORTALITY_RATIO = Option.number(
          "mortality-ratio",
          "The mortality of class B over that of class A, which is --mortality.",
          0,
          1000)
      .byDefault(1.0);
  static final Option<Double> TREND = Option.number(
          "trend",
          "The exponential growth of the population; a decline cannot outrun mortality.",
          -1,
          1)
      .unit("per year")
      .byDefault(0.0);
  static final Option<Double> SHARE =
      Option.number("share", "Class A's share of the population.", 0.001, 1).byDefault(0.4);
  static final Option<Double> RATIO = Option.number(
          "ratio",
          "How often an animal of class B is identified, relative to one of class A.",
          0,
          1)
      .byDefault(1.0);
  static final Option<Double> CHANCE = Option.number(
          "p", "The share of the population that is identified in a mean year.", 1e-6, 1)
      .byDefault(0.3);
  static final Option<Double> VARIATION = Option.number(
          "effort-variation",
          "How far a year's effort may lie from the mean, as a share of it.",
          0,
          1)
      .byDefault(0.0);
  static final Option<Double> SIGHTINGS = Option.number(
          "sightings",
          "The mean number of records of an animal in a year in which it is identified.",
          1,
          365)
      .byDefault(1.0);

  private static final int FIRST_YEAR = 2001;
  private static final int DAYS_A_YEAR = 365;
  private static final int MOST_RECORDS = 5_000_000;

  @Override
  public List<Option<?>> options() {
    return List.of(
        SIZE, YEARS, MORTALITY, MORTALITY_RATIO, TREND, SHARE, RATIO, CHANCE, VARIATION, SIGHTINGS);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    Occasions occasions = Occasions.counted(design.get(YEARS));
    double share = design.get(SHARE);
    double c = share + design.get(RATIO) * (1 - share);
    check(design, c);
    double[] rates = DoubleStream.generate(
            () -> design.get(CHANCE) * (1 + design.get(VARIATION) * random.uniform(-1, 1)))
        .limit(occasions.count())
        .toArray();
    IntToDoubleFunction identified =
        j -> rates[j] * design.get(SIZE) * Math.exp(design.get(TREND) * occasions.sinceMidpoint(j));
    if (IntStream.range(0, rates.length).mapToDouble(identified).sum() * design.get(SIGHTINGS)
        > MOST_RECORDS) {
      throw new InputException("This design has more than " + MOST_RECORDS
          + " identifications. Simulate fewer animals, years or sightings.");
    }
    double mortality = design.get(MORTALITY);
    Population population = new Population(
        1 / c,
        mortality,
        mortality * design.get(MORTALITY_RATIO),
        share / c,
        design.get(RATIO),
        design.get(TREND));
    Catalogue catalogue = new Cohorts(occasions, j -> 0, random)
        .ofPopulation(population.classes(rates, true), identified);
    return new Simulation(
        Settings.EMPTY.with(
            MixtureEstimator.DATA, sightings(catalogue, design.get(SIGHTINGS), random)),
        truth(design));
  }

  private static void check(Settings design, double c) {
    double highest = design.get(CHANCE) * (1 + design.get(VARIATION)) / c;
    if (highest > 1) {
      throw new InputException("Class A would be identified with a chance of up to "
          + Numbers.rounded(highest, 3) + ". Lower " + CHANCE + " or " + VARIATION + ", or raise "
          + SHARE + " or " + RATIO + ".");
    }
    if (design.get(TREND) < -design.get(MORTALITY) * Math.min(1, design.get(MORTALITY_RATIO))) {
      throw new InputException("A population cannot shrink faster than its animals die: raise "
          + TREND + " or " + MORTALITY + ".");
    }
    if (design.get(RATIO) == 1 && design.get(MORTALITY_RATIO) < 1) {
      throw new InputException("Where only mortality differs, class A is the longer-lived, so "
          + MORTALITY_RATIO + " must be at least 1.");
    }
  }

  private static Map<String, Double> truth(Settings design) {
    Map<String, Double> truth =
        new HashMap<>(Map.of("N", design.get(SIZE), "trend", design.get(TREND)));
    double mortality = design.get(MORTALITY);
    boolean mixed = design.get(SHARE) < 1;
    if (mixed && design.get(MORTALITY_RATIO) != 1) {
      truth.put("mortality[A]", mortality);
      truth.put("mortality[B]", mortality * design.get(MORTALITY_RATIO));
      truth.put("share", design.get(SHARE));
    } else {
      truth.put("mortality", mortality);
      truth.put("survival", Math.exp(-mortality));
    }
    if (mixed && design.get(RATIO) < 1) {
      truth.put("ratio", design.get(RATIO));
      truth.put("share", design.get(SHARE));
    } else if (design.get(VARIATION) == 0) {
      truth.put("p", design.get(CHANCE));
    }
    return truth;
  }

  private static Records sightings(Catalogue catalogue, double mean, RandomStream random) {
    List<String> names = new ArrayList<>();
    DoubleStream.Builder dates = DoubleStream.builder();
    int animals = 0;
    for (int i = 0; i < catalogue.size(); i++) {
      for (int copy = 0; copy < catalogue.count(i); copy++) {
        String name = "W" + ++animals;
        for (int year : catalogue.history(i).seen()) {
          long newYear = LocalDate.of(FIRST_YEAR + year, 1, 1).toEpochDay();
          for (int left = 1 + random.poisson(mean - 1); left > 0; left--) {
            names.add(name);
            dates.add(newYear + random.index(DAYS_A_YEAR));
          }
        }
      }
    }
    return Records.builder("simulated population")
        .text(Sightings.ID, names)
        .times(Sightings.TIME, TimeColumn.Scale.DATE, dates.build().toArray())
        .build();
  }
}

package org.resight.estimator.sociality;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** The simulated societies and four sampling schemes of Whitehead and Gero (2014). */
final class SocietySimulator implements Simulator {
  enum Scheme {
    GROUP_YEAR,
    GROUP,
    GROUP_TREND,
    GROUP_TREND_CUBED
  }

  static final Option<Integer> GROUPS =
      Option.integer("groups", "The number of social groups.", 2, 100_000).byDefault(20);
  static final Option<Double> GROUP_SIZE = Option.number(
          "group-size", "The mean of the groups' first sizes, which are Poisson.", 1, 10_000)
      .unit("animals")
      .byDefault(10.0);
  static final Option<Integer> YEARS =
      Option.integer("years", "The length of the study.", 2, 200).unit("years").byDefault(10);
  static final Option<Double> MORTALITY = Option.number(
          "mortality", "The rate of death. Recruits join the groups of living animals.", 0, 5)
      .unit("per year")
      .byDefault(0.03);
  static final Option<Double> SWITCHING = Option.number(
          "switching", "The rate at which animals move to another group, chosen at random.", 0, 5)
      .unit("per year")
      .byDefault(0.0);
  static final Option<Double> TREND = Option.number(
          "trend",
          "The exponential growth of the population; a decline cannot outrun mortality.",
          -1,
          1)
      .unit("per year")
      .byDefault(0.0);
  static final Option<Double> F = Option.number(
          "f", "The chance of identifying an animal on a day when its group is found.", 0.001, 1)
      .byDefault(0.45);
  static final Option<Double> DAYS = Option.number(
          "days",
          "The mean days a year on which a group is found; groups range evenly from none to twice this.",
          0.01,
          180)
      .unit("days")
      .byDefault(10.0);
  static final Option<Scheme> SCHEME = Option.choice(
          "scheme",
          "How often groups are found: anew for each group and year, fixed for each group, or with a linear or cubed trend for each.",
          Scheme.class)
      .byDefault(Scheme.GROUP_YEAR);
  static final Option<Boolean> REALISED = Option.flag(
      "realised",
      "Takes as the true mortality the rate at which animals died in each run, not the stated one.");

  private static final int FIRST_YEAR = 2001;
  private static final int DAYS_A_YEAR = 365;
  private static final int MOST_RECORDS = 5_000_000;

  private record Animal(String name, int group) {}

  @Override
  public List<Option<?>> options() {
    return List.of(
        GROUPS, GROUP_SIZE, YEARS, MORTALITY, SWITCHING, TREND, F, DAYS, SCHEME, REALISED);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    if (design.get(TREND) < -design.get(MORTALITY)) {
      throw new InputException("A population cannot shrink faster than its animals die: raise "
          + TREND + " or " + MORTALITY + ".");
    }
    int years = design.get(YEARS);
    double animalYears = IntStream.range(0, years)
        .mapToDouble(year ->
            design.get(GROUPS) * design.get(GROUP_SIZE) * Math.exp(design.get(TREND) * year))
        .sum();
    // Cubing a trend at most doubles the mean number of days.
    double chances = design.get(DAYS) * (design.get(SCHEME) == Scheme.GROUP_TREND_CUBED ? 2 : 1);
    if (animalYears * Math.max(1, chances * design.get(F)) > MOST_RECORDS) {
      throw new InputException("This design has more than " + MOST_RECORDS
          + " identifications or animal-years. Simulate fewer animals, years or days.");
    }
    return new Study(design, random).run();
  }

  private static final class Study {
    private final Settings design;
    private final RandomStream random;
    private final int groups;
    private final double[] identifiability;
    private final double[] drift;
    private final List<String> names = new ArrayList<>();
    private final List<String> groupNames = new ArrayList<>();
    private final DoubleStream.Builder dates = DoubleStream.builder();
    private List<Animal> living = new ArrayList<>();
    private int born;
    private double atRisk;
    private double survived;

    Study(Settings design, RandomStream random) {
      this.design = design;
      this.random = random;
      groups = design.get(GROUPS);
      identifiability =
          DoubleStream.generate(this::drawIdentifiability).limit(groups).toArray();
      // The paper prints [0, 1], but its results need groups that fade as well as groups that
      // appear.
      drift = DoubleStream.generate(() -> random.uniform(-1, 1)).limit(groups).toArray();
    }

    Simulation run() {
      for (int group = 0; group < groups; group++) {
        for (int left = random.poisson(design.get(GROUP_SIZE)); left > 0; left--) {
          recruit(group);
        }
      }
      int founders = living.size();
      int years = design.get(YEARS);
      double trend = design.get(TREND);
      sample(0);
      for (int year = 1; year < years; year++) {
        age(Math.round(founders * Math.exp(trend * year)));
        sample(year);
      }
      Records records = Records.builder("simulated society")
          .text(Sightings.ID, names)
          .times(Sightings.TIME, TimeColumn.Scale.DATE, dates.build().toArray())
          .text(Sightings.GROUP, groupNames)
          .build();
      Map<String, Double> truth = new HashMap<>(Map.of(
          "mortality",
          design.get(REALISED) ? Math.log(atRisk / survived) : design.get(MORTALITY),
          "switching",
          design.get(SWITCHING),
          "trend",
          trend,
          "N",
          founders * Math.exp(trend * (years - 1) / 2)));
      // An associate that has switched adds its new group's days to the effort, so the model's f is
      // then a smaller quantity than this one.
      if (design.get(SWITCHING) == 0) {
        truth.put("f", design.get(F));
      }
      return new Simulation(Settings.EMPTY.with(SocialityEstimator.DATA, records), truth);
    }

    private void age(long size) {
      double survival = Math.exp(-design.get(MORTALITY));
      double staying = Math.exp(-design.get(SWITCHING));
      List<Animal> survivors = new ArrayList<>();
      for (Animal animal : living) {
        if (random.chance(survival)) {
          survivors.add(
              random.chance(staying)
                  ? animal
                  : new Animal(
                      animal.name(), (animal.group() + 1 + random.index(groups - 1)) % groups));
        }
      }
      atRisk += living.size();
      survived += survivors.size();
      living = survivors;
      int parents = living.size();
      while (parents > 0 && living.size() < size) {
        recruit(living.get(random.index(parents)).group());
      }
    }

    private void recruit(int group) {
      living.add(new Animal("W" + ++born, group));
    }

    private void sample(int year) {
      long newYear = LocalDate.of(FIRST_YEAR + year, 1, 1).toEpochDay();
      double f = design.get(F);
      Map<Integer, List<Animal>> byGroup = living.stream()
          .collect(Collectors.groupingBy(Animal::group, TreeMap::new, Collectors.toList()));
      byGroup.forEach((group, members) -> {
        String label = "G" + (group + 1);
        int found = Math.min(DAYS_A_YEAR, random.poisson(meanDays(group, year)));
        for (int day :
            Arrays.stream(random.permutation(DAYS_A_YEAR), 0, found).sorted().toArray()) {
          for (Animal animal : members) {
            if (random.chance(f)) {
              names.add(animal.name());
              groupNames.add(label);
              dates.add(newYear + day);
            }
          }
        }
      });
    }

    private double meanDays(int group, int year) {
      double trend = 1 + drift[group] * (2.0 * year / (design.get(YEARS) - 1) - 1);
      return switch (design.get(SCHEME)) {
        case GROUP_YEAR -> drawIdentifiability();
        case GROUP -> identifiability[group];
        case GROUP_TREND -> identifiability[group] * trend;
        case GROUP_TREND_CUBED -> identifiability[group] * trend * trend * trend;
      };
    }

    private double drawIdentifiability() {
      return random.uniform(0, 2 * design.get(DAYS));
    }
  }
}

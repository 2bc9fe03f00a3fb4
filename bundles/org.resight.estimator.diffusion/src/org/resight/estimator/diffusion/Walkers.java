package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** Table 3's design: random walkers in a square habitat, identified in unit squares of a study area. */
final class Walkers implements Simulator {
  /** The parts of the habitat that are searched, as shares of its side. */
  enum StudyArea {
    ALL,
    STRIP,
    CENTRAL_SQUARE,
    CENTRAL_RECTANGLE,
    CORNERS,
    TOP_AND_BOTTOM;

    /** The coordinates are those of a unit square's centre, from 0 to 1 across the habitat. */
    boolean includes(double x, double y, boolean firstHalf) {
      return switch (this) {
        case ALL -> true;
        case STRIP -> within(y, 0.4, 0.5);
        case CENTRAL_SQUARE -> within(x, 0.3, 0.7) && within(y, 0.3, 0.7);
        case CENTRAL_RECTANGLE -> within(x, 0.3, 0.7) && within(y, 0.4, 0.6);
        case CORNERS -> firstHalf ? x < 0.5 && y < 0.5 : x > 0.5 && y > 0.5;
        case TOP_AND_BOTTOM -> !within(y, 0.1, 0.9);
      };
    }

    private static boolean within(double value, double from, double to) {
      return value >= from && value < to;
    }
  }

  static final Option<StudyArea> STUDY_AREA = Option.choice(
          "study-area",
          "The part of the habitat that is searched; corners is the bottom left quarter for half of the time, then the top right.",
          StudyArea.class)
      .byDefault(StudyArea.ALL);
  static final Option<Integer> ANIMALS =
      Option.integer("animals", "The number of animals.", 2, 1_000_000).byDefault(100);
  static final Option<Integer> SIDE = Option.integer(
          "side", "The side of the square habitat.", 10, 1000)
      .unit("units")
      .byDefault(10);
  static final Option<Integer> DAYS = Option.integer(
          "days", "The length of the study; each animal takes one step a day.", 2, 100_000)
      .byDefault(100);
  static final Option<Double> STEP_LENGTH = Option.number(
          "step-length", "The length of a step; D is a quarter of its square.", 0, 10)
      .unit("units")
      .byDefault(0.2);
  static final Option<Integer> IDENTIFICATIONS = Option.integer(
          "identifications",
          "Unit squares are searched at random times until there are this many identifications.",
          2,
          1_000_000)
      .byDefault(100);

  private static final long MOST_STEPS = 200_000_000;

  private record Seen(int animal, int day, double x, double y) {}

  /** The searches with the lowest random ranks, which are those that random draws would make first. */
  private static final class Searches {
    private final NavigableMap<Double, List<Seen>> byRank = new TreeMap<>();
    private final int wanted;
    private int found;

    Searches(int wanted) {
      this.wanted = wanted;
    }

    boolean needs(double rank) {
      return found < wanted || rank <= byRank.lastKey();
    }

    void add(double rank, Seen seen) {
      byRank.computeIfAbsent(rank, any -> new ArrayList<>()).add(seen);
      found++;
      while (found - byRank.lastEntry().getValue().size() >= wanted) {
        found -= byRank.pollLastEntry().getValue().size();
      }
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STUDY_AREA, ANIMALS, SIDE, DAYS, STEP_LENGTH, IDENTIFICATIONS);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    if ((long) design.get(ANIMALS) * design.get(DAYS) > MOST_STEPS) {
      throw new InputException(ANIMALS + " times " + DAYS + " must be at most " + MOST_STEPS + ".");
    }
    Searches searches = walk(design, random);
    if (searches.found < searches.wanted) {
      throw new InputException("Searching the whole study area every day gave only "
          + searches.found + " identifications. Lower " + IDENTIFICATIONS + ", or raise " + ANIMALS
          + " or " + DAYS + ".");
    }
    List<Seen> seen = searches.byRank.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Seen::day).thenComparingInt(Seen::animal))
        .toList();
    Records records = Records.builder("simulated walkers")
        .text(Sightings.ID, seen.stream().map(one -> "W" + (one.animal() + 1)).toList())
        .times(
            Sightings.TIME,
            TimeColumn.Scale.DAY,
            seen.stream().mapToDouble(Seen::day).toArray())
        .numbers(
            Sightings.X, seen.stream().mapToDouble(one -> recorded(one.x())).toArray())
        .numbers(
            Sightings.Y, seen.stream().mapToDouble(one -> recorded(one.y())).toArray())
        .build();
    double rate = Math.pow(design.get(STEP_LENGTH), 2) / 4;
    double density = (design.get(ANIMALS) - 1) / Math.pow(design.get(SIDE), 2);
    return new Simulation(
        Settings.EMPTY.with(DiffusionEstimator.DATA, records),
        Map.of(RandomWalk.RATE, rate, "standard-D", rate, RandomWalk.DENSITY, density));
  }

  private static Searches walk(Settings design, RandomStream random) {
    int side = design.get(SIDE);
    int days = design.get(DAYS);
    double step = design.get(STEP_LENGTH);
    StudyArea area = design.get(STUDY_AREA);
    double[] x = DoubleStream.generate(() -> random.uniform(0, side))
        .limit(design.get(ANIMALS))
        .toArray();
    double[] y =
        DoubleStream.generate(() -> random.uniform(0, side)).limit(x.length).toArray();
    Searches searches = new Searches(design.get(IDENTIFICATIONS));
    double[] ranks = new double[side * side];
    int[] rankedOn = new int[side * side];
    for (int day = 1; day <= days; day++) {
      for (int animal = 0; animal < x.length; animal++) {
        double heading = random.uniform(0, 2 * Math.PI);
        x[animal] = reflected(x[animal] + step * StrictMath.cos(heading), side);
        y[animal] = reflected(y[animal] + step * StrictMath.sin(heading), side);
        int column = Math.min(side - 1, (int) x[animal]);
        int row = Math.min(side - 1, (int) y[animal]);
        if (area.includes((column + 0.5) / side, (row + 0.5) / side, 2 * day <= days)) {
          int square = row * side + column;
          if (rankedOn[square] != day) {
            rankedOn[square] = day;
            ranks[square] = random.uniform();
          }
          if (searches.needs(ranks[square])) {
            searches.add(ranks[square], new Seen(animal, day, x[animal], y[animal]));
          }
        }
      }
    }
    return searches;
  }

  private static double reflected(double position, int side) {
    return position > side ? 2 * side - position : Math.abs(position);
  }

  private static double recorded(double position) {
    return Math.rint(position * 1e6) / 1e6;
  }
}

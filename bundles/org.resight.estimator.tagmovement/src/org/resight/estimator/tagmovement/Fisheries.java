package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.TagStudy;
import org.resight.data.TimeColumn;
import org.resight.inference.RandomStream;

/** Follows whole animals through fishing and movement, by binomial draws that share no code with the fit. */
final class Fisheries implements Simulator {
  /** The areas and how they are joined. */
  enum Design {
    SEVEN_FISHERIES,
    RING,
    ALL_JOINED,
    GRID
  }

  static final Option<Design> DESIGN = Option.choice(
          "design",
          "The seven skipjack fisheries of Hilborn's Table 2, or any number of areas in a ring, all joined to each other, or in a grid.",
          Design.class)
      .byDefault(Design.SEVEN_FISHERIES);
  static final Option<Integer> AREAS = Option.integer(
          "areas", "The number of areas; not for the seven fisheries.", 1, 1000)
      .byDefault(4);
  static final Option<Integer> GROUPS = Option.integer(
          "groups",
          "The number of release groups, spread over the areas and the first half of the study.",
          1,
          100_000)
      .byDefault(21);
  static final Option<List<String>> UNTAGGED = Option.names(
      "untagged", "Areas in which no group is released, such as INT in the paper's study.");
  static final Option<Integer> RELEASED = Option.integer(
          "released", "The number of animals in each group.", 1, 10_000_000)
      .byDefault(8000);
  static final Option<Integer> STEPS = Option.integer(
          "steps", "The length of the study.", 2, 10_000)
      .unit("steps")
      .byDefault(50);
  static final Option<Double> SURVIVAL = Option.number(
          "survival", "The chance of surviving natural death; not for the seven fisheries.", 0, 1)
      .unit("per step")
      .byDefault(0.85);
  static final Option<Double> MOVEMENT = Option.number(
          "movement",
          "The chance that a survivor leaves its area; not for the seven fisheries.",
          0,
          1)
      .unit("per step")
      .byDefault(0.2);
  static final Option<Double> HARVEST = Option.number(
          "harvest", "The share caught at average effort; not for the seven fisheries.", 0, 0.65)
      .unit("per step")
      .byDefault(0.03);
  static final Option<Double> REPORTED = Option.number(
          "reported",
          "The share of recovered tags that are reported, which the fit is told.",
          0.001,
          1)
      .byDefault(1.0);
  static final Option<Double> SHED = Option.number(
          "shed",
          "The chance that a tag is shed. If above 0, animals are double-tagged and the fit estimates it.",
          0,
          0.99)
      .unit("per step")
      .byDefault(0.0);

  private static final double EFFORT_VARIATION = 0.5;
  private static final long MOST_CELLS = 10_000_000;

  private record Count(String group, String area, int step, int tags, int count) {}

  @Override
  public List<Option<?>> options() {
    return List.of(
        DESIGN, AREAS, GROUPS, UNTAGGED, RELEASED, STEPS, SURVIVAL, MOVEMENT, HARVEST, REPORTED,
        SHED);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    Ocean ocean = ocean(design);
    int steps = design.get(STEPS);
    int groups = design.get(GROUPS);
    if ((long) groups * steps * ocean.areas().size() > MOST_CELLS) {
      throw new InputException(
          GROUPS + " times " + STEPS + " times the areas must be at most " + MOST_CELLS + ".");
    }
    double[][] relativeEffort = new double[steps + 1][ocean.areas().size()];
    for (double[] step : relativeEffort) {
      Arrays.setAll(
          step,
          area -> ocean.meanEffort()[area] == 0
              ? 1
              : Math.rint(100 * random.uniform(1 - EFFORT_VARIATION, 1 + EFFORT_VARIATION)) / 100);
    }
    List<String> tagged = taggedAreas(ocean, design);
    boolean doubles = design.get(SHED) > 0;
    List<Count> releases = new ArrayList<>();
    List<Count> recoveries = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      String area = tagged.get(group % tagged.size());
      int step = 1 + (int) ((long) group * (steps / 2) / groups);
      Count release =
          new Count("G" + (group + 1), area, step, doubles ? 2 : 1, design.get(RELEASED));
      releases.add(release);
      follow(release, ocean, relativeEffort, design, random, recoveries);
    }
    Map<String, Double> truth = new HashMap<>(ocean.truth());
    Settings settings = ocean
        .settings()
        .with(TagOptions.RELEASES, records("simulated releases", releases, doubles))
        .with(TagOptions.RECOVERIES, records("simulated recoveries", recoveries, doubles))
        .with(TagOptions.EFFORT, effort(ocean, relativeEffort));
    if (design.get(REPORTED) < 1) {
      settings = settings.with(TagOptions.REPORTING_RATE, design.get(REPORTED));
    }
    if (doubles) {
      truth.put("shedding", design.get(SHED));
      settings = settings.with(TagOptions.INITIAL_SHEDDING, 0.0);
    }
    return new Simulation(settings, truth);
  }

  private static Ocean ocean(Settings design) {
    Design layout = design.get(DESIGN);
    if (layout == Design.SEVEN_FISHERIES) {
      Stream.of(AREAS, SURVIVAL, MOVEMENT, HARVEST)
          .filter(design::has)
          .findFirst()
          .ifPresent(option -> {
            throw new InputException(option + " is fixed in the seven fisheries. Choose " + DESIGN
                + " ring, all-joined or grid.");
          });
      return Ocean.sevenFisheries();
    }
    return layout == Design.GRID
        ? Ocean.grid(
            design.get(AREAS), design.get(SURVIVAL), design.get(MOVEMENT), design.get(HARVEST))
        : Ocean.ring(
            design.get(AREAS),
            layout == Design.ALL_JOINED,
            design.get(SURVIVAL),
            design.get(MOVEMENT),
            design.get(HARVEST));
  }

  private static List<String> taggedAreas(Ocean ocean, Settings design) {
    List<String> untagged = design.find(UNTAGGED).orElse(List.of());
    List<String> tagged =
        ocean.areas().stream().filter(area -> !untagged.contains(area)).toList();
    if (tagged.isEmpty() || !ocean.areas().containsAll(untagged)) {
      throw new InputException(
          UNTAGGED + " must name some, but not all, of " + TagCautions.listed(ocean.areas()) + ".");
    }
    return tagged;
  }

  private static void follow(
      Count release,
      Ocean ocean,
      double[][] relativeEffort,
      Settings design,
      RandomStream random,
      List<Count> recoveries) {
    int[] alive = new int[ocean.areas().size()];
    alive[ocean.areas().indexOf(release.area())] = release.count();
    for (int step = release.step(); step < relativeEffort.length; step++) {
      int[] next = new int[alive.length];
      double kept = Math.pow(1 - design.get(SHED), step - release.step());
      for (int area = 0; area < alive.length; area++) {
        int caught =
            random.binomial(alive[area], ocean.harvest()[area] * relativeEffort[step][area]);
        int reported = some(caught, design.get(REPORTED), random);
        int withFirst = some(reported, kept, random);
        int withBoth = some(withFirst, kept, random);
        int withOne = withFirst - withBoth + some(reported - withFirst, kept, random);
        String name = ocean.areas().get(area);
        if (withOne > 0) {
          recoveries.add(new Count(release.group(), name, step, 1, withOne));
        }
        if (withBoth > 0) {
          recoveries.add(new Count(release.group(), name, step, release.tags(), withBoth));
        }
        scatter(alive[area] - caught, ocean.moves()[area], next, random);
      }
      alive = next;
    }
  }

  private static void scatter(int animals, double[] moves, int[] next, RandomStream random) {
    int left = animals;
    double chanceLeft = 1;
    for (int to = 0; to < moves.length && left > 0; to++) {
      int moved =
          moves[to] > 0 ? some(left, moves[to] / Math.max(moves[to], chanceLeft), random) : 0;
      next[to] += moved;
      left -= moved;
      chanceLeft -= moves[to];
    }
  }

  private static int some(int animals, double chance, RandomStream random) {
    return chance >= 1 ? animals : random.binomial(animals, chance);
  }

  private static Records records(String source, List<Count> counts, boolean withTags) {
    Records.Builder records = Records.builder(source)
        .text(TagStudy.GROUP, counts.stream().map(Count::group).toList())
        .text(TagStudy.AREA, counts.stream().map(Count::area).toList())
        .times(
            TagStudy.TIME,
            TimeColumn.Scale.STEP,
            counts.stream().mapToDouble(Count::step).toArray())
        .numbers(TagStudy.COUNT, counts.stream().mapToDouble(Count::count).toArray());
    if (withTags) {
      records.numbers(
          TagStudy.TAGS_CARRIED, counts.stream().mapToDouble(Count::tags).toArray());
    }
    return records.build();
  }

  private static Records effort(Ocean ocean, double[][] relative) {
    List<String> areas = new ArrayList<>();
    DoubleStream.Builder steps = DoubleStream.builder();
    DoubleStream.Builder efforts = DoubleStream.builder();
    for (int area = 0; area < ocean.areas().size(); area++) {
      for (int step = 1; step < relative.length && ocean.meanEffort()[area] > 0; step++) {
        areas.add(ocean.areas().get(area));
        steps.add(step);
        efforts.add(Math.rint(ocean.meanEffort()[area] * relative[step][area]));
      }
    }
    return Records.builder("simulated effort")
        .text(TagStudy.AREA, areas)
        .times(TagStudy.TIME, TimeColumn.Scale.STEP, steps.build().toArray())
        .numbers(TagStudy.EFFORT, efforts.build().toArray())
        .build();
  }
}

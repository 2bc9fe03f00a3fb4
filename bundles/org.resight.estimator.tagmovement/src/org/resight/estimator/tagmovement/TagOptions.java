package org.resight.estimator.tagmovement;

import java.util.List;
import java.util.Set;
import org.resight.api.Move;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.TagStudy;

/** The options of the estimator, and the checks that need no data. */
final class TagOptions {
  /** Which areas share one catchability. */
  enum Sharing {
    AREA,
    REGION,
    COMMON
  }

  /** What becomes of an animal that steps off a grid. */
  enum Edges {
    OPEN,
    CLOSED
  }

  private static final int LONGEST_LAG = 1_000_000;

  static final Option<Records> RELEASES = Option.data(
          "releases",
          "How many animals of each group were tagged, where and when.",
          TagStudy.RELEASES)
      .required();
  static final Option<Records> RECOVERIES = Option.data(
          "recoveries",
          "How many of each group were recovered, where and when. A missing row means none, and a count of NA means not observed.",
          TagStudy.RECOVERIES)
      .required();
  static final Option<Records> EFFORT = Option.data(
      "effort",
      "The fishing effort in each area and step. A missing row means none, but an area with no rows at all has effort 1 throughout.",
      TagStudy.EFFORTS);
  static final Option<List<Move>> MOVES = Option.moves(
      "moves",
      "The moves that the markov model allows in one step; all unless told. Staying is always allowed.");
  static final Option<Integer> MIN_LAG = Option.integer(
          "min-lag",
          "The mixing period: recoveries fewer steps than this after release are not fitted.",
          0,
          LONGEST_LAG)
      .unit("steps")
      .byDefault(0);
  static final Option<Integer> MAX_LAG = Option.integer(
          "max-lag",
          "Recoveries more steps than this after release are not fitted.",
          0,
          LONGEST_LAG)
      .unit("steps");
  static final Option<CountError> ERROR = Option.choice(
          "error",
          "How recoveries vary by chance; negative-binomial allows for animals that are caught in schools.",
          CountError.class)
      .byDefault(CountError.POISSON);
  static final Option<List<String>> SEASONS = Option.names(
      "seasons",
      "The season of each step of a cycle, from step 1 or January, such as wet,wet,dry,dry. Each season gets its own movement.");
  static final Option<Records> SQUARES = Option.data(
      "squares",
      "Where each area lies in a grid. With it, the grid models are fitted.",
      TagStudy.SQUARES);
  static final Option<Boolean> BY_REGION =
      Option.flag("by-region", "Gives each region of the grid its own movement and survival.");
  static final Option<Edges> EDGES = Option.choice(
          "edges",
          "Whether an animal that would step off the grid is lost (open) or stays (closed).",
          Edges.class)
      .byDefault(Edges.OPEN);
  static final Option<Sharing> CATCHABILITY = Option.choice(
      "catchability",
      "Whether each area, each region of a grid or the whole study has one catchability. Unless told, by area for markov and common for a grid.",
      Sharing.class);
  static final Option<Boolean> BY_SIZE = Option.flag(
      "by-size",
      "Estimates the catchability of each size-class of the releases, relative to the first.");
  static final Option<Double> REPORTING_RATE = Option.number(
          "reporting-rate", "The known share of recovered tags that are reported.", 0, 1)
      .byDefault(1.0);
  static final Option<Double> TAGGING_MORTALITY = Option.number(
          "tagging-mortality", "The known share of animals that die of being tagged.", 0, 1)
      .byDefault(0.0);
  static final Option<Double> SHEDDING = Option.number(
          "shedding",
          "The known chance that a tag is shed in a step. Unless told it is estimated from double tags, or else is 0.",
          0,
          1)
      .unit("per step");
  static final Option<Double> INITIAL_SHEDDING = Option.number(
      "initial-shedding",
      "The known chance that a tag is shed at once. Unless told it is estimated from double tags, or else is 0.",
      0,
      1);

  private TagOptions() {}

  static Option<?>[] all() {
    return new Option<?>[] {
      RELEASES,
      RECOVERIES,
      EFFORT,
      MOVES,
      MIN_LAG,
      MAX_LAG,
      ERROR,
      SEASONS,
      SQUARES,
      BY_REGION,
      EDGES,
      CATCHABILITY,
      BY_SIZE,
      REPORTING_RATE,
      TAGGING_MORTALITY,
      SHEDDING,
      INITIAL_SHEDDING
    };
  }

  static void check(Settings settings) {
    if (settings.get(REPORTING_RATE) == 0) {
      throw new InputException(
          REPORTING_RATE + " must be above 0, or no tag could have been reported.");
    }
    for (Option<Double> loss : List.of(TAGGING_MORTALITY, SHEDDING, INITIAL_SHEDDING)) {
      if (settings.find(loss).orElse(0.0) == 1) {
        throw new InputException(loss + " must be below 1, or no tag could have been recovered.");
      }
    }
    if (settings.find(SEASONS).filter(names -> Set.copyOf(names).size() < 2).isPresent()) {
      throw new InputException(
          SEASONS
              + " must name the season of each step of a cycle, with at least two seasons, such as wet,wet,dry,dry.");
    }
  }
}

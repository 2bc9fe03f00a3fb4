package org.resight.estimator.tagmovement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.resight.api.Settings;
import org.resight.data.TagStudy;

/** The recovery table, checked against what the model allows and laid out as each group's cells. */
final class Recoveries {
  private final Rows rows;
  private final Timeline timeline;
  private final Map<String, Integer> areas;
  private final Map<String, ReleaseGroup.Origin> origins;
  private final Settings settings;
  private final int minLag;
  private final int maxLag;

  Recoveries(
      Rows rows,
      Timeline timeline,
      Map<String, Integer> areas,
      Map<String, ReleaseGroup.Origin> origins,
      Settings settings) {
    this.rows = rows;
    this.timeline = timeline;
    this.areas = areas;
    this.origins = origins;
    this.settings = settings;
    minLag = settings.get(TagOptions.MIN_LAG);
    maxLag = settings.find(TagOptions.MAX_LAG).orElse(timeline.steps());
  }

  /** Objects to rows that cannot belong to their group. This comes first, so that they add no areas or steps. */
  static void checkGroups(Rows rows, Releases releases) {
    rows.reject(
        TagStudy.GROUP,
        row -> !releases.has(row.group()),
        row -> "group " + row.group()
            + " is not among the releases. Correct its name, or add its release.");
    rows.reject(
        TagStudy.TIME,
        row -> row.amount() > 0 && row.period() < releases.firstPeriod(row.group()),
        row -> "group " + row.group() + " is recovered in " + row.area() + " at " + rows.time(row)
            + ", before its release at " + rows.periods().label(releases.firstPeriod(row.group()))
            + ". Correct the time or the group.");
  }

  /** Objects to recoveries to which every value of the parameters gives a probability of zero. */
  void check(double[][] effort, List<Movement> movements) {
    rows.reject(
        TagStudy.TIME,
        row -> isFitted(row) && effort[timeline.stepOf(row.period())][areas.get(row.area())] == 0,
        row -> "tags were recovered in " + row.area() + " at " + rows.time(row)
            + ", when it had no effort. Give the effort, or make the count NA.");
    for (Movement movement : movements) {
      Map<Integer, int[]> distances = new HashMap<>();
      rows.reject(
          TagStudy.AREA,
          row -> isFitted(row) && !canReach(row, movement.network(), distances),
          row -> "group " + row.group() + " cannot be in " + row.area() + " "
              + unreachable(row, movement));
    }
    checkTags();
    Map<String, Double> left = new HashMap<>();
    origins.forEach((name, origin) -> left.put(name, (double) origin.released()));
    rows.reject(
        TagStudy.COUNT,
        row -> row.amount() > 0 && !take(left, row),
        row -> "with this row, group " + row.group() + " has more recoveries than the "
            + origin(row).released() + " animals released. Correct the counts.");
    List<Rows.Row> unobserved =
        rows.good().stream().filter(row -> Double.isNaN(row.amount())).toList();
    Set<List<Object>> blank =
        unobserved.stream().map(row -> place(row, row.tags())).collect(Collectors.toSet());
    rows.reject(
        TagStudy.COUNT,
        row -> !blank.isEmpty()
            && isFitted(row)
            && (blank.contains(place(row, 0)) || blank.contains(place(row, row.tags()))),
        row -> "another row says that group " + row.group() + " was not observed (NA) in "
            + row.area() + " in this step. Remove one of them.");
  }

  /** Returns the number of recovered animals that the lag limits leave out. */
  long outsideLags() {
    return (long) rows.good().stream()
        .filter(row -> row.amount() > 0 && !isFitted(row))
        .mapToDouble(Rows.Row::amount)
        .sum();
  }

  /** Returns the number of cells that {@link #groups} would hold. */
  long cells() {
    return origins.values().stream()
        .mapToLong(origin -> (long) steps(origin) * width(origin))
        .sum();
  }

  /** Returns the groups that have animals and something to fit. */
  List<ReleaseGroup> groups() {
    Map<String, int[]> counts = new HashMap<>();
    origins.forEach((name, origin) -> {
      int[] cells = new int[steps(origin) * width(origin)];
      Arrays.fill(cells, 0, Math.min(minLag, steps(origin)) * width(origin), ReleaseGroup.UNFITTED);
      counts.put(name, cells);
    });
    for (Rows.Row row : rows.good()) {
      if (isWithinLags(row) && row.amount() != 0) {
        enter(row, counts.get(row.group()));
      }
    }
    return origins.values().stream()
        .map(origin -> new ReleaseGroup(origin, areas.size(), counts.get(origin.name())))
        .filter(group -> group.released() > 0 && group.cells() > 0)
        .toList();
  }

  private void enter(Rows.Row row, int[] cells) {
    int outcomes = origin(row).tagging().outcomes();
    int first = (lag(row) * areas.size() + areas.get(row.area())) * outcomes;
    for (int outcome = 0; outcome < outcomes; outcome++) {
      if (outcomes == 1 || row.tags() == 0 || row.tags() == outcome + 1) {
        cells[first + outcome] = Double.isNaN(row.amount())
            ? ReleaseGroup.UNFITTED
            : cells[first + outcome] + (int) row.amount();
      }
    }
  }

  private void checkTags() {
    rows.reject(
        TagStudy.TAGS_CARRIED,
        row -> row.amount() != 0 && row.tags() == 2 && origin(row).tagging() == Tagging.SINGLE,
        row -> "group " + row.group()
            + " was released with one tag each. Correct this, or tags-carried in the releases.");
    rows.reject(
        TagStudy.TAGS_CARRIED,
        row -> isFitted(row) && row.tags() == 0 && origin(row).tagging() == Tagging.DOUBLE_RECORDED,
        row -> "group " + row.group() + " was double-tagged. Say whether 1 or 2 tags remained.");
    boolean noneAtOnce =
        settings.find(TagOptions.INITIAL_SHEDDING).filter(rate -> rate == 0).isPresent();
    boolean noneLater =
        settings.find(TagOptions.SHEDDING).filter(rate -> rate == 0).isPresent();
    rows.reject(
        TagStudy.TAGS_CARRIED,
        row -> noneAtOnce
            && (noneLater || lag(row) == 0)
            && isFitted(row)
            && row.tags() == 1
            && origin(row).tagging() == Tagging.DOUBLE_RECORDED,
        row -> "a tag was shed, which the options rule out. Leave out "
            + TagOptions.INITIAL_SHEDDING + " 0.");
  }

  private boolean canReach(Rows.Row row, Network network, Map<Integer, int[]> distances) {
    for (ReleaseGroup.Release release : origin(row).releases()) {
      int[] steps = distances.computeIfAbsent(release.area(), from -> network.stepsFrom(from));
      if (release.count() > 0 && steps[areas.get(row.area())] <= lag(row) - release.lag()) {
        return true;
      }
    }
    // A group without animals is left to the check of the counts, which explains it better.
    return origin(row).released() == 0;
  }

  private String unreachable(Rows.Row row, Movement movement) {
    if (lag(row) == 0) {
      return "in the step of its release elsewhere. Leave that step out with " + TagOptions.MIN_LAG
          + " 1, or use shorter steps.";
    }
    return lag(row) + (lag(row) == 1 ? " step" : " steps") + " after its release, "
        + (movement instanceof GridMovement
            ? "moving one square a step. Use larger squares or shorter steps"
            : "by the allowed moves. Add a move to " + TagOptions.MOVES)
        + ", or correct the row.";
  }

  private static boolean take(Map<String, Double> left, Rows.Row row) {
    double after = left.get(row.group()) - row.amount();
    if (after >= 0) {
      left.put(row.group(), after);
    }
    return after >= 0;
  }

  private List<Object> place(Rows.Row row, int tags) {
    return List.of(
        row.group(), row.area(), row.period(), origin(row).tagging().outcomes() > 1 ? tags : 0);
  }

  private ReleaseGroup.Origin origin(Rows.Row row) {
    return origins.get(row.group());
  }

  private int lag(Rows.Row row) {
    return timeline.stepOf(row.period()) - origin(row).start();
  }

  private boolean isWithinLags(Rows.Row row) {
    return lag(row) >= minLag && lag(row) <= maxLag;
  }

  private boolean isFitted(Rows.Row row) {
    return row.amount() > 0 && isWithinLags(row);
  }

  private int steps(ReleaseGroup.Origin origin) {
    return Math.min(timeline.steps() - origin.start(), maxLag + 1);
  }

  private int width(ReleaseGroup.Origin origin) {
    return areas.size() * origin.tagging().outcomes();
  }
}

package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.TagStudy;
import org.resight.data.TimeColumn;

/** Joins the tables of a run into a study, and chooses its models of movement. */
final class StudyReader {
  private static final long MOST_CELLS = 10_000_000;

  private final Run run;
  private final Optional<Grid> grid;
  private final List<Movement> movements;
  private final Map<String, ReleaseGroup.Origin> origins;
  private final Study study;
  private final long outsideLags;
  private final List<String> warnings = new ArrayList<>();

  StudyReader(Run run) {
    this.run = run;
    grid = run.find(TagOptions.SQUARES).map(squares -> new Grid(run, squares));
    Rows released = rows(run.get(TagOptions.RELEASES), TagStudy.COUNT);
    Rows recovered = rows(run.get(TagOptions.RECOVERIES), TagStudy.COUNT);
    Optional<Rows> fished =
        run.find(TagOptions.EFFORT).map(records -> rows(records, TagStudy.EFFORT));
    List<Rows> tables =
        Stream.concat(Stream.of(released, recovered), fished.stream()).toList();
    tables.forEach(table -> checkClocks(released, table));
    Releases releases = new Releases(run, released);
    fished.ifPresent(table -> table.settle(run));
    Recoveries.checkGroups(recovered, releases);

    List<String> areas = grid.map(Grid::areas).orElseGet(() -> areasOf(tables));
    Map<String, Integer> numbers = new HashMap<>();
    areas.forEach(area -> numbers.put(area, numbers.size()));
    Timeline timeline = timeline(released, tables, areas.size());
    double[][] effort = effort(fished, timeline, numbers);
    movements = movements(areas, timeline.seasons());
    boolean tagsRecorded = recovered.good().stream().anyMatch(row -> row.tags() > 0);
    origins = releases.origins(timeline, numbers, tagsRecorded);
    Recoveries recoveries = new Recoveries(recovered, timeline, numbers, origins, run.settings());
    recoveries.check(effort, movements);
    recovered.settle(run);
    if (recoveries.cells() > MOST_CELLS) {
      throw new InputException("These groups, areas and steps make " + recoveries.cells()
          + " cells, and at most " + MOST_CELLS + " can be fitted. Set " + TagOptions.MAX_LAG
          + ", or pool groups or steps.");
    }
    study = new Study(areas, timeline, effort, releases.sizeClasses(), recoveries.groups());
    outsideLags = recoveries.outsideLags();
    if (study.groups().stream().allMatch(group -> group.recovered() == 0)) {
      throw new InputException(
          outsideLags > 0
              ? "No tag was recovered within the lag limits. Widen " + TagOptions.MIN_LAG + " and "
                  + TagOptions.MAX_LAG + "."
              : recovered.records().source() + " has no recoveries, so nothing can be estimated.");
    }
    checkStaggered();
    tables.forEach(table -> table.repeats().ifPresent(warnings::add));
  }

  Study study() {
    return study;
  }

  /** Returns every group, those with nothing to fit included. */
  List<ReleaseGroup.Origin> origins() {
    return List.copyOf(origins.values());
  }

  Optional<Grid> grid() {
    return grid;
  }

  List<Movement> movements() {
    return movements;
  }

  long outsideLags() {
    return outsideLags;
  }

  List<String> warnings() {
    return warnings;
  }

  private Rows rows(Records records, Role amount) {
    Rows rows = new Rows(run, records, amount);
    grid.map(squares -> Set.copyOf(squares.areas()))
        .ifPresent(known -> rows.reject(
            TagStudy.AREA,
            row -> !known.contains(row.area()),
            row -> row.area() + " is not one of " + TagOptions.SQUARES
                + ". Correct its name, or add it there."));
    return rows;
  }

  private static void checkClocks(Rows released, Rows other) {
    if (other.hasDates() != released.hasDates() && !(isYears(released) && isYears(other))) {
      Rows dated = other.hasDates() ? other : released;
      throw new InputException(dated.records().source() + " has dates, but "
          + (dated == other ? released : other).records().source()
          + " has whole-number times. Give the time in the same way in every file.");
    }
  }

  private static boolean isYears(Rows rows) {
    return rows.periods().period().equals(Optional.of(Period.YEAR))
        && (rows.hasDates()
            || rows.records().times(TagStudy.TIME).scale() == TimeColumn.Scale.YEAR);
  }

  private static List<String> areasOf(List<Rows> tables) {
    return Rows.distinct(
        tables.stream().flatMap(table -> table.good().stream()).map(Rows.Row::area));
  }

  /** A study runs from its first release to the last time in any of its tables. */
  private Timeline timeline(Rows released, List<Rows> tables, int areas) {
    int first = released.good().stream().mapToInt(Rows.Row::period).min().orElseThrow();
    int last = tables.stream()
        .flatMap(table -> table.good().stream())
        .mapToInt(Rows.Row::period)
        .max()
        .orElseThrow();
    if (((long) last - first + 1) * areas > MOST_CELLS) {
      throw new InputException("The study runs from " + released.periods().label(first) + " to "
          + released.periods().label(last) + ", which is too many steps for " + areas
          + " areas. Look for a mistyped time, or use longer steps.");
    }
    return new Timeline(
        released.periods(),
        released.hasDates(),
        first,
        last,
        run.find(TagOptions.SEASONS).orElse(List.of()));
  }

  private double[][] effort(Optional<Rows> table, Timeline timeline, Map<String, Integer> areas) {
    List<Rows.Row> rows = table.map(Rows::good).orElse(List.of());
    double[] unlisted = new double[areas.size()];
    Arrays.fill(unlisted, 1);
    rows.forEach(row -> unlisted[areas.get(row.area())] = 0);
    double[][] effort = new double[timeline.steps()][];
    Arrays.setAll(effort, step -> unlisted.clone());
    for (Rows.Row row : rows) {
      if (timeline.stepOf(row.period()) >= 0) {
        effort[timeline.stepOf(row.period())][areas.get(row.area())] += row.amount();
      }
    }
    List<String> constant =
        Rows.distinct(areas.keySet().stream().filter(area -> unlisted[areas.get(area)] == 1));
    if (table.isPresent() && !constant.isEmpty()) {
      warnings.add(
          "The effort table has no rows for " + TagCautions.listed(constant)
              + ", so the effort there is taken as 1 in every step. If nobody fished there, add a row with an effort of 0.");
    }
    return effort;
  }

  private List<Movement> movements(List<String> areas, List<String> seasons) {
    List<String> gridModels = List.of(GridMovement.DIFFUSION, GridMovement.DIRECTIONAL);
    List<String> names = run.find(SharedOptions.MODELS)
        .orElse(grid.isPresent() ? gridModels : List.of(MarkovMovement.NAME));
    List<Movement> chosen = new ArrayList<>();
    if (names.contains(MarkovMovement.NAME)) {
      chosen.add(new MarkovMovement(areas, seasons, run.find(TagOptions.MOVES)));
    } else if (run.settings().has(TagOptions.MOVES)) {
      warnings.add(TagOptions.MOVES + " has no effect on the grid models. Add markov to "
          + SharedOptions.MODELS + " to use it.");
    }
    for (String name : gridModels.stream().filter(names::contains).toList()) {
      Grid squares = grid.orElseThrow(() -> new InputException("Model " + name + " needs "
          + TagOptions.SQUARES + ", a file with each area's east and north."));
      chosen.add(new GridMovement(name, squares, seasons, run.settings()));
    }
    if (chosen.isEmpty()) {
      throw new InputException(SharedOptions.MODELS + " must name markov or a grid model.");
    }
    if (run.get(TagOptions.BY_REGION) && gridModels.stream().noneMatch(names::contains)) {
      throw new InputException(
          TagOptions.BY_REGION + " is for the grid models, which need " + TagOptions.SQUARES + ".");
    }
    return chosen;
  }

  /** The animals of a group that was released over several steps have no common time at liberty. */
  private void checkStaggered() {
    List<String> staggered = study.groups().stream()
        .map(ReleaseGroup::origin)
        .filter(ReleaseGroup.Origin::isStaggered)
        .map(ReleaseGroup.Origin::name)
        .toList();
    if (staggered.isEmpty()) {
      return;
    }
    String fact =
        "These groups were released in more than one step: " + TagCautions.listed(staggered) + ". ";
    if (run.find(TagOptions.SHEDDING).map(rate -> rate > 0).orElse(study.showsShedding())) {
      throw new InputException(fact
          + "Shedding needs the age of each tag, so make each step's release a group of its own.");
    }
    if (run.get(TagOptions.MIN_LAG) > 0 || run.find(TagOptions.MAX_LAG).isPresent()) {
      warnings.add(fact
          + "Their lag limits count from the first, so later animals get a shorter mixing period.");
    }
  }
}

package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.data.TagStudy;

/** The release table, gathered into groups. */
final class Releases {
  private static final int MOST_IN_A_GROUP = 100_000_000;

  private final Rows rows;
  private final boolean bySize;
  private final Map<String, List<Rows.Row>> byGroup = new LinkedHashMap<>();
  private final Map<String, Integer> firstPeriods = new HashMap<>();

  Releases(Run run, Rows rows) {
    this.rows = rows;
    bySize = run.get(TagOptions.BY_SIZE);
    if (bySize && !rows.records().has(TagStudy.SIZE_CLASS)) {
      throw new InputException(TagOptions.BY_SIZE + " needs a size-class column in "
          + rows.records().source() + ". Add one, or name it with --column size-class=HEADER.");
    }
    rows.reject(
        TagStudy.SIZE_CLASS,
        row -> bySize && row.sizeClass().isEmpty(),
        row -> "group " + row.group() + " has no size class. Give every group one.");
    Map<String, Rows.Row> firsts = new HashMap<>();
    rows.good().forEach(row -> firsts.putIfAbsent(row.group(), row));
    rows.reject(
        TagStudy.GROUP,
        row -> bySize && !row.sizeClass().equals(firsts.get(row.group()).sizeClass())
            || (row.tags() == 2) != (firsts.get(row.group()).tags() == 2),
        row -> "group " + row.group()
            + " has another size class or number of tags in an earlier row. Make this a group of its own.");
    Map<String, Double> totals = new HashMap<>();
    rows.reject(
        TagStudy.COUNT,
        row -> totals.merge(row.group(), row.amount(), (a, b) -> a + b) > MOST_IN_A_GROUP,
        row -> "a group can have at most " + MOST_IN_A_GROUP + " animals. Check the count.");
    rows.settle(run);
    Rows.distinct(rows.good().stream().map(Rows.Row::group))
        .forEach(group -> byGroup.put(group, new ArrayList<>()));
    for (Rows.Row row : rows.good()) {
      byGroup.get(row.group()).add(row);
      firstPeriods.merge(row.group(), row.period(), (a, b) -> Math.min(a, b));
    }
    if (rows.good().stream().noneMatch(row -> row.amount() > 0)) {
      throw new InputException(rows.records().source() + " releases no animals.");
    }
  }

  boolean has(String group) {
    return firstPeriods.containsKey(group);
  }

  int firstPeriod(String group) {
    return firstPeriods.get(group);
  }

  List<String> sizeClasses() {
    return bySize
        ? Rows.distinct(
            rows.good().stream().filter(row -> row.amount() > 0).map(Rows.Row::sizeClass))
        : List.of("");
  }

  /** Returns the groups by name; {@code tagsRecorded} tells whether recoveries say how many tags remained. */
  Map<String, ReleaseGroup.Origin> origins(
      Timeline timeline, Map<String, Integer> areas, boolean tagsRecorded) {
    List<String> sizeClasses = sizeClasses();
    Tagging twice = tagsRecorded ? Tagging.DOUBLE_RECORDED : Tagging.DOUBLE;
    Map<String, ReleaseGroup.Origin> origins = new LinkedHashMap<>();
    byGroup.forEach((name, own) -> origins.put(
        name,
        new ReleaseGroup.Origin(
            name,
            timeline.stepOf(firstPeriod(name)),
            sizeClasses.indexOf(sizeClass(own.get(0))),
            own.get(0).tags() == 2 ? twice : Tagging.SINGLE,
            own.stream()
                .map(row -> new ReleaseGroup.Release(
                    row.period() - firstPeriod(name), areas.get(row.area()), (int) row.amount()))
                .sorted(Comparator.comparingInt(ReleaseGroup.Release::lag))
                .toList())));
    return origins;
  }

  private String sizeClass(Rows.Row row) {
    return bySize ? row.sizeClass() : "";
  }
}

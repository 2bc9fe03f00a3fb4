package org.resight.workbench.diagram.internal.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.resight.data.Histories;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.TagStudy;
import org.resight.io.Areas;
import org.resight.io.Subset;

/** The areas in the data of an analysis, under the data's own names. */
public final class DataAreas {
  public static final DataAreas NONE = new DataAreas(List.of(), List.of());

  private final List<Records> tables;
  private final List<Records> releases;
  private final List<String> all;
  private final Map<List<String>, List<String>> bySubset = new HashMap<>();

  /** Takes all the tables, before any subset, and those among them that are releases of tags. */
  public DataAreas(List<Records> tables, List<Records> releases) {
    this.tables = tables;
    this.releases = releases;
    all = Areas.in(tables);
  }

  List<String> all() {
    return all;
  }

  /** Returns the areas that still have rows under a subset. */
  public List<String> within(List<String> subset) {
    return bySubset.computeIfAbsent(
        subset,
        key -> subset.isEmpty()
            ? all
            : Areas.in(tables.stream()
                .map(table -> areaColumns(table).filter(Subset.test(table, subset)))
                .toList()));
  }

  /** Filtering copies every column, which for a million rows would hold up the window. */
  private static Records areaColumns(Records table) {
    Records.Builder areas = Records.builder(table.source());
    Areas.roles(table).forEach(role -> areas.column(role, table.column(role)));
    return Areas.roles(table).isEmpty() ? table : areas.build();
  }

  /** Tells whether the areas are the letters of capture histories. */
  boolean areStates() {
    return tables.stream().anyMatch(Histories.LAYOUT::fits);
  }

  /**
   * Returns the conditions that leave an area's rows out. Tags released there go too, wherever they
   * were recovered, as they would otherwise come from nowhere.
   */
  List<String> conditionsAgainst(String area) {
    Set<String> conditions = new LinkedHashSet<>();
    tables.forEach(table ->
        Areas.roles(table).forEach(role -> conditions.add(name(table, role) + "!=" + area)));
    for (Records table : releases) {
      List<String> groups = table
          .filter(i -> table.text(TagStudy.AREA).text(i).equals(area))
          .text(TagStudy.GROUP)
          .levels();
      boolean listable =
          !groups.isEmpty() && groups.stream().noneMatch(group -> group.matches(".*[,|].*"));
      (listable ? List.of(String.join(",", groups)) : groups)
          .forEach(labels -> conditions.add(name(table, TagStudy.GROUP) + "!=" + labels));
    }
    return List.copyOf(conditions);
  }

  /** A role's name finds its column in every file, unless another column has that header. */
  private static String name(Records table, Role role) {
    return table.find(role.name()).equals(Optional.of(table.column(role)))
        ? role.name()
        : table.column(role).header();
  }
}

package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/**
 * The row of a table that names its columns.
 *
 * @param index its place in the table
 * @param share the part of some layout's required columns that it has, from 0 to 1
 */
record HeaderRow(int index, double share) {
  /** How far down the header is looked for. */
  static final int ROWS_SEARCHED = 100;

  private record Score(double share, long known, int filled) {
    boolean beats(Score other) {
      if (share != other.share) {
        return share > other.share;
      }
      return known == 0 ? filled > other.filled : known > other.known;
    }
  }

  static HeaderRow find(Table table, List<Layout> layouts, NamedColumns named) {
    List<Map<Role, Set<String>>> vocabularies =
        layouts.stream().map(layout -> vocabulary(layout, named)).toList();
    int best = 0;
    Score bestScore = new Score(0, 0, 0);
    for (int index = 0; index < Math.min(table.size(), ROWS_SEARCHED); index++) {
      Set<String> keys = table.cells(index).stream()
          .map(Headers::key)
          .filter(key -> !key.isEmpty())
          .collect(Collectors.toSet());
      for (int i = 0; i < layouts.size(); i++) {
        Score score = score(keys, layouts.get(i), vocabularies.get(i));
        if (score.beats(bestScore)) {
          best = index;
          bestScore = score;
        }
      }
    }
    return new HeaderRow(best, bestScore.share());
  }

  private static Score score(Set<String> keys, Layout layout, Map<Role, Set<String>> vocabulary) {
    List<Role> present = layout.roles().stream()
        .filter(role -> keys.stream()
            .anyMatch(key -> vocabulary.get(role).contains(key)
                || role.type() == Role.Type.IDENTITY && GroupRows.isListHeader(key)))
        .toList();
    long required = layout.required().stream().filter(present::contains).count();
    return new Score(
        (double) required / Math.max(1, layout.required().size()), present.size(), keys.size());
  }

  private static Map<Role, Set<String>> vocabulary(Layout layout, NamedColumns named) {
    Map<Role, Set<String>> vocabulary = new HashMap<>();
    for (Role role : layout.roles()) {
      Set<String> keys = new HashSet<>(Headers.keys(role));
      named.of(role, layout).forEach(naming -> keys.add(Headers.key(naming.header())));
      keys.addAll(SplitDegrees.degreeKeys(role));
      if (role.type() == Role.Type.TIME) {
        keys.addAll(TimePart.standaloneKeys());
      }
      vocabulary.put(role, keys);
    }
    return vocabulary;
  }

  /** Returns a distinct header for each column. */
  List<String> names(Table table) {
    List<String> cells = new ArrayList<>(table.cells(index));
    if (hasRowNames(table)) {
      cells.add(0, "row name");
    }
    List<String> names = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int column = 0; column < table.width(); column++) {
      String name = CellText.clean(cells.get(column)).replaceAll("\\s+", " ");
      int times = seen.merge(name, 1, Integer::sum);
      names.add(
          name.isEmpty() ? "column " + (column + 1) : times > 1 ? name + " (" + times + ")" : name);
    }
    return names;
  }

  /** Returns how many cells a row of delimited text should have. */
  int length(Table table) {
    return table.length(index) + (hasRowNames(table) ? 1 : 0);
  }

  /** R's write.table numbers the rows in a first column that has no header. */
  private boolean hasRowNames(Table table) {
    return table.width() == table.length(index) + 1
        && table.size() > index + 2
        && IntStream.range(index + 1, table.size())
            .allMatch(i -> table.length(i) == table.width()
                && table.cell(i, 0).matches("\\d{1,9}")
                && (i == index + 1
                    || Integer.parseInt(table.cell(i, 0))
                        > Integer.parseInt(table.cell(i - 1, 0))));
  }
}

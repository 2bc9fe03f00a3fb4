package org.resight.io.internal.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.resight.data.Column;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.io.internal.cells.CellText;

/** Adds the columns of a table of individuals, such as sex, to each animal's records. */
final class Supplement {
  private Supplement() {}

  static void join(
      Records individuals,
      TextColumn identities,
      List<Column> present,
      Records.Builder records,
      Log log) {
    TextColumn listed = individuals.text(Sightings.ID);
    Map<String, Integer> codeOf = new HashMap<>();
    listed.levels().forEach(identity -> codeOf.put(identity, codeOf.size()));
    int[] animals = identities.levels().stream()
        .mapToInt(identity -> codeOf.getOrDefault(identity, -1))
        .toArray();
    int[] absent =
        IntStream.range(0, animals.length).filter(code -> animals[code] < 0).toArray();
    if (absent.length > 0) {
      log.warn("animals that are not in " + individuals.source() + " (" + absent.length + " of "
          + animals.length + ", such as " + CellText.quoted(identities.levels().get(absent[0]))
          + ") have no value in its columns.");
    }
    for (Column column : individuals.columns()) {
      if (column == listed) {
        continue;
      }
      int[] rows = rowOfEachAnimal(listed, column);
      if (present.stream().anyMatch(other -> other.header().equalsIgnoreCase(column.header()))) {
        log.warn("column " + column.header() + " of " + individuals.source()
            + " was left out, since this file has its own.");
      } else if (rows.length == 0) {
        log.warn("column " + column.header() + " of " + individuals.source()
            + " was left out, since it gives an animal several values.");
      } else {
        int[] sources = new int[identities.size()];
        Arrays.setAll(
            sources,
            i -> identities.isMissing(i) || animals[identities.code(i)] < 0
                ? -1
                : rows[animals[identities.code(i)]]);
        records.other(spread(column, sources));
      }
    }
  }

  /** Returns a row with each animal's value, or -1; or nothing at all if an animal's rows disagree. */
  private static int[] rowOfEachAnimal(TextColumn listed, Column column) {
    int[] rows = new int[listed.levels().size()];
    Arrays.fill(rows, -1);
    for (int i = 0; i < listed.size(); i++) {
      int animal = listed.code(i);
      if (!column.isMissing(i)) {
        if (rows[animal] >= 0 && !column.text(rows[animal]).equals(column.text(i))) {
          return new int[0];
        }
        rows[animal] = i;
      }
    }
    return rows;
  }

  private static Column spread(Column column, int[] rows) {
    if (column instanceof NumberColumn numbers) {
      return NumberColumn.of(
          column.header(),
          IntStream.of(rows)
              .mapToDouble(row -> row < 0 ? Double.NaN : numbers.value(row))
              .toArray());
    }
    return TextColumn.deferred(
        column.header(), rows.length, i -> rows[i] < 0 ? "" : column.text(rows[i]));
  }
}

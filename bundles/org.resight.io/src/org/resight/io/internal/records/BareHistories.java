package org.resight.io.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.data.Histories;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/** A file without a header: a history a line, perhaps spaced out, perhaps with a frequency. */
final class BareHistories {
  private static final Pattern HISTORY = Pattern.compile("[0-9A-Za-z.]{2,}");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private BareHistories() {}

  static Optional<Body> of(Table table, Log log) {
    int[] filled = Body.filled(table, 0);
    if (filled.length == 0) {
      return Optional.empty();
    }
    RawColumn first = new RawColumn("", 0, table.column(0), filled);
    boolean spaced = table.width() > 2
        && IntStream.range(0, table.width())
            .allMatch(c -> new RawColumn("", c, table.column(c), filled)
                .isMostly(text -> text.matches("[01A-Z]")));
    boolean counted = table.width() == 2 && first.isMostly(text -> text.matches("[01]{3,}"));
    RawColumn all = spaced
        ? RawColumn.derived(
            table.source(), "", 0, filled.length, i -> String.join("", table.cells(filled[i])))
        : first;
    if (table.width() > 1 && !spaced && !counted
        || !all.isMostly(HISTORY.asMatchPredicate())
        || all.values().noneMatch(text -> text.contains("0"))) {
      return Optional.empty();
    }
    int titles = 0;
    while (titles < filled.length - 1 && isTitle(all.text(titles), all)) {
      log.warn("row " + table.row(filled[titles]) + ", " + CellText.quoted(all.text(titles++))
          + ", was taken as a heading, not as a history.");
    }
    int start = titles;
    int[] indices = IntStream.range(start, filled.length).map(i -> filled[i]).toArray();
    RawColumn histories = RawColumn.derived(
        table.source(), Histories.HISTORY.name(), 0, indices.length, i -> all.text(start + i));
    List<RawColumn> columns = counted
        ? List.of(histories, new RawColumn(Histories.FREQUENCY.name(), 1, table.column(1), indices))
        : List.of(histories);
    return Optional.of(new Body(table, indices, columns, table.width()));
  }

  private static boolean isTitle(String text, RawColumn histories) {
    if (!WORD.matcher(text).find()) {
      return false;
    }
    boolean odd = !histories.isMostly(other -> other.length() == text.length());
    return text.indexOf('0') < 0
            && text.chars().anyMatch(Character::isLowerCase)
            && !histories.isMostly(other -> other.chars().anyMatch(Character::isLowerCase))
        || odd && !HISTORY.matcher(text).matches();
  }
}

package org.resight.io.internal.records;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.resight.api.ReadingOptions;
import org.resight.api.ReadingOptions.DecimalMark;
import org.resight.data.Numbers;
import org.resight.data.Table;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.cells.NumberText;
import org.resight.io.internal.formats.Formats;

/** Reads a file's numbers. What 1,234 means is settled by its column, else by the file, else by the user. */
final class Decimals {
  private final Optional<DecimalMark> told;
  private final boolean typed;
  private final boolean semicolons;
  private final List<RawColumn> columns;
  private final Log log;
  private final Map<RawColumn, Set<DecimalMark>> shown = new HashMap<>();
  private final Set<DecimalMark> used = EnumSet.noneOf(DecimalMark.class);
  private final Set<RawColumn> grouped = new HashSet<>();

  /** The columns are those that may hold numbers. */
  Decimals(Table table, Optional<DecimalMark> told, List<RawColumn> columns, Log log) {
    this.told = told;
    this.columns = columns;
    this.log = log;
    typed = !table.notes().containsKey(Formats.SEPARATOR);
    semicolons = "semicolon".equals(table.notes().get(Formats.SEPARATOR));
  }

  /** Returns the number, or throws {@link BadCell}, or refuses the file if it does not show which number. */
  double parse(RawColumn column, String text) {
    DecimalMark mark = mark(column, text);
    double value = NumberText.parse(text, mark);
    if (Double.isNaN(value)) {
      throw new BadCell(
          Double.isNaN(NumberText.parse(text))
              ? "is not a number. Give the number alone, or leave the cell empty if it is unknown."
              : "is not a number with a decimal " + name(mark) + ". Correct it, or --decimal.");
    }
    if (text.indexOf(mark == DecimalMark.POINT ? '.' : ',') >= 0) {
      used.add(mark);
    }
    return value;
  }

  /** Notes the mark of a position, which has no thousands to confuse it with. */
  void notePosition(String text) {
    if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
      used.add(text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }
  }

  private DecimalMark mark(RawColumn column, String text) {
    // A workbook's numeric cells arrive with a point, whatever the sheet shows.
    if (typed
        && text.indexOf(',') < 0
        && !Double.isNaN(NumberText.parse(text, DecimalMark.POINT))) {
      return DecimalMark.POINT;
    }
    if (told.isPresent()) {
      return told.get();
    }
    if (NumberText.isAmbiguous(text)) {
      return settle(column, text);
    }
    return Double.isNaN(NumberText.parse(text, DecimalMark.POINT))
        ? DecimalMark.COMMA
        : DecimalMark.POINT;
  }

  private DecimalMark settle(RawColumn column, String text) {
    Set<DecimalMark> marks = shownBy(column).isEmpty() ? shownByFile() : shownBy(column);
    DecimalMark written =
        CellText.plain(text).indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    boolean usual = written == DecimalMark.POINT && !semicolons;
    if (marks.equals(Set.of(written))
        || usual && (marks.isEmpty() || shownBy(column).isEmpty() && marks.contains(written))) {
      return written;
    }
    if (marks.size() != 1 || usual || typed) {
      throw log.refusal(
          column.header(),
          CellText.quoted(text) + " could be "
              + Numbers.exact(NumberText.parse(text, DecimalMark.POINT)) + " or "
              + Numbers.exact(NumberText.parse(text, DecimalMark.COMMA))
              + ". Add --decimal point for the first, or --decimal comma for the second.");
    }
    DecimalMark mark = marks.iterator().next();
    if (grouped.add(column)) {
      log.warn(CellText.quoted(text) + " in column " + column.header() + " was read as "
          + Numbers.exact(NumberText.parse(text, mark)) + ", since other numbers have a decimal "
          + name(mark) + ". Confirm or correct this with --decimal.");
    }
    return mark;
  }

  private Set<DecimalMark> shownByFile() {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    columns.forEach(column -> marks.addAll(shownBy(column)));
    return marks;
  }

  private Set<DecimalMark> shownBy(RawColumn column) {
    return shown.computeIfAbsent(
        column,
        key -> column.isMostly(text -> !Double.isNaN(NumberText.parse(text)))
            ? column
                .values()
                .filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
                .flatMap(text -> NumberText.markShown(text).stream())
                .collect(Collectors.toSet())
            : Set.of());
  }

  void report() {
    log.decide(
        "decimal mark",
        used.isEmpty()
            ? "none needed"
            : used.stream().map(Decimals::name).collect(Collectors.joining(" and ")));
  }

  private static String name(DecimalMark mark) {
    return ReadingOptions.DECIMAL.format(mark);
  }
}

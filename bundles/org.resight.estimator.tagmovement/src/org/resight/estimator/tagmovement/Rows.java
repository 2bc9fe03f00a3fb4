package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.TagStudy;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;

/** One of a study's tables, with its times as periods and the objections to its rows. */
final class Rows {
  /** One row. What its table lacks or leaves blank is empty text, NaN or, for the tags, 0. */
  record Row(
      int index,
      String group,
      String area,
      int period,
      double amount,
      int tags,
      String sizeClass) {}

  private static final int IMPOSSIBLE_TAGS = 3;

  private final Records records;
  private final Periods periods;
  private final List<Row> rows = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  Rows(Run run, Records records, Role amount) {
    if (records.size() == 0) {
      throw new InputException(records.source() + " has no rows to analyse.");
    }
    this.records = records;
    periods = run.periods(records.times(TagStudy.TIME), Period.MONTH);
    NumberColumn amounts = records.numbers(amount);
    IntFunction<String> groups = text(TagStudy.GROUP);
    IntFunction<String> areas = text(TagStudy.AREA);
    IntFunction<String> sizes = text(TagStudy.SIZE_CLASS);
    boolean tagged = records.has(TagStudy.TAGS_CARRIED);
    for (int i = 0; i < records.size(); i++) {
      double tags = tagged ? records.numbers(TagStudy.TAGS_CARRIED).value(i) : Double.NaN;
      int known = tags == 1 || tags == 2 || Double.isNaN(tags) ? (int) tags : IMPOSSIBLE_TAGS;
      rows.add(new Row(
          i,
          groups.apply(i),
          areas.apply(i),
          periods.number(i),
          amounts.value(i),
          known,
          sizes.apply(i)));
    }
    reject(
        TagStudy.TAGS_CARRIED,
        row -> row.tags() == IMPOSSIBLE_TAGS,
        row -> "each animal must carry 1 or 2 tags. The number of animals goes under count.");
  }

  /** Returns the different labels in natural order, so that no result depends on the order of the rows. */
  static List<String> distinct(Stream<String> labels) {
    return TextColumn.of("", labels.toList()).levels();
  }

  /** Returns the rows to which there has been no objection. */
  List<Row> good() {
    return rows;
  }

  Records records() {
    return records;
  }

  Periods periods() {
    return periods;
  }

  boolean hasDates() {
    return records.times(TagStudy.TIME).scale().isCalendar();
  }

  /** Returns a row's time as the file has it. */
  String time(Row row) {
    return records.times(TagStudy.TIME).text(row.index());
  }

  /** Objects to the rows that pass the test, which sees each good row once and in order. */
  void reject(Role role, Predicate<Row> isBad, Function<Row, String> message) {
    List<Row> kept = new ArrayList<>(rows.size());
    for (Row row : rows) {
      if (isBad.test(row)) {
        problems.add(records.problem(row.index(), role, message.apply(row)));
      } else {
        kept.add(row);
      }
    }
    rows.clear();
    rows.addAll(kept);
  }

  /** Refuses the table for the objections so far, unless the user chose to skip bad rows. */
  void settle(Run run) {
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(Problem::row));
      run.without(records, problems);
      problems.clear();
    }
  }

  /** Warns if rows repeat a group, area and time. Dated recoveries and single animals do so innocently. */
  Optional<String> repeats() {
    Set<List<Object>> seen = new HashSet<>();
    boolean effort = records.has(TagStudy.EFFORT);
    TimeColumn times = records.times(TagStudy.TIME);
    List<String> repeated = new ArrayList<>();
    for (Row row : rows) {
      if (row.amount() > (effort ? 0 : 1)
          && !seen.add(List.of(row.group(), row.area(), times.value(row.index()), row.tags()))) {
        repeated.add(Integer.toString(records.row(row.index())));
      }
    }
    return repeated.isEmpty()
        ? Optional.empty()
        : Optional.of("In " + records.source()
            + ", these rows repeat the place and time of an earlier one, and were added to it: "
            + TagCautions.listed(repeated) + ". Remove them if they are duplicates.");
  }

  private IntFunction<String> text(Role role) {
    return records.has(role) ? records.text(role)::text : any -> "";
  }
}

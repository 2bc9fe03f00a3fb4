package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.ReadingOptions.EachRow;
import org.resight.data.Table;
import org.resight.io.internal.cells.CellText;

/** Sightings with a group on each row, as in SOCPROG: its identities in one cell or side by side. */
final class GroupRows {
  private static final Pattern PLURAL =
      Pattern.compile("ids|individuals|animals|members|identities");
  private static final Pattern NUMBERED =
      Pattern.compile("(id|ind|individual|animal|member)\\d{1,3}");
  private static final Pattern PUNCTUATION = Pattern.compile("[,;]");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int SAMPLE = 20_000;

  /** The identities one by one, and for each the record that listed it. */
  record Split(RawColumn identities, int[] origins) {}

  private GroupRows() {}

  static boolean isListHeader(String key) {
    return PLURAL.matcher(key).matches() || NUMBERED.matcher(key).matches();
  }

  /** Finds a column such as IDs, or else columns such as ID1, ID2 and ID3. */
  static List<RawColumn> find(List<RawColumn> free) {
    // A column of "individuals" may only count them.
    Optional<RawColumn> plural = free.stream()
        .filter(column -> PLURAL.matcher(column.key()).matches())
        .filter(column -> column.key().startsWith("id")
            || !column.values().allMatch(text -> text.matches("\\d+")))
        .findFirst();
    List<RawColumn> numbered =
        free.stream().filter(column -> NUMBERED.matcher(column.key()).matches()).toList();
    return plural.map(List::of).orElse(numbered.size() > 1 ? numbered : List.of());
  }

  /** Returns the identities one by one, if the rows are groups. */
  static Optional<Split> split(List<RawColumn> columns, Optional<EachRow> told, Log log) {
    RawColumn first = columns.get(0);
    boolean groups = columns.size() > 1
        || told.map(meaning -> meaning == EachRow.GROUP).orElseGet(() -> holdsLists(first, log));
    log.decide("each row", groups ? "a group" : "one identification");
    if (!groups) {
      return Optional.empty();
    }
    List<String> identities = new ArrayList<>();
    IntStream.Builder origins = IntStream.builder();
    boolean punctuated = isPunctuated(first);
    for (int i = 0; i < first.size(); i++) {
      int record = i;
      List<String> members = columns.size() == 1
          ? members(first.text(record), punctuated)
          : columns.stream()
              .map(column -> column.label(record))
              .filter(text -> !text.isEmpty())
              .toList();
      for (String member : members.isEmpty() ? List.of("") : members) {
        identities.add(member.intern());
        origins.add(record);
      }
      if (identities.size() > Table.MOST_ROWS) {
        throw log.refusal(
            first.header(),
            "the groups are beyond the limit of " + Table.MOST_ROWS
                + " identifications. Keep only the rows that the analysis needs.");
      }
    }
    return Optional.of(new Split(
        RawColumn.derived(
            log.source(), first.header(), first.position(), identities.size(), identities::get),
        origins.build().toArray()));
  }

  /** Commas or semicolons separate names that have spaces in them, if most lists have any. */
  private static boolean isPunctuated(RawColumn column) {
    List<String> values = column.values().limit(SAMPLE).toList();
    long punctuated =
        values.stream().filter(text -> PUNCTUATION.matcher(text).find()).count();
    long spaced =
        values.stream().filter(text -> members(text, false).size() > 1).count();
    return punctuated > 0
        && (punctuated * 2 > spaced
            || values.stream()
                .flatMap(text -> members(text, true).stream())
                .allMatch(name -> name.matches("[^ ]+|[^ \\d]+( [^ ]+){1,2}")));
  }

  private static List<String> members(String text, boolean punctuated) {
    String listed = punctuated ? text : PUNCTUATION.matcher(text).replaceAll(" ");
    return Stream.of((punctuated ? PUNCTUATION : SPACES).split(listed))
        .map(String::strip)
        .filter(member -> !member.isEmpty())
        .toList();
  }

  /** In "Big Mama" and "Whale 7" each word keeps its place; in lists, animals turn up in any. */
  private static boolean holdsLists(RawColumn column, Log log) {
    if (PLURAL.matcher(column.key()).matches()) {
      return true;
    }
    boolean punctuated = isPunctuated(column);
    List<List<String>> cells =
        column.values().limit(SAMPLE).map(text -> members(text, punctuated)).toList();
    List<List<String>> lists = cells.stream().filter(cell -> cell.size() > 1).toList();
    Set<String> alone = cells.stream()
        .filter(cell -> cell.size() == 1)
        .map(cell -> cell.get(0))
        .collect(Collectors.toSet());
    Set<String> leading = new HashSet<>(alone);
    lists.forEach(list -> leading.add(list.get(0)));
    Set<String> following =
        lists.stream().flatMap(list -> list.stream().skip(1)).collect(Collectors.toSet());
    boolean mobile = following.stream().filter(leading::contains).count() * 2 > following.size();
    boolean varied = cells.stream().map(List::size).distinct().count() > 1;
    if (mobile && varied && lists.size() * 5 >= cells.size()) {
      log.warn(
          "the cells of column " + column.header() + " list several animals, so each row was"
              + " read as a group. Confirm or correct this with --each-row group or --each-row identification.");
      return true;
    }
    lists.stream()
        .filter(list ->
            alone.containsAll(list) || list.stream().allMatch(word -> word.matches(".*\\d.*")))
        .findFirst()
        .ifPresent(list ->
            log.warn(CellText.quoted(String.join(" ", list)) + " in column " + column.header()
                + " was read as one animal. If such cells list several, add --each-row group."));
    return false;
  }
}

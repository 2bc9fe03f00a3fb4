package org.resight.io.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.ReadingOptions;
import org.resight.api.ReadingOptions.DecimalMark;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Table;
import org.resight.io.internal.cells.NumberText;

/** Reads MARK's .inp as a table with one row for each history and group that has animals. */
final class MarkReader {
  private static final Pattern RECORD = Pattern.compile(
      "\\s*+(/\\*|[0-9A-Za-z.]++([ \\t]++-?[\\d.]++){1,200}\\h*+;\\h*+(/\\*|\\R|$))");
  private static final Pattern STATED =
      Pattern.compile("(?i)\\bgroups ?= ?(\\d{1,3})\\b|\\b(\\d{1,3}) groups\\b(?! ?=)");
  private static final int COMMENT = 0;
  private static final int HISTORY = 1;
  private static final int NUMBERS = 2;

  private final Table records;
  private final Table.Builder table;
  private final int numbers;
  private final int[] complete;

  private MarkReader(Table records, Table.Builder table) {
    this.records = records;
    this.table = table;
    Map<Integer, Integer> lengths = new TreeMap<>();
    IntStream.range(0, records.size())
        .forEach(i -> lengths.merge(records.length(i), 1, Integer::sum));
    numbers = lengths.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(NUMBERS)
        - NUMBERS;
    complete = IntStream.range(0, records.size()).filter(this::isComplete).toArray();
  }

  static boolean recognises(TextFile text) {
    return text.name().toLowerCase(Locale.ROOT).matches(".*\\.inp(\\.gz)?")
        || RECORD.matcher(text.start()).lookingAt();
  }

  static void read(TextFile text, Settings settings, Table.Builder table) throws IOException {
    table.note(Formats.FORMAT, "MARK input file");
    MarkRecords source = new MarkRecords(text.name());
    try (BufferedReader in = text.open()) {
      MarkReader reader = new MarkReader(source.read(in), table);
      int groups = settings
          .find(ReadingOptions.MARK_GROUPS)
          .orElseGet(() -> reader.groups(source.heading()));
      if (groups > reader.numbers && settings.has(ReadingOptions.MARK_GROUPS)) {
        throw new InputException("--mark-groups is " + groups + ", but the histories in "
            + text.name() + " are followed by only " + reader.numbers + " numbers.");
      }
      reader.fill(groups);
    }
  }

  private boolean isComplete(int index) {
    return records.length(index) == NUMBERS + numbers;
  }

  private double number(int index, int column) {
    return NumberText.parse(records.cell(index, NUMBERS + column), DecimalMark.POINT);
  }

  private long filled(int index, int columns) {
    return IntStream.range(0, columns)
        .filter(column -> number(index, column) != 0)
        .count();
  }

  /** The file need not say where its frequencies end and its covariates begin. */
  private int groups(String heading) {
    int most = Math.min(1, numbers);
    while (most < numbers && isWhole(most)) {
      most++;
    }
    int least = Math.min(1, numbers);
    for (int index : complete) {
      while (least < most && filled(index, least) == 0 && filled(index, most) > 0) {
        least++;
      }
    }
    Matcher stated = STATED.matcher(heading);
    if (stated.find()) {
      int groups = Integer.parseInt(stated.group(stated.group(1) == null ? 2 : 1));
      if (groups >= least && groups <= most) {
        return groups;
      }
    }
    return least == most ? most : likelyGroups(least, most);
  }

  private boolean isWhole(int column) {
    return IntStream.of(complete).noneMatch(index -> Math.abs(number(index, column) % 1) > 0);
  }

  /** A file lists either each animal, with a frequency of 1, or each history once. */
  private int likelyGroups(int least, int most) {
    boolean single = IntStream.of(complete)
        .allMatch(index -> IntStream.range(0, least)
                .mapToDouble(column -> Math.abs(number(index, column)))
                .sum()
            <= 1);
    boolean repeated = IntStream.of(complete)
            .mapToObj(index -> records.cell(index, HISTORY))
            .distinct()
            .count()
        < complete.length;
    if (single != repeated) {
      throw new InputException(records.source() + " has " + most
          + " whole numbers after each history, which may be groups' frequencies or covariates."
          + " Give the number of groups with --mark-groups, from " + least + " to " + most + ".");
    }
    int groups = single ? least : most;
    table.warn("of the " + numbers + " numbers after each history, " + groups
        + " were taken as groups' frequencies and " + (numbers - groups)
        + " as covariates. Confirm or correct this with --mark-groups.");
    return groups;
  }

  private void fill(int groups) {
    if (records.size() == 0) {
      return;
    }
    table.note("groups", Integer.toString(Math.max(1, groups)));
    boolean commented =
        IntStream.of(complete).filter(i -> !records.cell(i, COMMENT).isEmpty()).count() * 2
            > complete.length;
    List<String> header =
        new ArrayList<>(List.of(Histories.HISTORY.name(), Histories.FREQUENCY.name()));
    if (groups > 1) {
      header.add("group");
    }
    IntStream.rangeClosed(1, numbers - groups).forEach(i -> header.add("covariate" + i));
    if (commented) {
      header.add("comment");
    }
    boolean wanted = table.add(0, header);
    for (int index = 0; wanted && index < records.size(); index++) {
      if (!isComplete(index)) {
        table.problem(
            records.row(index),
            "the history is followed by "
                + (records.length(index) - NUMBERS) + " numbers, but most by " + numbers
                + ". Give each the same numbers, then a semicolon.");
        // The mark keeps the row bad in a copy of the table, which does not carry its problems.
        String found =
            String.join(" ", records.cells(index).subList(NUMBERS, records.length(index))) + " ?";
        wanted = table.add(records.row(index), List.of(records.cell(index, HISTORY), found));
        continue;
      }
      for (int group = 0; group < Math.max(1, groups); group++) {
        if (groups <= 1 || number(index, group) != 0) {
          wanted = table.add(records.row(index), cells(index, group, groups, commented));
        }
      }
    }
  }

  private List<String> cells(int index, int group, int groups, boolean commented) {
    List<String> cells = new ArrayList<>();
    cells.add(records.cell(index, HISTORY));
    cells.add(groups == 0 ? "1" : records.cell(index, NUMBERS + group));
    if (groups > 1) {
      cells.add(Integer.toString(group + 1));
    }
    IntStream.range(groups, numbers)
        .forEach(column -> cells.add(records.cell(index, NUMBERS + column)));
    if (commented) {
      cells.add(records.cell(index, COMMENT));
    }
    return cells;
  }
}

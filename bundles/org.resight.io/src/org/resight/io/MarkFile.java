package org.resight.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Table;
import org.resight.data.TextColumn;

/** Writes capture histories as an input file (.inp) for Program MARK. */
public final class MarkFile {
  private static final int MOST_GROUPS = 999;

  private MarkFile() {}

  /**
   * Replaces a file with histories. A {@code group} column gives MARK's groups, other complete
   * columns of numbers are covariates, and the remaining columns go into each record's comment.
   */
  public static void write(Histories histories, Path file) throws IOException {
    Records records = histories.records();
    List<Column> others = records.columns().stream()
        .filter(column -> column != records.column(Histories.HISTORY)
            && !(records.has(Histories.FREQUENCY) && column == records.column(Histories.FREQUENCY)))
        .toList();
    Optional<Column> grouping = records.find("group").filter(MarkFile::isComplete);
    TextColumn groups = TextColumn.of(
        "group",
        IntStream.range(0, records.size())
            .mapToObj(i -> grouping.map(column -> column.text(i)).orElse("all"))
            .toList());
    if (groups.levels().size() > MOST_GROUPS) {
      throw new InputException(
          records.source() + " has more than " + MOST_GROUPS + " groups. Rename its group column.");
    }
    List<Column> rest =
        others.stream().filter(column -> !grouping.equals(Optional.of(column))).toList();
    List<Column> covariates = rest.stream()
        .filter(column -> column instanceof NumberColumn
            && isComplete(column)
            && !column.header().equalsIgnoreCase("id"))
        .toList();
    List<Column> remarks =
        rest.stream().filter(column -> !covariates.contains(column)).toList();
    String heading =
        comment("occasions=" + histories.occasions() + " groups="
                + groups.levels().size()) + "\n"
            + (grouping.isEmpty()
                ? ""
                : comment("Groups: " + String.join(", ", groups.levels())) + "\n")
            + (covariates.isEmpty()
                ? ""
                : comment("Covariates: "
                        + covariates.stream().map(Column::header).collect(Collectors.joining(", ")))
                    + "\n");
    write(file, heading, histories.size(), i -> {
      StringBuilder line = new StringBuilder(
          remarks.isEmpty()
              ? ""
              : comment(remarks.stream()
                      .map(column -> column.text(i))
                      .collect(Collectors.joining(" ")))
                  + " ");
      line.append(histories.history(i));
      int frequency = histories.isRemoved(i) ? -histories.count(i) : histories.count(i);
      IntStream.range(0, groups.levels().size())
          .forEach(group -> line.append(' ').append(group == groups.code(i) ? frequency : 0));
      covariates.forEach(column -> line.append(' ').append(column.text(i)));
      return line.toString();
    });
  }

  /**
   * Replaces a file with each animal's history. The occasions are the periods in which any animal
   * was seen; a comment gives them and the intervals between them, which MARK must be told.
   */
  public static void write(Sightings sightings, Periods periods, Path file) throws IOException {
    int[] occasions = periods.distinct();
    if (occasions.length > Table.LONGEST_CELL) {
      throw new InputException("The histories would have more than " + Table.LONGEST_CELL
          + " occasions. Choose a longer --period.");
    }
    int[][] seen =
        sightings.setsByIndividual(i -> Arrays.binarySearch(occasions, periods.number(i)));
    String heading = comment("occasions=" + occasions.length + " groups=1") + "\n"
        + comment("Occasions: "
            + IntStream.of(occasions).mapToObj(periods::label).collect(Collectors.joining(" ")))
        + "\n"
        + comment("Intervals in " + periods.unit() + "s: "
            + IntStream.range(1, occasions.length)
                .mapToObj(i -> Integer.toString(occasions[i] - occasions[i - 1]))
                .collect(Collectors.joining(" ")))
        + "\n";
    write(file, heading, seen.length, animal -> {
      char[] history = new char[occasions.length];
      Arrays.fill(history, Histories.NOT_SEEN);
      IntStream.of(seen[animal]).forEach(occasion -> history[occasion] = '1');
      return comment(sightings.identities().levels().get(animal)) + " " + new String(history)
          + " 1";
    });
  }

  private static void write(Path file, String heading, int size, IntFunction<String> record)
      throws IOException {
    AtomicFile.writeText(file, out -> {
      out.append(heading);
      for (int i = 0; i < size; i++) {
        out.append(record.apply(i)).append(";\n");
      }
    });
  }

  private static boolean isComplete(Column column) {
    return IntStream.range(0, column.size()).noneMatch(column::isMissing);
  }

  private static String comment(String text) {
    return "/* " + text.replace("*/", "* /").replace("/*", "/ *").replaceAll("[;\\p{Cc}]", " ")
        + " */";
  }
}

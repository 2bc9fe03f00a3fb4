package org.resight.workbench.data.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.data.TimeColumn;
import org.resight.io.Reading;
import org.resight.io.Subset;

/** What the reader makes of a sheet. It goes by row ids, so its marks stay put while the user edits on. */
public final class Findings {
  public static final Findings NONE = new Findings(
      Sheet.EMPTY,
      new Reading(
          Origin.EMPTY.table(),
          -1,
          List.of(),
          Optional.empty(),
          Map.of(),
          Optional.empty(),
          List.of(),
          List.of(),
          Map.of(),
          Map.of()));

  /** A problem in a row; its column is -1 if the whole row is at fault. */
  public record Fault(int rowId, int column, String place, String message) {}

  private final Sheet sheet;
  private final Reading reading;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<Integer, List<Fault>> byRow = new HashMap<>();

  private Findings(Sheet sheet, Reading reading) {
    this.sheet = sheet;
    this.reading = reading;
    for (Problem problem : reading.problems()) {
      int id = sheet.idOfTableRow(problem.row());
      if (id >= 0) {
        String place =
            "Row " + sheet.number(id) + (problem.column().isEmpty() ? "" : ", " + problem.column());
        Fault fault = new Fault(
            id,
            reading.headers().indexOf(problem.column()),
            place,
            sheet.breakage(id).orElse(problem.message()));
        faults.add(fault);
        byRow.computeIfAbsent(id, key -> new ArrayList<>()).add(fault);
      }
    }
  }

  /** Reads a file's cells, and starts a sheet of them. */
  public static Findings of(Table table, List<Layout> layouts, Settings settings) {
    Reading reading = Reading.of(table, layouts, settings);
    Origin origin = Origin.of(reading);
    Sheet sheet = Sheet.of(origin);
    return origin.inStep() ? new Findings(sheet, reading) : of(sheet, table, layouts, settings);
  }

  /** Reads the cells of the file that holds a sheet. */
  public static Findings of(Sheet sheet, Table written, List<Layout> layouts, Settings settings) {
    Table numbered = Origin.isInStep(written) ? written : sheet.toTable();
    return new Findings(sheet, Reading.of(numbered, layouts, settings));
  }

  public Sheet sheet() {
    return sheet;
  }

  public Reading reading() {
    return reading;
  }

  public List<Fault> faults() {
    return faults;
  }

  public boolean hasProblem(int rowId) {
    return byRow.containsKey(rowId);
  }

  /** Returns what is wrong with a cell, or empty text. */
  public String problem(int rowId, int column) {
    return byRow.getOrDefault(rowId, List.of()).stream()
        .filter(fault -> fault.column() == column || fault.column() < 0)
        .map(fault -> Wording.plain(fault.message()))
        .collect(Collectors.joining("\n"));
  }

  /** Returns why no row can be read, if none can. */
  public Optional<String> refusal() {
    return reading.problems().stream()
        .filter(problem -> problem.row() == 0)
        .map(problem ->
            Wording.plain((problem.column().isEmpty() ? "" : "in column " + problem.column() + ", ")
                + problem.message()))
        .findFirst();
  }

  /** Returns the reader's doubts, without the file's name. */
  public List<String> warnings() {
    return reading.warnings().stream()
        .map(text -> Wording.plain(text.replace(reading.table().source() + ": ", "")))
        .toList();
  }

  /** Returns the names of the roles for which a column is read, or empty text. */
  public String role(int column) {
    return reading.columns().keySet().stream()
        .filter(role -> reading.columns().get(role) == column || isPart(column, role))
        .map(Role::name)
        .collect(Collectors.joining(", "));
  }

  private boolean isPart(int column, Role role) {
    return column < reading.headers().size()
        && List.of(source(role).split(" \\+ ")).contains(reading.headers().get(column));
  }

  /** Returns the header of a role's column, or the headers that make it up, or empty text. */
  public String source(Role role) {
    return reading.decisions().getOrDefault("column for " + role.name(), "");
  }

  /** Returns the parsed values of a column, if it has any of its own. */
  public Optional<Column> values(int column) {
    if (reading.records().isEmpty() || column >= sheet.width()) {
      return Optional.empty();
    }
    Records records = reading.records().get();
    return Stream.concat(
            records.roles().stream()
                .filter(role -> reading.columns().getOrDefault(role, -1) == column)
                .map(records::column),
            records.columns().stream()
                .filter(each -> each.header().equals(sheet.headers().get(column))))
        .findFirst();
  }

  /** Returns what a condition calls a column: its header, unless that has a sign of comparison in it. */
  public String name(int column) {
    return values(column)
        .map(Column::header)
        .orElse(sheet.headers().get(column))
        .replaceAll("[<>=!]", " ");
  }

  /** Returns a cell of a good row as a condition gives it; a time stands for its whole day. */
  public Optional<String> text(int rowId, int column) {
    return values(column).flatMap(values -> {
      Records records = records(List.of());
      return IntStream.range(0, records.size())
          .filter(i -> sheet.idOfTableRow(records.row(i)) == rowId)
          .mapToObj(
              i -> values instanceof TimeColumn ? values.text(i).split("T")[0] : values.text(i))
          .findFirst();
    });
  }

  /**
   * Returns the good records that meet conditions.
   *
   * @throws InputException if the file cannot be read, or a condition cannot be applied
   */
  public Records records(List<String> conditions) {
    Records good =
        reading.records().orElseThrow(() -> new InputException(refusal().orElse("")));
    conditions.forEach(condition -> Subset.require(good, condition));
    return good.filter(Subset.test(good, conditions));
  }
}

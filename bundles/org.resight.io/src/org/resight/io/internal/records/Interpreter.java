package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.io.Reading;
import org.resight.io.internal.records.NamedColumns.Naming;

/** Reads one table: finds its header and layout, parses its rows, and keeps the good ones. */
public final class Interpreter {
  /** The name of the count of bad rows. */
  public static final String SKIPPED = "skipped-rows";

  /** The name of the count of rows with a placeholder for an identity. */
  public static final String UNIDENTIFIED = "unidentified-rows";

  /** How many of a table's first rows are enough for {@link #fits}. */
  public static final int PREVIEW = 2 * HeaderRow.ROWS_SEARCHED;

  private final Table table;
  private final List<Layout> layouts;
  private final Settings settings;
  private final List<Log> logs = new ArrayList<>();
  private final Log log;
  private final Map<String, Problem> unapplied = new LinkedHashMap<>();
  private final Map<Role, Integer> positions = new LinkedHashMap<>();
  private int headerIndex = -1;
  private List<String> headers = List.of();
  private Optional<Layout> layout = Optional.empty();

  /** Prepares to read a table in the first of the layouts that it has the columns for. */
  public Interpreter(Table table, List<Layout> layouts, Settings settings) {
    this.table = table;
    this.layouts = layouts;
    this.settings = settings;
    log = new Log(table.source());
    logs.add(log);
    table.notes().forEach(log::decide);
  }

  /** Tells whether the table has the columns of some layout. */
  public boolean fits() {
    try {
      NamedColumns named = NamedColumns.of(settings);
      return best(body(named), named).missing().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** Reads the table. What stops the whole of it from being read is a problem without a row. */
  public Reading read(Runnable checkCancelled) {
    try {
      NamedColumns named = NamedColumns.of(settings);
      Body body = body(named);
      Match match = best(body, named);
      describe(match, body, named);
      Log rows = match.accept();
      logs.add(rows);
      RecordParser.Parsed parsed =
          new RecordParser(body, match, settings, rows).parse(checkCancelled);
      Selection selection = select(parsed, rows);
      Records good = selection.good();
      return reading(Optional.of(good), selection.problems(), selection.counts(settings));
    } catch (InputException e) {
      List<Problem> problems = new ArrayList<>(unapplied.values());
      problems.addAll(e.problems().isEmpty() ? List.of(problem(e.getMessage())) : e.problems());
      unapplied.clear();
      return reading(Optional.empty(), problems, Map.of(SKIPPED, 0L));
    }
  }

  /** Returns each {@code --column} and {@code --subset} that found nothing to apply to, with the reason. */
  public Map<String, Problem> unapplied() {
    return unapplied;
  }

  private Body body(NamedColumns named) {
    if (Body.filled(table, 0).length == 0) {
      throw log.refusal("", "the file is empty. Save or export the data again.");
    }
    HeaderRow header = HeaderRow.find(table, layouts, named);
    if (header.share() < 1
        && layouts.stream().anyMatch(each -> each.required().equals(List.of(Histories.HISTORY)))) {
      Optional<Body> bare = BareHistories.of(table, log);
      if (bare.isPresent()) {
        log.decide("header row", "none: each row is a history");
        headers = IntStream.range(0, table.width())
            .mapToObj(i -> i < bare.get().columns().size()
                ? bare.get().columns().get(i).header()
                : "column " + (i + 1))
            .toList();
        return bare.get();
      }
    }
    headerIndex = header.index();
    headers = header.names(table);
    int row = table.row(headerIndex);
    log.decide(
        "header row",
        row == 0 ? "none" : row + (headerIndex > 0 ? "; the rows above it are not data" : ""));
    Body body = Body.below(table, header);
    if (body.size() == 0) {
      throw log.refusal(
          "",
          "there are no rows of data below the header in row " + row
              + ". Save or export the data again.");
    }
    return body;
  }

  /** Prefers a complete layout, then one with the columns that the user named, then an earlier one. */
  private Match best(Body body, NamedColumns named) {
    List<Match> matches = new ArrayList<>();
    for (Layout each : layouts.stream()
        .sorted(Comparator.comparingInt(
            each -> -named.applying(each, body.columns()).size()))
        .toList()) {
      Match match = new Match(each, body, named, settings.find(ReadingOptions.EACH_ROW));
      if (match.missing().isEmpty()) {
        return match;
      }
      matches.add(match);
    }
    return matches.stream()
        .min(Comparator.comparingDouble(
            match -> (double) match.missing().size() / match.layout().required().size()))
        .orElseThrow(() -> new IllegalArgumentException("A table is read in at least one layout"));
  }

  private void describe(Match match, Body body, NamedColumns named) {
    Layout chosen = match.layout();
    match
        .columns()
        .forEach((role, columns) -> positions.put(role, columns.get(0).position()));
    List<Naming> applying = named.applying(chosen, body.columns());
    named.all().stream()
        .filter(naming -> !applying.contains(naming))
        .filter(naming -> !naming.isOffer() || naming.roleIn(chosen).isPresent())
        .forEach(naming -> unapplied.put(
            naming.toString(),
            problem(naming
                + (naming.roleIn(chosen).isPresent()
                    ? " names no column. The columns are " + body.listHeaders() + "."
                    : " names no role of " + chosen + "."))));
    if (!match.missing().isEmpty()) {
      throw log.refusal(
          "",
          "no column was recognised for "
              + match.missing().stream()
                  .map(role -> role.name() + " (" + role.help() + ")")
                  .collect(Collectors.joining(" or "))
              + ". The columns are " + body.listHeaders() + ". Name one with --column "
              + match.missing().get(0).name()
              + "=HEADER. The file must hold "
              + layouts.stream().map(Layout::toString).collect(Collectors.joining(" or ")) + ".");
    }
    layout = Optional.of(chosen);
    match.accept();
    log.decide("layout", chosen.name());
    chosen.roles().stream()
        .filter(match.columns()::containsKey)
        .forEach(role -> log.decide(
            "column for " + role.name(),
            match.columns().get(role).stream()
                .map(RawColumn::header)
                .collect(Collectors.joining(" + "))));
  }

  private Selection select(RecordParser.Parsed parsed, Log rows) {
    Selection selection = new Selection(parsed, rows);
    for (String text : settings.find(ReadingOptions.SUBSET).orElse(List.of())) {
      Condition condition = Condition.parse(text);
      condition
          .column(parsed.records())
          .ifPresentOrElse(
              column -> selection.apply(condition, column),
              () -> unapplied.put(
                  condition.toString(),
                  problem(condition + " names no column. The columns are "
                      + parsed.records().columns().stream()
                          .map(Column::header)
                          .collect(Collectors.joining(", "))
                      + ".")));
    }
    return selection;
  }

  private Problem problem(String message) {
    return new Problem(table.source(), 0, "", message);
  }

  private Reading reading(
      Optional<Records> records, List<Problem> problems, Map<String, Long> counts) {
    List<String> warnings = new ArrayList<>(table.warnings());
    Map<String, String> decisions = new LinkedHashMap<>();
    for (Log each : logs) {
      warnings.addAll(each.warnings());
      decisions.putAll(each.decisions());
    }
    return new Reading(
        table,
        headerIndex,
        headers,
        layout,
        positions,
        records,
        problems,
        warnings,
        decisions,
        counts);
  }
}

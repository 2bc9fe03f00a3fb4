package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;

/** Parses every row under a matched header into a record, good or bad. */
final class RecordParser {
  /**
   * All records, whose bad cells are missing.
   *
   * @param broken those whose cells may be under the wrong headers
   * @param unidentified those that the user's placeholders mark
   */
  record Parsed(Records records, BitSet broken, BitSet unidentified) {}

  private final Match match;
  private final Settings settings;
  private final Log log;
  private final Body body;
  private final Map<Role, RawColumn> byRole = new LinkedHashMap<>();
  private final List<RawColumn> free;

  RecordParser(Body rows, Match match, Settings settings, Log log) {
    this.match = match;
    this.settings = settings;
    this.log = log;
    body = match.split().map(split -> rows.select(split.origins())).orElse(rows);
    match.columns().forEach((role, columns) -> {
      boolean position = !SplitDegrees.degreeKeys(role).isEmpty();
      byRole.put(
          role, byRecord(position ? SplitDegrees.join(columns, log.source()) : columns.get(0)));
    });
    free = match.free().stream().map(this::byRecord).toList();
    log.rows(body.rows());
    match.split().ifPresent(split -> {
      byRole.put(match.identity().orElseThrow(), split.identities());
      if (match.layout().roles().contains(Sightings.GROUP)) {
        byRole.computeIfAbsent(
            Sightings.GROUP,
            role -> RawColumn.derived(
                log.source(), role.name(), -1, body.size(), i -> Integer.toString(log.row(i))));
      }
    });
  }

  private RawColumn byRecord(RawColumn column) {
    return match.split().map(split -> column.select(split.origins())).orElse(column);
  }

  Parsed parse(Runnable checkCancelled) {
    BitSet broken = body.checkShape(log);
    Optional<Role> identity = match.identity().filter(byRole::containsKey);
    BitSet unidentified = identity
        .flatMap(role -> settings
            .find(ReadingOptions.UNIDENTIFIED)
            .map(words -> Labels.unidentified(byRole.get(role), words)))
        .orElseGet(BitSet::new);
    unidentified.andNot(broken);
    log.excuse(unidentified);
    log.excuse(broken);
    Layout layout = match.layout();
    Decimals decimals =
        new Decimals(body.table(), settings.find(ReadingOptions.DECIMAL), mayHoldNumbers(), log);
    ColumnParser parser = new ColumnParser(decimals, settings, log);
    Records.Builder records = Records.builder(log.source()).rows(body.rows());
    for (Role role : layout.roles().stream().filter(byRole::containsKey).toList()) {
      checkCancelled.run();
      Optional<TimeSource> time = match
          .time()
          .filter(source -> role.type() == Role.Type.TIME)
          .map(source ->
              match.split().map(split -> source.select(split.origins())).orElse(source));
      records.column(
          role,
          time.isPresent()
              ? parser.time(role, time.get(), layout.mayBeBlank(role))
              : parser.parse(role, byRole.get(role), layout.mayBeBlank(role)));
    }
    List<Column> others = new ArrayList<>();
    for (RawColumn column : free) {
      checkCancelled.run();
      others.add(parser.other(column));
    }
    others.forEach(records::other);
    decimals.report();
    if (!others.isEmpty()) {
      log.decide(
          "other columns",
          others.stream()
              .map(column ->
                  column.header() + (column instanceof NumberColumn ? " (numbers)" : " (text)"))
              .collect(Collectors.joining(", ")));
    }
    identity.ifPresent(role -> settings.find(ReadingOptions.SUPPLEMENT).ifPresent(individuals -> {
      Records own = records.build();
      Supplement.join(individuals, own.text(role), own.columns(), records, log);
    }));
    return new Parsed(records.build(), broken, unidentified);
  }

  private List<RawColumn> mayHoldNumbers() {
    List<RawColumn> columns = new ArrayList<>(free);
    byRole.forEach((role, column) -> {
      if (!List.of(Role.Type.IDENTITY, Role.Type.TEXT, Role.Type.HISTORY).contains(role.type())) {
        columns.add(column);
      }
    });
    return columns;
  }
}

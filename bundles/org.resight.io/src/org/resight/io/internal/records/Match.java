package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.resight.api.ReadingOptions.EachRow;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.io.internal.records.NamedColumns.Naming;

/** The columns of a table that have the roles of one layout. */
final class Match {
  private final Layout layout;
  private final NamedColumns named;
  private final List<RawColumn> all;
  private final List<RawColumn> free;
  private final Log log;
  private final Set<Role> settled = new HashSet<>();
  private final Map<Role, List<RawColumn>> columns = new LinkedHashMap<>();
  private final List<InputException> doubts = new ArrayList<>();
  private Optional<TimeSource> time = Optional.empty();
  private Optional<GroupRows.Split> split = Optional.empty();

  /** Matches the columns named by the user, then those with a role's own name, then the rest. */
  Match(Layout layout, Body body, NamedColumns named, Optional<EachRow> eachRow) {
    this.layout = layout;
    this.named = named;
    all = body.columns();
    free = new ArrayList<>(all);
    log = new Log(body.table().source());
    named.applying(layout, all).forEach(naming -> naming.columnIn(all).ifPresent(free::remove));
    Optional<Role> onlyTime = TimeFinder.onlyTime(layout);
    List<Role> plain = layout.roles().stream()
        .filter(role -> !onlyTime.equals(Optional.of(role)))
        .toList();
    plain.forEach(role -> settle(role, () -> takeNamed(role)));
    plain.stream()
        .filter(role ->
            free.stream().anyMatch(column -> column.key().equals(Headers.key(role.name()))))
        .toList()
        .forEach(role -> settle(role, () -> recognise(role)));
    plain.forEach(role -> settle(role, () -> recognise(role)));
    onlyTime.ifPresent(role -> settle(role, () -> findTime(role)));
    identity()
        .filter(columns::containsKey)
        .ifPresent(role -> split = GroupRows.split(columns.get(role), eachRow, log));
  }

  private void settle(Role role, Runnable search) {
    try {
      if (!settled.contains(role)) {
        search.run();
      }
    } catch (InputException doubt) {
      // It matters only if this layout is the one chosen.
      doubts.add(doubt);
      settled.add(role);
      columns.put(role, all.subList(0, 1));
    }
  }

  private void takeNamed(Role role) {
    List<Naming> namings = named.of(role, layout);
    List<RawColumn> found = namings.stream()
        .flatMap(naming -> naming.columnIn(all).stream())
        .distinct()
        .toList();
    if (found.size() > 1) {
      throw Rivals.ambiguity(role.name(), found, log);
    }
    found.forEach(column -> take(role, SplitDegrees.parts(role, column, free)));
    if (namings.stream().anyMatch(naming -> naming.header().isEmpty())) {
      settled.add(role);
    }
  }

  private void recognise(Role role) {
    List<String> keys = Stream.concat(
            Headers.keys(role).stream(), SplitDegrees.degreeKeys(role).stream())
        .toList();
    List<RawColumn> candidates = free.stream()
        .filter(column -> keys.contains(column.key()) && !SplitDegrees.isLaterPart(role, column))
        .sorted(Comparator.comparingInt(column -> keys.indexOf(column.key())))
        .toList();
    List<RawColumn> unshared =
        candidates.stream().filter(column -> !isWantedElsewhere(role, column)).toList();
    if (!candidates.isEmpty()) {
      RawColumn chosen = Rivals.choose(
          role, layout.required().contains(role), unshared.isEmpty() ? candidates : unshared, log);
      // An optional column without a value says no more than none at all.
      if (layout.required().contains(role) || !chosen.isEmpty()) {
        take(role, SplitDegrees.parts(role, chosen, free));
      }
    } else if (role.type() == Role.Type.IDENTITY && !GroupRows.find(free).isEmpty()) {
      take(role, GroupRows.find(free));
    }
  }

  private boolean isWantedElsewhere(Role role, RawColumn column) {
    return !column.key().equals(Headers.key(role.name()))
        && layout.roles().stream()
            .anyMatch(other -> !other.equals(role)
                && !settled.contains(other)
                && Headers.keys(other).contains(column.key()));
  }

  private void findTime(Role role) {
    List<Naming> namings = named.of(role, layout);
    time = new TimeFinder(role, layout.required().contains(role), free, log).find(namings, all);
    time.ifPresent(source -> columns.put(role, source.columns()));
    time.ifPresent(source -> free.removeAll(source.spent()));
  }

  private void take(Role role, List<RawColumn> found) {
    columns.put(role, found);
    free.removeAll(found);
    settled.add(role);
  }

  Layout layout() {
    return layout;
  }

  Optional<Role> identity() {
    return layout.roles().stream()
        .filter(role -> role.type() == Role.Type.IDENTITY)
        .findFirst();
  }

  List<Role> missing() {
    return layout.required().stream()
        .filter(role ->
            !columns.containsKey(role) && !(split.isPresent() && role.equals(Sightings.GROUP)))
        .toList();
  }

  /** Returns the columns of each role that has any; several make up one value. */
  Map<Role, List<RawColumn>> columns() {
    return columns;
  }

  Optional<TimeSource> time() {
    return time;
  }

  Optional<GroupRows.Split> split() {
    return split;
  }

  /** Returns the columns without a role. */
  List<RawColumn> free() {
    return free;
  }

  /** Returns what was decided and doubted, after refusing if a role is ambiguous. */
  Log accept() {
    if (!doubts.isEmpty()) {
      throw new InputException(
          doubts.stream().flatMap(doubt -> doubt.problems().stream()).toList(), "");
    }
    return log;
  }
}

package org.resight.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable table of parsed and checked cells, read from a file or made by a simulator. Each
 * record remembers its row in the file, so that a later objection to it can name the place.
 */
public final class Records {
  private final String source;
  private final int[] rows;
  private final Map<Role, Column> byRole;
  private final List<Column> others;

  private Records(String source, int[] rows, Map<Role, Column> byRole, List<Column> others) {
    this.source = source;
    this.rows = rows;
    this.byRole = byRole;
    this.others = others;
  }

  /** Starts a table; {@code source} is the file's name or another phrase for messages. */
  public static Builder builder(String source) {
    return new Builder(source);
  }

  /** Returns the file's name. */
  public String source() {
    return source;
  }

  /** Returns the number of records. */
  public int size() {
    return rows.length;
  }

  /** Returns a record's row as a spreadsheet shows it. */
  public int row(int index) {
    return rows[index];
  }

  /** Returns the roles that have a column. */
  public List<Role> roles() {
    return List.copyOf(byRole.keySet());
  }

  /** Tells whether a column has this role. */
  public boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** Returns the column of a role, which must be there. */
  public Column column(Role role) {
    if (!has(role)) {
      throw new InputException(source + " has no column for " + role.name() + " (" + role.help()
          + "). Name one with --column " + role.name() + "=HEADER.");
    }
    return Objects.requireNonNull(byRole.get(role));
  }

  /** Returns the column of a role of type IDENTITY, TEXT or HISTORY. */
  public TextColumn text(Role role) {
    return (TextColumn) column(role);
  }

  /** Returns the column of a numeric role. */
  public NumberColumn numbers(Role role) {
    return (NumberColumn) column(role);
  }

  /** Returns the column of a role of type TIME. */
  public TimeColumn times(Role role) {
    return (TimeColumn) column(role);
  }

  /** Returns the columns with a role, then the others, such as covariates. */
  public List<Column> columns() {
    return Stream.concat(byRole.values().stream(), others.stream()).toList();
  }

  /** Finds a column by its header or its role's name, preferring one of the same letter case. */
  public Optional<Column> find(String name) {
    return Stream.of(
            columns().stream().filter(column -> column.header().equals(name)),
            columns().stream().filter(column -> column.header().equalsIgnoreCase(name)),
            roles().stream().filter(role -> role.name().equalsIgnoreCase(name)).map(this::column))
        .flatMap(found -> found)
        .findFirst();
  }

  /** Returns the records whose indices pass the test. */
  public Records filter(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    if (kept.length == size()) {
      return this;
    }
    Builder builder = builder(source).rows(Arrays.stream(kept).map(i -> rows[i]).toArray());
    byRole.forEach((role, column) -> builder.column(role, column.select(kept)));
    others.forEach(column -> builder.other(column.select(kept)));
    return builder.build();
  }

  /** Describes what is wrong with one cell, and the remedy. */
  public Problem problem(int index, Role role, String message) {
    return new Problem(
        source, rows[index], has(role) ? column(role).header() : role.name(), message);
  }

  /** Collects columns of equal length. */
  public static final class Builder {
    private final String source;
    private final Map<Role, Column> byRole = new LinkedHashMap<>();
    private final List<Column> others = new ArrayList<>();
    private int @Nullable [] rows;

    private Builder(String source) {
      this.source = source;
    }

    /** Gives each record's row in its file; without this they follow a header in row 1. */
    public Builder rows(int... numbers) {
      rows = numbers.clone();
      return this;
    }

    /** Adds the column of a role. */
    public Builder column(Role role, Column column) {
      boolean suits = switch (role.type()) {
        case IDENTITY, TEXT, HISTORY -> column instanceof TextColumn;
        case TIME -> column instanceof TimeColumn;
        default -> column instanceof NumberColumn;
      };
      if (!suits) {
        throw new IllegalArgumentException(
            "The column for " + role.name() + " must be of type " + role.type());
      }
      byRole.put(role, column);
      return this;
    }

    /** Adds labels under the role's own name. */
    public Builder text(Role role, List<String> cells) {
      return column(role, TextColumn.of(role.name(), cells));
    }

    /** Adds numbers under the role's own name. */
    public Builder numbers(Role role, double... values) {
      return column(role, NumberColumn.of(role.name(), values));
    }

    /** Adds times, under a header that tells their scale. */
    public Builder times(Role role, TimeColumn.Scale scale, double... values) {
      String header = scale.isCalendar() ? "date" : scale.name().toLowerCase(Locale.ROOT);
      return column(role, TimeColumn.of(header, scale, values));
    }

    /** Adds a column that has no role. */
    public Builder other(Column column) {
      others.add(column);
      return this;
    }

    /** Returns the records. */
    public Records build() {
      int[] sizes = Stream.concat(byRole.values().stream(), others.stream())
          .mapToInt(Column::size)
          .distinct()
          .toArray();
      int[] given = rows;
      if (sizes.length != 1 || given != null && given.length != sizes[0]) {
        throw new IllegalArgumentException(
            "Records need at least one column, and all of one length");
      }
      int[] numbers = given != null ? given : IntStream.range(2, sizes[0] + 2).toArray();
      return new Records(source, numbers, new LinkedHashMap<>(byRole), List.copyOf(others));
    }
  }
}

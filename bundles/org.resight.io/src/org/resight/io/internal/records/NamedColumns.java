package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.io.internal.cells.CellText;

/** The user's {@code --column ROLE=HEADER} options. */
public record NamedColumns(List<Naming> all) {
  /** One option. An empty header means that no column has the role. */
  public record Naming(String role, String header) {
    /** Finds the role by its name, as a part of the only time, or by another of its headers. */
    Optional<Role> roleIn(Layout layout) {
      String key = Headers.key(role);
      return Stream.of(
              layout.roles().stream().filter(each -> Headers.key(each.name()).equals(key)),
              TimeFinder.onlyTime(layout).filter(time -> TimePart.of(key).isPresent()).stream(),
              layout.roles().stream().filter(each -> Headers.keys(each).contains(key)))
          .flatMap(roles -> roles)
          .findFirst();
    }

    /** Tells whether the role, as in {@code lat?=North}, is named only for analyses that have it. */
    boolean isOffer() {
      return role.endsWith("?");
    }

    Optional<RawColumn> columnIn(List<RawColumn> columns) {
      return header.isEmpty() ? Optional.empty() : find(columns, header);
    }

    @Override
    public String toString() {
      return "--column " + role + "=" + header;
    }
  }

  public static NamedColumns of(Settings settings) {
    List<Naming> all = new ArrayList<>();
    for (String text : settings.find(ReadingOptions.COLUMN).orElse(List.of())) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw new InputException(
            "--column must be ROLE=HEADER, as in id=dolphin_id, not '" + text + "'.");
      }
      all.add(
          new Naming(text.substring(0, sign).strip(), CellText.clean(text.substring(sign + 1))));
    }
    return new NamedColumns(all.stream().distinct().toList());
  }

  /** Finds a column by its header, as exactly as possible. */
  static Optional<RawColumn> find(List<RawColumn> columns, String header) {
    String key = Headers.key(header);
    List<RawColumn> alike = columns.stream()
        .filter(column ->
            !key.isEmpty() && column.key().equals(key) && Headers.remark(header).isEmpty())
        .toList();
    return Stream.of(
            columns.stream().filter(column -> column.header().equals(header)),
            columns.stream().filter(column -> column.header().equalsIgnoreCase(header)),
            alike.stream().filter(column -> alike.size() == 1))
        .flatMap(found -> found)
        .findFirst();
  }

  List<Naming> of(Role role, Layout layout) {
    return all.stream()
        .filter(naming -> naming.roleIn(layout).equals(Optional.of(role)))
        .toList();
  }

  /** Returns the options that have both their role in the layout and their header in the table. */
  List<Naming> applying(Layout layout, List<RawColumn> columns) {
    return all.stream()
        .filter(naming -> naming.roleIn(layout).isPresent())
        .filter(naming -> naming.header().isEmpty() || naming.columnIn(columns).isPresent())
        .toList();
  }
}

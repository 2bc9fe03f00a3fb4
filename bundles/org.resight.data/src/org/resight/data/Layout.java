package org.resight.data;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that an input must and may have. Readers find, parse and check them from this alone. */
public final class Layout {
  private final String kind;
  private final String name;
  private final List<Role> required;
  private final List<Role> optional;
  private final List<Role> blankable;

  private Layout(
      String kind, String name, List<Role> required, List<Role> optional, List<Role> blankable) {
    this.kind = kind;
    this.name = name;
    this.required = required;
    this.optional = optional.stream().filter(role -> !required.contains(role)).toList();
    this.blankable = blankable;
  }

  /**
   * Returns a layout in which every row needs a value for each of the roles.
   *
   * @param kind the family of data, which chooses an editor: {@code sightings}, {@code histories},
   *     {@code pair-counts}, {@code tag-study}, {@code survey}, or a plugin's own
   * @param name what users call a table of this layout, such as "releases"
   */
  public static Layout of(String kind, String name, Role... required) {
    return new Layout(kind, name, List.of(required), List.of(), List.of());
  }

  /** Returns this layout with further columns that need a value in every row. */
  public Layout requiring(Role... roles) {
    return new Layout(kind, name, joined(required, roles), optional, blankable);
  }

  /** Returns this layout with further columns that must be there, but whose cells may be missing. */
  public Layout requiringWithBlanks(Role... roles) {
    return new Layout(kind, name, joined(required, roles), optional, joined(blankable, roles));
  }

  /** Returns this layout with columns that are read if present, and whose cells may be missing. */
  public Layout allowing(Role... roles) {
    return new Layout(kind, name, required, joined(optional, roles), blankable);
  }

  /** Returns the family of data. */
  public String kind() {
    return kind;
  }

  /** Returns what users call a table of this layout. */
  public String name() {
    return name;
  }

  /** Returns the columns that must be there. */
  public List<Role> required() {
    return required;
  }

  /** Returns the columns that are read if present. */
  public List<Role> optional() {
    return optional;
  }

  /** Returns the required columns, then the optional ones. */
  public List<Role> roles() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  /** Tells whether a row is still good without a value for this role. */
  public boolean mayBeBlank(Role role) {
    return blankable.contains(role) || !required.contains(role);
  }

  /** Tells whether the records have every required column. */
  public boolean fits(Records records) {
    return required.stream().allMatch(records::has);
  }

  /** Returns the name and the columns, as in "sightings (id, date; optionally area)". */
  @Override
  public String toString() {
    return name + " (" + names(required)
        + (optional.isEmpty() ? "" : "; optionally " + names(optional)) + ")";
  }

  private static String names(List<Role> roles) {
    return roles.stream().map(Role::name).collect(Collectors.joining(", "));
  }

  private static List<Role> joined(List<Role> first, Role[] more) {
    return Stream.concat(first.stream(), Stream.of(more)).distinct().toList();
  }
}

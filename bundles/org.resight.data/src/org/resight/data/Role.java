package org.resight.data;

import java.util.List;

/**
 * What a column means, whatever a file calls it.
 *
 * @param name the name in {@code --column ROLE=HEADER}, and the header when Resight writes the column
 * @param type how its cells are read
 * @param headers other headers that are recognised, best first; case, spaces and punctuation do not count
 * @param help what a cell holds, as a phrase
 */
public record Role(String name, Type type, List<String> headers, String help) {
  /** How the cells of a column are read, and which are refused. */
  public enum Type {
    /** An animal's identity: text, checked for placeholders and near-duplicates. */
    IDENTITY,
    /** Any label, such as an area or a group. */
    TEXT,
    /** A capture history: one character an occasion, 0 for "not seen". */
    HISTORY,
    /** A date with or without a time of day, or a whole-number day, year or step. */
    TIME,
    /** A finite number. */
    NUMBER,
    /** A finite number, zero or more. */
    AMOUNT,
    /** A whole number. */
    INTEGER,
    /** A whole number, zero or more. */
    COUNT,
    /** Degrees north, from -90 to 90. */
    LATITUDE,
    /** Degrees east, kept from -180 to 180. */
    LONGITUDE
  }

  /** Copies the headers. */
  public Role {
    headers = List.copyOf(headers);
  }

  /** Returns a role that is recognised by its name or by any of the headers. */
  public static Role of(String name, Type type, String help, String... headers) {
    return new Role(name, type, List.of(headers), help);
  }
}

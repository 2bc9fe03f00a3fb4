package org.resight.core.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file of records and how to read it.
 *
 * @param id what analyses refer to it by
 * @param name what the user calls it
 * @param file its absolute path
 * @param kind the family of data, as {@code Layout.kind} gives it
 * @param layout the name of its layout, such as "releases", or empty
 * @param reading the options of reading, by name, as text
 * @param units values for the options that declare units, such as {@code distance-unit}
 * @param filter the conditions by which its editor filters the rows
 * @param origin the user's file of which {@code file} is an unchanged copy
 * @param extras what this version does not know
 */
public record DataSet(
    String id,
    String name,
    Path file,
    String kind,
    String layout,
    Map<String, String> reading,
    Map<String, String> units,
    List<String> filter,
    Optional<Path> origin,
    Extras extras) {
  /** Copies the collections, keeping their order. */
  public DataSet {
    file = file.toAbsolutePath().normalize();
    reading = Ordered.copy(reading);
    units = Ordered.copy(units);
    filter = List.copyOf(filter);
  }

  /** Returns a data set that is read with no options. */
  public static DataSet of(String id, String name, Path file, String kind) {
    return new DataSet(
        id, name, file, kind, "", Map.of(), Map.of(), List.of(), Optional.empty(), Extras.NONE);
  }

  /** Returns this data set with another name. */
  public DataSet withName(String newName) {
    return new DataSet(id, newName, file, kind, layout, reading, units, filter, origin, extras);
  }

  /** Returns this data set with other records, which no longer follow its origin. */
  public DataSet withFile(Path newFile) {
    return withCopy(newFile, Optional.empty());
  }

  /** Returns this data set with its records in a copy of another file. */
  public DataSet withCopy(Path copy, Optional<Path> newOrigin) {
    return new DataSet(id, name, copy, kind, layout, reading, units, filter, newOrigin, extras);
  }

  /** Returns this data set with the name of its layout. */
  public DataSet withLayout(String newLayout) {
    return new DataSet(id, name, file, kind, newLayout, reading, units, filter, origin, extras);
  }

  /** Returns this data set with other options of reading. */
  public DataSet withReading(Map<String, String> newReading) {
    return new DataSet(id, name, file, kind, layout, newReading, units, filter, origin, extras);
  }

  /** Returns this data set with other units. */
  public DataSet withUnits(Map<String, String> newUnits) {
    return new DataSet(id, name, file, kind, layout, reading, newUnits, filter, origin, extras);
  }

  /** Returns this data set with another filter. */
  public DataSet withFilter(List<String> newFilter) {
    return new DataSet(id, name, file, kind, layout, reading, units, newFilter, origin, extras);
  }
}

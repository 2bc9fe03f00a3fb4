package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.resight.data.Role;

/** A latitude or longitude kept in several columns, such as LatDeg, LatMin and N/S. */
final class SplitDegrees {
  private static final List<String> DEGREES = List.of("deg", "degree", "degrees", "d", "dd");
  private static final List<String> MINUTES = List.of("min", "mins", "minute", "minutes", "m");
  private static final List<String> SECONDS = List.of("sec", "secs", "second", "seconds");
  private static final List<String> HEMISPHERE =
      List.of("hem", "hemi", "hemisphere", "dir", "direction", "ns", "ew");

  private SplitDegrees() {}

  /** Returns further keys for a role's degrees; none unless it is a latitude or longitude. */
  static List<String> degreeKeys(Role role) {
    return keys(role, DEGREES);
  }

  /** Returns a column of degrees followed by those that complete it. */
  static List<RawColumn> parts(Role role, RawColumn degrees, List<RawColumn> free) {
    List<RawColumn> parts = new ArrayList<>(List.of(degrees));
    if (degreeKeys(role).isEmpty()) {
      return parts;
    }
    if (degrees.isMostly(text -> text.matches("[-+−]?\\d+"))) {
      find(free, keys(role, MINUTES), MINUTES, degrees).ifPresent(minutes -> {
        parts.add(minutes);
        find(free, keys(role, SECONDS), SECONDS, degrees).ifPresent(parts::add);
      });
    }
    List<String> letters = new ArrayList<>(keys(role, HEMISPHERE));
    letters.add(role.type() == Role.Type.LATITUDE ? "ns" : "ew");
    find(free, letters, HEMISPHERE, degrees).ifPresent(parts::add);
    return parts;
  }

  /** Writes the parts as one position; it is missing if the degrees are. */
  static RawColumn join(List<RawColumn> parts, String source) {
    RawColumn degrees = parts.get(0);
    if (parts.size() == 1) {
      return degrees;
    }
    return RawColumn.derived(
        source,
        degrees.header(),
        degrees.position(),
        degrees.size(),
        i -> degrees.label(i).isEmpty()
            ? ""
            : parts.stream()
                .map(part -> part.label(i).isEmpty() ? "?" : part.text(i))
                .collect(Collectors.joining(" ")));
  }

  private static Optional<RawColumn> find(
      List<RawColumn> free, List<String> keys, List<String> remarks, RawColumn degrees) {
    return free.stream()
        .filter(column -> column != degrees && !column.isEmpty())
        .filter(column -> keys.contains(column.key())
            || column.key().equals(degrees.key())
                && remarks.contains(Headers.remark(column.header())))
        .findFirst();
  }

  /** Tells whether a header such as "Lat (min)" is for a later part of a position. */
  static boolean isLaterPart(Role role, RawColumn column) {
    String remark = Headers.remark(column.header());
    return !degreeKeys(role).isEmpty() && (MINUTES.contains(remark) || SECONDS.contains(remark));
  }

  private static List<String> keys(Role role, List<String> endings) {
    if (role.type() != Role.Type.LATITUDE && role.type() != Role.Type.LONGITUDE) {
      return List.of();
    }
    return Headers.keys(role).stream()
        .flatMap(key -> endings.stream().map(ending -> key + ending))
        .toList();
  }
}

package org.resight.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.PairCounts;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.data.TagStudy;
import org.resight.data.TextColumn;

/** Finds the areas in records, and renames them as {@link ReadingOptions#RENAME_AREA} asks. */
public final class Areas {
  private static final List<Role> ROLES =
      List.of(Sightings.AREA, TagStudy.AREA, PairCounts.AREA_1, PairCounts.AREA_2);

  private Areas() {}

  /** Returns the roles of the columns that name areas. */
  public static List<Role> roles(Records records) {
    return ROLES.stream().filter(records::has).toList();
  }

  /** Returns the areas of all the tables in natural order. Those of histories are their letters. */
  public static List<String> in(Collection<Records> tables) {
    List<String> areas = new ArrayList<>();
    for (Records records : tables) {
      roles(records).forEach(role -> areas.addAll(records.text(role).levels()));
      if (records.has(Histories.HISTORY)) {
        records.text(Histories.HISTORY).levels().stream()
            .flatMapToInt(String::chars)
            .distinct()
            .mapToObj(Character::toString)
            .filter(Areas::isState)
            .forEach(areas::add);
      }
    }
    return TextColumn.of("", areas).levels();
  }

  /** Tells whether a name can stand for an area in a capture history. */
  public static boolean isState(String name) {
    return name.length() == 1
        && Character.isLetterOrDigit(name.charAt(0))
        && name.charAt(0) != Histories.NOT_SEEN;
  }

  /**
   * Returns the new names by the old, from the lines of the option.
   *
   * @throws InputException for a line that is not OLD=NEW, or a second name for one area
   */
  public static Map<String, String> names(List<String> lines) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String line : lines) {
      int sign = line.lastIndexOf('=');
      String name = line.substring(sign + 1).strip();
      if (sign < 1 || name.isEmpty() || names.put(line.substring(0, sign).strip(), name) != null) {
        throw new InputException(
            ReadingOptions.RENAME_AREA + " must be OLD=NEW, once for an area, not '" + line + "'.");
      }
    }
    return names;
  }

  /** Returns the lines that {@link #names} reads. */
  public static List<String> lines(Map<String, String> names) {
    return names.entrySet().stream()
        .map(name -> name.getKey() + "=" + name.getValue())
        .toList();
  }

  /** Returns the settings with the areas of these inputs renamed. It never pools two areas. */
  static Settings rename(Settings settings, List<Option<Records>> inputs, Consumer<String> warn) {
    Map<String, String> names = names(settings.find(ReadingOptions.RENAME_AREA).orElse(List.of()));
    if (names.isEmpty()) {
      return settings;
    }
    List<String> areas = in(inputs.stream().map(settings::get).toList());
    names.keySet().stream()
        .filter(old -> !areas.contains(old))
        .forEach(old -> warn.accept(
            "No area is called '" + old + "', as " + ReadingOptions.RENAME_AREA + " expects."));
    Set<String> taken = new HashSet<>();
    for (String area : areas) {
      String name = names.getOrDefault(area, area);
      if (!taken.add(name)) {
        throw new InputException(ReadingOptions.RENAME_AREA + " would call two areas '" + name
            + "'. To pool areas, edit the data.");
      }
    }
    Settings renamed = settings;
    for (Option<Records> input : inputs) {
      renamed = renamed.with(input, rename(settings.get(input), names));
    }
    return renamed;
  }

  private static Records rename(Records records, Map<String, String> names) {
    Records.Builder renamed = Records.builder(records.source())
        .rows(IntStream.range(0, records.size()).map(records::row).toArray());
    for (Role role : records.roles()) {
      Column column = records.column(role);
      if (ROLES.contains(role)) {
        column = relabel(records.text(role), area -> names.getOrDefault(area, area));
      } else if (role.equals(Histories.HISTORY)) {
        column = relabel(
            records.text(role),
            history -> history
                .chars()
                .mapToObj(Character::toString)
                .map(state -> state(state, names))
                .collect(Collectors.joining()));
      }
      renamed.column(role, column);
    }
    records.columns().stream().skip(records.roles().size()).forEach(renamed::other);
    return renamed.build();
  }

  private static String state(String old, Map<String, String> names) {
    String name = isState(old) ? names.getOrDefault(old, old) : old;
    if (!name.equals(old) && !isState(name)) {
      throw new InputException(ReadingOptions.RENAME_AREA
          + " must give one letter or digit, other than 0, for an area of capture histories, not '"
          + name + "'.");
    }
    return name;
  }

  private static TextColumn relabel(TextColumn column, UnaryOperator<String> change) {
    List<String> labels = column.levels().stream().map(change).toList();
    return TextColumn.of(
        column.header(),
        IntStream.of(column.codes())
            .mapToObj(code -> code == TextColumn.MISSING ? "" : labels.get(code))
            .toList());
  }
}

package org.resight.io.internal.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.data.InputException;
import org.resight.data.Role;

/** Chooses among several columns that are all recognised for one role, or refuses to. */
final class Rivals {
  private Rivals() {}

  /** The candidates come best first. */
  static RawColumn choose(Role role, boolean required, List<RawColumn> candidates, Log log) {
    List<RawColumn> rivals = narrowed(
        candidates, candidates.stream().filter(column -> !column.isEmpty()).toList());
    if (rivals.size() > 1 && role.type() == Role.Type.IDENTITY) {
      // Databases number their records in a column called ID.
      rivals = narrowed(rivals, rivals.stream().filter(Rivals::repeats).toList());
    }
    // R calls its row names X.
    if (role.name().length() == 1) {
      rivals = narrowed(
          rivals,
          rivals.stream().filter(column -> column.header().equals(role.name())).toList());
    }
    RawColumn best = rivals.get(0);
    List<RawColumn> differing =
        rivals.stream().skip(1).filter(column -> !agree(role, best, column)).toList();
    if (!differing.isEmpty()) {
      boolean own = best.key().equals(Headers.key(role.name()));
      boolean twin = differing.stream().anyMatch(column -> column.key().equals(best.key()));
      if (twin || required && (!own || role.type() == Role.Type.IDENTITY)) {
        throw ambiguity(role.name(), rivals, log);
      }
      if (required || !own) {
        log.warn("column " + best.header() + " was used for " + role.name() + ", and not "
            + differing.get(0).header() + ". Confirm or correct this with --column " + role.name()
            + "=HEADER.");
      }
    }
    return best;
  }

  static InputException ambiguity(String role, List<RawColumn> rivals, Log log) {
    return log.refusal(
        "",
        "the columns "
            + rivals.stream()
                .map(column -> "'" + column.header() + "'")
                .collect(Collectors.joining(" and "))
            + " could each be the " + role + ". Choose one, as in --column \"" + role + "="
            + rivals.get(0).header() + "\".");
  }

  private static List<RawColumn> narrowed(List<RawColumn> all, List<RawColumn> some) {
    return some.isEmpty() ? all : some;
  }

  private static boolean repeats(RawColumn column) {
    long filled = IntStream.range(0, column.size())
        .filter(i -> !column.label(i).isEmpty())
        .count();
    return column.values().count() < filled;
  }

  /** Labels agree if they sort the records alike, as a name and a catalogue number do. */
  static boolean agree(Role role, RawColumn best, RawColumn other) {
    boolean labels = role.type() == Role.Type.IDENTITY || role.type() == Role.Type.TEXT;
    Map<String, String> forth = new HashMap<>();
    Map<String, String> back = new HashMap<>();
    return IntStream.range(0, best.size()).allMatch(i -> {
      String a = best.label(i);
      String b = other.label(i);
      return b.isEmpty()
          || (labels
              ? forth.computeIfAbsent(a, key -> b).equals(b)
                  && back.computeIfAbsent(b, key -> a).equals(a)
              : a.equals(b));
    });
  }
}

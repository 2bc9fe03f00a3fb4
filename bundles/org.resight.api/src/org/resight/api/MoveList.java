package org.resight.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Moves as text: {@code A>B,B>A}, or {@code none}. A backslash keeps the next character as part of a name. */
final class MoveList {
  private static final String NONE = "none";
  private static final String NAME = "((?:[^\\\\,>]++|\\\\.)++)";
  private static final Pattern MOVE = Pattern.compile("\\G" + NAME + ">" + NAME + "(?:,|$)");

  private MoveList() {}

  static Optional<List<Move>> parse(String text) {
    if (text.equalsIgnoreCase(NONE)) {
      return Optional.of(List.of());
    }
    Set<Move> moves = new LinkedHashSet<>();
    Matcher matcher = MOVE.matcher(text);
    int end = 0;
    while (matcher.find()) {
      moves.add(new Move(unescaped(matcher.group(1)), unescaped(matcher.group(2))));
      end = matcher.end();
    }
    boolean named =
        moves.stream().noneMatch(move -> move.from().isEmpty() || move.to().isEmpty());
    return end > 0 && end == text.length() && named
        ? Optional.of(List.copyOf(moves))
        : Optional.empty();
  }

  static String format(List<Move> moves) {
    return moves.isEmpty()
        ? NONE
        : moves.stream()
            .map(move -> escaped(move.from()) + ">" + escaped(move.to()))
            .collect(Collectors.joining(","));
  }

  private static String escaped(String name) {
    return name.replaceAll("[\\\\,>]", "\\\\$0");
  }

  private static String unescaped(@Nullable String name) {
    return String.valueOf(name).strip().replaceAll("\\\\(.)", "$1");
  }
}

package org.resight.io.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.resight.api.ReadingOptions.Separator;

/** Finds what separates the cells of a text file from its first lines. */
final class Separators {
  private static final int LINES = 300;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DIGIT_FIRST = Pattern.compile("\\s*[-+]?\\d");

  private Separators() {}

  static char character(Separator separator) {
    return switch (separator) {
      case TAB -> '\t';
      case SEMICOLON -> ';';
      case BAR -> '|';
      case COMMA -> ',';
      case SPACE -> ' ';
    };
  }

  static Separator of(String start) {
    List<String> lines = QUOTED
        .matcher(start)
        .replaceAll("q")
        .lines()
        .filter(line -> !line.isBlank())
        .limit(LINES)
        .toList();
    Separator best = Separator.COMMA;
    int bestScore = 0;
    for (Separator candidate : Separator.values()) {
      int score = score(lines, candidate);
      // Spaces are also found within cells, so they separate only where nothing else does.
      boolean better = candidate == Separator.SPACE
          ? bestScore <= lines.size() && score > lines.size() * 3 / 2
          : score > bestScore;
      if (better) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Counts the lines with the usual number of cells, and as many again if a header has that number. */
  private static int score(List<String> lines, Separator separator) {
    List<Integer> widths = new ArrayList<>();
    List<Integer> headerWidths = new ArrayList<>();
    for (String line : lines) {
      List<String> cells = List.of(
          separator == Separator.SPACE
              ? line.strip().split(" +")
              : line.split("\\" + character(separator), -1));
      if (cells.size() > 1) {
        widths.add(cells.size());
        if (cells.stream().noneMatch(cell -> DIGIT_FIRST.matcher(cell).lookingAt())) {
          headerWidths.add(cells.size());
        }
      }
    }
    int score = 0;
    for (int width : widths.stream().distinct().toList()) {
      // R leaves the header one cell short, above its row names.
      boolean headed = headerWidths.contains(width)
          || separator == Separator.SPACE && headerWidths.contains(width - 1);
      score = Math.max(score, Collections.frequency(widths, width) + (headed ? widths.size() : 0));
    }
    return score;
  }
}

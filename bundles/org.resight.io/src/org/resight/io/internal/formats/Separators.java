package org.resight.io.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.resight.api.ReadingOptions.Separator;

/** Finds what separates the cells of a text file from its first lines. */
final class Separators {
  private static final int LINES = 300;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern DIGIT_FIRST = Pattern.compile("(^|[,;|\\t]) {0,9}[-+]?\\d");

  /** How many lines have the same number of cells, and whether one of them could be a header. */
  private record Fit(int lines, boolean headed) {
    int score() {
      return headed && lines > 1 ? 2 * lines : lines;
    }
  }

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
    for (Separator candidate :
        List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)) {
      Fit fit = fit(lines, candidate);
      // Commas are also found in titles and numbers, so they yield to any other regular separator.
      if (fit.headed() && fit.lines() > 1 && fit.lines() * 2 >= lines.size()) {
        return candidate;
      }
      if (fit.score() > bestScore) {
        best = candidate;
        bestScore = fit.score();
      }
    }
    Fit spaces = fit(lines, Separator.SPACE);
    boolean spaced = bestScore == 0 && spaces.lines() == lines.size()
        || bestScore <= lines.size() && spaces.headed() && spaces.lines() * 2 > lines.size();
    return spaced ? Separator.SPACE : best;
  }

  private static Fit fit(List<String> lines, Separator separator) {
    List<Integer> widths = new ArrayList<>();
    List<Integer> headerWidths = new ArrayList<>();
    for (String line : lines) {
      int width = separator == Separator.SPACE
          ? line.strip().split(" +").length
          : line.split("\\" + character(separator), -1).length;
      if (width > 1) {
        widths.add(width);
        if (!DIGIT_FIRST
            .matcher(separator == Separator.SPACE ? line.replace(' ', ',') : line)
            .find()) {
          headerWidths.add(width);
        }
      }
    }
    // R leaves the header one cell short, above its row names.
    return widths.stream()
        .distinct()
        .map(width -> new Fit(
            Collections.frequency(widths, width),
            headerWidths.contains(width)
                || separator == Separator.SPACE && headerWidths.contains(width - 1)))
        .max(Comparator.comparingInt(Fit::score))
        .orElse(new Fit(0, false));
  }
}

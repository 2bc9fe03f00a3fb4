package org.resight.cli;

import java.util.List;

/** Lays out terms and their explanations for a terminal. */
final class Columns {
  private static final int WIDTH = 100;
  private static final int WIDEST_TERM = 30;

  private Columns() {}

  /** Returns lines of "term, tab, text" as an indented list with the texts aligned and wrapped. */
  static String list(List<String> entries) {
    int widest = entries.stream()
        .mapToInt(entry -> entry.indexOf('\t'))
        .filter(width -> width <= WIDEST_TERM)
        .max()
        .orElse(WIDEST_TERM);
    String indent = " ".repeat(widest + 4);
    StringBuilder list = new StringBuilder();
    for (String entry : entries) {
      String[] parts = entry.split("\t", 2);
      String term = "  " + parts[0] + "  ";
      list.append(
          term.length() > indent.length()
              ? term.stripTrailing() + "\n" + indent
              : term + indent.substring(term.length()));
      list.append(wrap(parts[1], indent)).append('\n');
    }
    return list.toString();
  }

  /** Breaks text into lines, of which all but the first start with the indent. */
  static String wrap(String text, String indent) {
    StringBuilder wrapped = new StringBuilder();
    int column = indent.length();
    for (String word : text.strip().split("\\s+")) {
      if (column > indent.length()) {
        boolean fits = column + word.length() < WIDTH;
        wrapped.append(fits ? " " : "\n" + indent);
        column = fits ? column + 1 : indent.length();
      }
      wrapped.append(word);
      column += word.length();
    }
    return wrapped.toString();
  }
}

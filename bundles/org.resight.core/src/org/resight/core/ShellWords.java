package org.resight.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.resight.data.InputException;

/** Command lines as a POSIX shell reads them. */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern PIECE =
      Pattern.compile("\\G(?:(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+))");

  private ShellWords() {}

  /** Returns the words as one line in which each stays one word of plain text. */
  public static String join(List<String> words) {
    return words.stream()
        .map(
            word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'")
        .collect(Collectors.joining(" "));
  }

  /** Splits a line at spaces outside quotes. */
  public static List<String> split(String line) {
    String stripped = line.strip();
    List<String> words = new ArrayList<>(List.of(""));
    Matcher piece = PIECE.matcher(stripped);
    int end = 0;
    while (piece.find()) {
      end = piece.end();
      if (piece.group(1) != null) {
        words.add("");
      } else {
        String text =
            piece.group(4) != null ? piece.group() : stripped.substring(piece.start() + 1, end - 1);
        words.set(words.size() - 1, words.get(words.size() - 1) + text);
      }
    }
    if (end < stripped.length()) {
      throw new InputException("A quote is not closed in: " + line);
    }
    return words;
  }

  /** Returns options as words. Each line of a value repeats its option. */
  static List<String> ofOptions(Map<String, String> options) {
    List<String> words = new ArrayList<>();
    options.forEach((name, text) -> text.lines().forEach(value -> {
      // Joined, so that the value is taken neither for an option nor for a word after a flag.
      boolean joined = value.startsWith("-")
          || value.equalsIgnoreCase("true")
          || value.equalsIgnoreCase("false");
      words.addAll(joined ? List.of("--" + name + "=" + value) : List.of("--" + name, value));
    }));
    return words;
  }
}

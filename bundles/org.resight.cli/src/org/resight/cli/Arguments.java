package org.resight.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.data.InputException;

/**
 * Splits the words of a command line by declared options, which check the values themselves.
 * Picocli would do only this splitting, and its classes are too old for a class-data archive.
 */
final class Arguments {
  private static final int MOST_EDITS = 2;

  private Arguments() {}

  /** Returns the text of each option that the words give, by name. */
  static Map<String, String> parse(List<Option<?>> options, List<String> words) {
    Map<String, Option<?>> byWord = new HashMap<>();
    options.forEach(option -> byWord.put(option.toString(), option));
    Map<String, List<String>> values = new HashMap<>();
    Deque<String> left = new ArrayDeque<>(words);
    while (!left.isEmpty()) {
      String word = left.remove();
      String[] parts = word.split("=", 2);
      if (!byWord.containsKey(parts[0])) {
        throw unknown(word, options);
      }
      String value =
          parts.length == 2 ? parts[1] : nextValue(byWord.get(parts[0]), left, byWord.keySet());
      values.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(value);
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (Option<?> option : options) {
      if (values.containsKey(option.toString())) {
        texts.put(option.name(), text(option, values.get(option.toString())));
      }
    }
    return texts;
  }

  /** Takes an option out of the texts, and returns its value or default. */
  static <T> Optional<T> take(Map<String, String> texts, Option<T> option) {
    return Optional.ofNullable(texts.remove(option.name()))
        .map(option::parse)
        .or(option::defaultValue);
  }

  /** Returns the first word, which names an estimator. */
  static String estimator(String command, List<String> words) {
    if (words.isEmpty() || words.get(0).startsWith("-")) {
      throw new InputException("Name an estimator first: resight " + command
          + " ESTIMATOR OPTIONS. 'resight list' shows them.");
    }
    return words.get(0);
  }

  /** A flag takes the next word only if it is true or false. */
  private static String nextValue(Option<?> option, Deque<String> left, Set<String> optionWords) {
    if (option.kind() == Option.Kind.FLAG) {
      return !left.isEmpty() && left.element().matches("(?i)true|false") ? left.remove() : "true";
    }
    if (left.isEmpty() || optionWords.contains(left.element().split("=", 2)[0])) {
      throw new InputException(option + " needs a value: " + option.expected() + ".");
    }
    return left.remove();
  }

  private static String text(Option<?> option, List<String> values) {
    if (option.kind() != Option.Kind.LINES && new HashSet<>(values).size() > 1) {
      throw new InputException(
          option + " is given more than once, as " + String.join(" and ", values) + ". Keep one.");
    }
    return option.kind() == Option.Kind.LINES ? String.join("\n", values) : values.get(0);
  }

  private static InputException unknown(String word, List<Option<?>> options) {
    if (!word.startsWith("-")) {
      return new InputException(
          "'" + word
              + "' belongs to no option. Put an option's name before it, and quote a value that has spaces.");
    }
    String name = word.split("=", 2)[0];
    List<String> all = options.stream().map(option -> option.toString()).toList();
    List<String> near = all.stream()
        .filter(known -> known.startsWith(name) || edits(known, name) <= MOST_EDITS)
        .sorted(Comparator.comparingInt(known -> edits(known, name)))
        .toList();
    return new InputException("There is no option " + name + " here. "
        + (near.isEmpty()
            ? "The options are " + String.join(", ", all) + "."
            : "Did you mean " + String.join(" or ", near) + "?"));
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[b.length()];
  }
}

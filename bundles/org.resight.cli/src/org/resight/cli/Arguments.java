package org.resight.cli;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.data.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Splits the words of a command line by declared options. It leaves the values as text. */
final class Arguments {
  private static final int MOST_EDITS = 2;

  private Arguments() {}

  /** Returns the text of each option that the words give, by name. */
  static Map<String, String> parse(List<Option<?>> options, List<String> words) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (words.isEmpty()) {
      return texts;
    }
    CommandSpec spec = CommandSpec.create();
    spec.parser()
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false)
        .unmatchedArgumentsAllowed(true)
        .overwrittenOptionsAllowed(true);
    spec.interpolateVariables(false);
    options.forEach(option -> spec.addOption(specOf(option)));
    CommandLine.ParseResult parsed;
    try {
      parsed = new CommandLine(spec).parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new InputException(String.valueOf(e.getMessage()).replace(" (PARAM)", "") + ".");
    }
    if (!parsed.unmatched().isEmpty()) {
      throw unknown(parsed.unmatched().get(0), options);
    }
    for (Option<?> option : options) {
      if (parsed.hasMatchedOption(option.toString())) {
        texts.put(
            option.name(), text(option, parsed.matchedOption(option.toString()).stringValues()));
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

  private static OptionSpec specOf(Option<?> option) {
    OptionSpec.Builder spec = OptionSpec.builder(option.toString()).type(String.class);
    return option.kind() == Option.Kind.FLAG
        ? spec.arity("0..1").fallbackValue("true").build()
        : spec.arity("1").build();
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

  /** The Levenshtein distance. Picocli's own suggestions look at the first two letters only. */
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

package org.resight.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.data.Layout;
import org.resight.data.Numbers;

/**
 * The values that an option takes, and their text.
 *
 * @param expected completes "must be ...", as in "a number from 0 to 1"
 * @param parser gives nothing for text that is not a value
 */
record Domain<T>(
    Option.Kind kind,
    String expected,
    Function<String, Optional<T>> parser,
    Function<T, String> formatter,
    List<String> choices,
    List<Layout> layouts) {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,19}");

  static <T> Domain<T> of(
      Option.Kind kind,
      String expected,
      Function<String, Optional<T>> parser,
      Function<T, String> formatter) {
    return new Domain<>(kind, expected, parser, formatter, List.of(), List.of());
  }

  static Optional<Double> number(String text, double least, double most) {
    return Optional.of(text.strip())
        .filter(DECIMAL.asMatchPredicate())
        .map(Double::valueOf)
        .filter(value -> value >= least && value <= most && Double.isFinite(value));
  }

  static Optional<Long> whole(String text, long least, long most) {
    return Optional.of(text)
        .filter(WHOLE.asMatchPredicate())
        .map(BigDecimal::new)
        .filter(value -> value.compareTo(BigDecimal.valueOf(least)) >= 0
            && value.compareTo(BigDecimal.valueOf(most)) <= 0)
        .map(BigDecimal::longValue);
  }

  static Optional<List<Double>> numbers(String text, double least, double most) {
    List<Optional<Double>> parts =
        Stream.of(text.split(",", -1)).map(part -> number(part, least, most)).toList();
    return parts.stream().allMatch(Optional::isPresent)
        ? Optional.of(parts.stream().flatMap(Optional::stream).toList())
        : Optional.empty();
  }

  static Optional<List<String>> parts(String text, String separator) {
    return Optional.of(Stream.of(text.split(separator))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList())
        .filter(parts -> !parts.isEmpty());
  }

  /** Describes limits, as in " from 0 to 1". */
  static String limits(double least, double most) {
    if (Double.isFinite(least) && Double.isFinite(most)) {
      return " from " + Numbers.exact(least) + " to " + Numbers.exact(most);
    }
    if (Double.isFinite(least)) {
      return " of at least " + Numbers.exact(least);
    }
    return Double.isFinite(most) ? " of at most " + Numbers.exact(most) : "";
  }
}

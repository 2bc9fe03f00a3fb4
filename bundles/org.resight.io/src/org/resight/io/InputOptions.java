package org.resight.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.io.internal.records.Condition;
import org.resight.io.internal.records.NamedColumns;

/** The options of reading that {@code --for} gives to single inputs. */
final class InputOptions {
  private static final Pattern ENTRY = Pattern.compile("([^:]+):([^=]+)=(.*)");

  private record Entry(String input, Option<?> option, String text) {}

  private final List<Entry> entries = new ArrayList<>();

  InputOptions(Settings settings, Set<String> inputs) {
    for (String line : settings.find(ReadingOptions.FOR).orElse(List.of())) {
      Matcher parts = ENTRY.matcher(line);
      if (!parts.matches() || !inputs.contains(parts.group(1))) {
        throw new InputException(
            ReadingOptions.FOR + " must be INPUT:OPTION=VALUE, where INPUT is one of "
                + String.join(", ", inputs) + ", not '" + line + "'.");
      }
      Option<?> option = ReadingOptions.ALL.stream()
          .filter(known -> known.name().equals(parts.group(2)))
          .findFirst()
          .orElseThrow(() -> new InputException(
              ReadingOptions.FOR + " " + line + " names no option of reading. They are "
                  + ReadingOptions.ALL.stream().map(Option::name).collect(Collectors.joining(", "))
                  + "."));
      entries.add(
          new Entry(String.valueOf(parts.group(1)), option, String.valueOf(parts.group(3))));
    }
  }

  boolean has(String input, Option<?> option) {
    return entries.stream()
        .anyMatch(entry -> entry.input().equals(input) && entry.option() == option);
  }

  /** An input's own value takes the place of the common one, or joins it if the option can be repeated. */
  Settings applyTo(Settings common, String input) {
    Settings settings = common;
    for (Entry entry : entries) {
      if (entry.input().equals(input)) {
        String before = entry.option().kind() == Option.Kind.LINES
            ? settings.texts().getOrDefault(entry.option().name(), "")
            : "";
        settings = settings.withText(entry.option(), (before + "\n" + entry.text()).strip());
      }
    }
    return settings;
  }

  /** A common column or condition may be meant for another file; one given to this input cannot be. */
  void refuseUnapplied(String input, Map<String, Problem> unapplied) {
    Settings own = applyTo(Settings.EMPTY, input);
    List<Problem> problems = Stream.concat(
            NamedColumns.of(own).all().stream().map(Object::toString),
            own.find(ReadingOptions.SUBSET).orElse(List.of()).stream()
                .map(text -> Condition.parse(text).toString()))
        .filter(unapplied::containsKey)
        .map(unapplied::get)
        .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems, "");
    }
  }
}

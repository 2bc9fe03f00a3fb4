package org.resight.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.InputException;

/** Turns the text of options into settings, and back. */
final class OptionTexts {
  private OptionTexts() {}

  /** Adds every value but the data to {@code base}; each objection is passed on with its option's name. */
  static Settings parse(
      Settings base,
      List<Option<?>> options,
      Map<String, String> texts,
      BiConsumer<String, String> objection) {
    Settings settings = base;
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Optional<Option<?>> option =
          options.stream().filter(known -> known.name().equals(text.getKey())).findFirst();
      try {
        if (option.isEmpty()) {
          objection.accept(text.getKey(), "There is no option --" + text.getKey() + " here.");
        } else if (option.get().kind() != Option.Kind.DATA) {
          settings = settings.withText(option.get(), text.getValue());
        }
      } catch (InputException e) {
        objection.accept(text.getKey(), e.getMessage());
      }
    }
    return settings;
  }

  /** As above, but refuses with all objections at once. */
  static Settings parse(Settings base, List<Option<?>> options, Map<String, String> texts) {
    List<String> objections = new ArrayList<>();
    Settings settings = parse(base, options, texts, (name, message) -> objections.add(message));
    if (!objections.isEmpty()) {
      throw new InputException(String.join("\n", objections));
    }
    return settings;
  }

  /** Returns every value that can affect a result, defaults included. */
  static Map<String, String> effective(List<Option<?>> options, Settings settings) {
    Map<String, String> given = settings.texts();
    Map<String, String> texts = new LinkedHashMap<>();
    for (Option<?> option : options) {
      if (option != SharedOptions.THREADS && option.kind() != Option.Kind.DATA) {
        Optional.ofNullable(given.get(option.name()))
            .or(option::defaultText)
            .ifPresent(text -> texts.put(option.name(), text));
      }
    }
    return texts;
  }
}

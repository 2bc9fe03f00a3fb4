package org.resight.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.resight.data.InputException;
import org.resight.data.Records;

/** Immutable, valid values of options. */
public final class Settings {
  /** No values. */
  public static final Settings EMPTY = new Settings(Map.of());

  private record Entry(Object value, String text) {}

  private final Map<String, Entry> entries;

  private Settings(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /**
   * Returns these settings with one more value.
   *
   * @throws InputException if the option does not take it
   */
  public <T> Settings with(Option<T> option, T value) {
    option.check(value);
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    more.put(option.name(), new Entry(Objects.requireNonNull(value), option.format(value)));
    return new Settings(more);
  }

  /**
   * Returns these settings with one more value, given as a user would type it.
   *
   * @throws InputException if the option does not take it
   */
  public <T> Settings withText(Option<T> option, String text) {
    return with(option, option.parse(text));
  }

  /** Tells whether a value was given, not counting a default. */
  public boolean has(Option<?> option) {
    return entries.containsKey(option.name());
  }

  /** Returns the given value, or else the default, if there is either. */
  @SuppressWarnings(
      "unchecked") // with() stores a T under this name, and a declaration has each name once.
  public <T> Optional<T> find(Option<T> option) {
    return Optional.ofNullable(entries.get(option.name()))
        .map(entry -> (T) entry.value())
        .or(option::defaultValue);
  }

  /**
   * Returns the given value, or else the default.
   *
   * @throws InputException if there is neither, asking the user for the option
   */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() ->
            new InputException(option + " is needed: " + option.expected() + ". " + option.help()));
  }

  /** Returns the given values as text, by the options' names. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    entries.forEach((name, entry) -> texts.put(name, entry.text()));
    return texts;
  }

  /** Returns the given data, by the options' names. */
  public Map<String, Records> data() {
    Map<String, Records> data = new LinkedHashMap<>();
    entries.forEach((name, entry) -> {
      if (entry.value() instanceof Records records) {
        data.put(name, records);
      }
    });
    return data;
  }
}

package org.resight.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Role;

/** What an estimator asks for and offers. */
public final class Declaration {
  /**
   * A model that {@code --models} can name.
   *
   * @param name its name
   * @param description what it assumes, in a line
   * @param usual whether it is fitted when the user names none
   */
  public record ModelEntry(String name, String description, boolean usual) {}

  private static final Set<String> HOST_OPTIONS = Set.of(
      "format",
      "out",
      "help",
      "quiet",
      "cluster",
      "cluster-partition",
      "cluster-account",
      "cluster-time",
      "cluster-memory",
      "cluster-tasks",
      "cluster-cpus",
      "cluster-retries",
      "cluster-folder",
      "cluster-task");

  private final String purpose;
  private final List<Option<?>> options;
  private final List<ModelEntry> models;
  private final List<Citation> citations;
  private final List<Consumer<Settings>> checks;

  private Declaration(Builder builder) {
    purpose = builder.purpose;
    options = List.copyOf(builder.options);
    models = List.copyOf(builder.models);
    citations = List.copyOf(builder.citations);
    checks = List.copyOf(builder.checks);
    Set<String> names = new HashSet<>(HOST_OPTIONS);
    for (Option<?> option : allOptions()) {
      if (!names.add(option.name())) {
        throw new IllegalArgumentException("The name of " + option + " is already taken");
      }
    }
  }

  /** Starts a declaration with a few sentences on the question that the estimator answers. */
  public static Builder of(String purpose) {
    return new Builder(purpose);
  }

  /** Returns the question that the estimator answers. */
  public String purpose() {
    return purpose;
  }

  /** Returns the estimator's own options, its inputs among them. */
  public List<Option<?>> options() {
    return options;
  }

  /** Returns its own options, then the shared ones of fitting and of reading. */
  public List<Option<?>> allOptions() {
    List<Option<?>> all = new ArrayList<>(options);
    all.addAll(SharedOptions.ALL);
    all.addAll(ReadingOptions.ALL);
    if (options.stream()
        .flatMap(option -> option.layouts().stream())
        .flatMap(layout -> layout.roles().stream())
        .anyMatch(role -> role.type() == Role.Type.IDENTITY)) {
      all.add(ReadingOptions.SUPPLEMENT);
    }
    if (all.stream().filter(option -> option.kind() == Option.Kind.DATA).count() > 1) {
      all.add(ReadingOptions.FOR);
    }
    return all;
  }

  /** Returns the options that are data. */
  @SuppressWarnings("unchecked") // Only Option.data makes this kind.
  public List<Option<Records>> inputs() {
    return options.stream()
        .filter(option -> option.kind() == Option.Kind.DATA)
        .map(option -> (Option<Records>) option)
        .toList();
  }

  /** Returns its models. */
  public List<ModelEntry> models() {
    return models;
  }

  /** Returns what users should cite. */
  public List<Citation> citations() {
    return citations;
  }

  /**
   * Checks that values go together. It needs no data, so a form can call it as the user types.
   *
   * @throws InputException if they do not, or a required option other than data is missing
   */
  public void check(Settings settings) {
    options.stream()
        .filter(option -> option.isRequired() && option.kind() != Option.Kind.DATA)
        .forEach(option -> settings.get(option));
    checks.forEach(check -> check.accept(settings));
  }

  /** Collects a declaration. */
  public static final class Builder {
    private final String purpose;
    private final List<Option<?>> options = new ArrayList<>();
    private final List<ModelEntry> models = new ArrayList<>();
    private final List<Citation> citations = new ArrayList<>();
    private final List<Consumer<Settings>> checks = new ArrayList<>();

    private Builder(String purpose) {
      this.purpose = purpose;
    }

    /** Adds options, in the order of the form. */
    public Builder options(Option<?>... more) {
      options.addAll(List.of(more));
      return this;
    }

    /** Adds a model that is fitted unless the user names others. */
    public Builder model(String name, String description) {
      models.add(new ModelEntry(name, description, true));
      return this;
    }

    /** Adds a model that is fitted only when the user names it. */
    public Builder modelOnRequest(String name, String description) {
      models.add(new ModelEntry(name, description, false));
      return this;
    }

    /** Adds a publication that every result cites. */
    public Builder cite(Citation citation) {
      citations.add(citation);
      return this;
    }

    /** Adds a check that throws {@link InputException} if values other than data do not go together. */
    public Builder check(Consumer<Settings> check) {
      checks.add(check);
      return this;
    }

    /** Adds a check that one number is at least another, where both have a value. */
    public <T extends Comparable<T>> Builder ordered(Option<T> least, Option<T> most) {
      return check(settings -> {
        if (settings
            .find(least)
            .flatMap(low -> settings.find(most).filter(high -> high.compareTo(low) < 0))
            .isPresent()) {
          throw new InputException(most + " must be at least " + least + ".");
        }
      });
    }

    /** Returns the declaration. */
    public Declaration build() {
      return new Declaration(this);
    }
  }
}

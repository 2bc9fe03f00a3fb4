package org.resight.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.resight.api.Estimator;
import org.resight.api.ReportWriter;
import org.resight.api.TableReader;
import org.resight.data.InputException;
import org.resight.io.DataFiles;

/** What the installed plugins contribute. */
public final class Registry {
  private final List<Contribution<Estimator>> estimators;
  private final Map<String, List<Contribution<Object>>> models;
  private final Map<String, Contribution<TableReader>> readers;
  private final List<Contribution<ReportWriter>> writers;
  private final List<String> problems;

  /**
   * Collects contributions.
   *
   * @param models by the name of their estimator
   * @param readers by file name ending
   * @param problems why some plugins or contributions are missing
   */
  public Registry(
      List<Contribution<Estimator>> estimators,
      Map<String, List<Contribution<Object>>> models,
      Map<String, Contribution<TableReader>> readers,
      List<Contribution<ReportWriter>> writers,
      List<String> problems) {
    this.estimators =
        estimators.stream().sorted(Comparator.comparing(Contribution::name)).toList();
    this.models = Map.copyOf(models);
    this.readers = Map.copyOf(readers);
    this.writers = List.copyOf(writers);
    this.problems = List.copyOf(problems);
  }

  /** Returns what Equinox has found. No contributed class is loaded. */
  public static Registry installed() {
    return new Extensions().read();
  }

  /** Returns a registry of these estimators alone, by name, for use without Equinox. */
  public static Registry of(Map<String, Estimator> estimators) {
    List<Contribution<Estimator>> contributions = new ArrayList<>();
    estimators.forEach((name, estimator) -> contributions.add(new Contribution<>(
        name, "", estimator.getClass().getPackageName(), version(), () -> estimator)));
    return new Registry(contributions, Map.of(), Map.of(), List.of(), List.of());
  }

  /** Returns Resight's version. */
  public static String version() {
    return Extensions.hostVersion();
  }

  /** Returns the estimators, in order of name. */
  public List<Contribution<Estimator>> estimators() {
    return estimators;
  }

  /** Finds an estimator by name. */
  public Optional<Contribution<Estimator>> find(String name) {
    return estimators.stream()
        .filter(estimator -> estimator.name().equals(name))
        .findFirst();
  }

  /**
   * Returns an estimator.
   *
   * @throws InputException if none of this name is installed
   */
  public Contribution<Estimator> estimator(String name) {
    return find(name)
        .orElseThrow(() -> new InputException("No estimator called '" + name
            + "' is installed. The estimators are: "
            + estimators.stream().map(Contribution::name).collect(Collectors.joining(", ")) + "."));
  }

  /** Returns the models that other plugins add to an estimator. */
  public List<Contribution<Object>> models(String estimator) {
    return models.getOrDefault(estimator, List.of());
  }

  /** Returns the reader of all file formats, contributed ones included. */
  public DataFiles dataFiles() {
    Map<String, Supplier<TableReader>> byExtension = new HashMap<>();
    readers.forEach((extension, reader) -> byExtension.put(extension, reader::load));
    return new DataFiles(byExtension);
  }

  /** Returns the writers of reports. */
  public List<Contribution<ReportWriter>> writers() {
    return writers;
  }

  /** Returns, as sentences, why some plugins or contributions are missing. */
  public List<String> problems() {
    return problems;
  }
}

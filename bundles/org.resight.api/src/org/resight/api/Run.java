package org.resight.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.TimeColumn;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.Inference;
import org.resight.inference.Workers;

/** One analysis as an estimator sees it: the user's settings and the host's services. */
public final class Run {
  private final Declaration declaration;
  private final Settings settings;
  private final Workers workers;
  private final Map<String, Object> contributed;
  private final List<Problem> skipped = new ArrayList<>();
  private final List<Fit> fits = new ArrayList<>();

  /**
   * For hosts.
   *
   * @param contributed the models that other plugins add to the estimator, by name
   * @throws InputException if the settings do not suit the declaration
   */
  public Run(
      Declaration declaration,
      Settings settings,
      Workers workers,
      Map<String, Object> contributed) {
    this.declaration = declaration;
    this.settings = settings;
    this.workers = workers;
    this.contributed = new LinkedHashMap<>(contributed);
    declaration.inputs().stream().filter(Option::isRequired).forEach(settings::get);
    declaration.check(settings);
    List<String> known = Stream.concat(
            declaration.models().stream().map(Declaration.ModelEntry::name),
            contributed.keySet().stream())
        .toList();
    for (String name : models()) {
      if (!known.contains(name)) {
        throw new InputException(SharedOptions.MODELS + " names '" + name + "', but "
            + (known.isEmpty()
                ? "this estimator has no choice of models."
                : "the models are " + String.join(", ", known) + "."));
      }
    }
  }

  /** Returns a run on the caller's thread, as a test needs. */
  public static Run of(Estimator estimator, Settings settings) {
    return new Run(
        estimator.declaration(),
        settings,
        Workers.sequential(settings.get(SharedOptions.SEED)),
        Map.of());
  }

  /** Returns an option's value or default, and asks the user for it if there is neither. */
  public <T> T get(Option<T> option) {
    return settings.get(option);
  }

  /** Returns an option's value or default, if there is either. */
  public <T> Optional<T> find(Option<T> option) {
    return settings.find(option);
  }

  /** Returns all the settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the host's threads, seed, progress and cancellation. */
  public Workers workers() {
    return workers;
  }

  /** Returns the names of the models to fit: those that the user named, or else the usual and contributed ones. */
  public List<String> models() {
    return find(SharedOptions.MODELS)
        .orElseGet(() -> Stream.concat(
                declaration.models().stream()
                    .filter(Declaration.ModelEntry::usual)
                    .map(Declaration.ModelEntry::name),
                contributed.keySet().stream())
            .toList());
  }

  /**
   * Returns those of {@link #models} that other plugins contribute, by name.
   *
   * @param type what the estimator accepts as a model
   * @throws InputException if the user named one of another type
   */
  public <T> Map<String, T> contributedModels(Class<T> type) {
    Map<String, T> chosen = new LinkedHashMap<>();
    contributed.forEach((name, model) -> {
      if (type.isInstance(model) && models().contains(name)) {
        chosen.put(name, type.cast(model));
      } else if (settings.has(SharedOptions.MODELS) && models().contains(name)) {
        throw new InputException(
            "Model " + name + " cannot be used, because its plugin does not give a "
                + type.getSimpleName() + ". Ask its author for another version.");
      }
    });
    return chosen;
  }

  /** Groups times by the user's {@code --period}; see {@link Periods#of}. */
  public Periods periods(TimeColumn times, Period usualForDates) {
    return Periods.of(times, find(SharedOptions.PERIOD), usualForDates);
  }

  /**
   * Deals with records that the estimator objects to. With {@code --skip-bad-rows} it returns the
   * others and the host counts the loss in the result.
   *
   * @param problems objections made with {@link Records#problem}; there may be none
   * @throws InputException listing them all, if the user did not ask to skip
   */
  public Records without(Records records, List<Problem> problems) {
    if (!problems.isEmpty() && !get(ReadingOptions.SKIP_BAD_ROWS)) {
      throw new InputException(
          problems,
          "Correct the file, or leave such rows out with " + ReadingOptions.SKIP_BAD_ROWS + ".");
    }
    skipped.addAll(problems);
    Set<Integer> rows = problems.stream().map(Problem::row).collect(Collectors.toSet());
    return records.filter(i -> !rows.contains(records.row(i)));
  }

  /** Fits, ranks and resamples as the user chose. */
  public Findings infer(Inference<?> inference) {
    Findings findings = inference.run(
        new Inference.Choices(
            models(), find(SharedOptions.UNCERTAINTY), find(SharedOptions.REPLICATES)),
        workers);
    fits.addAll(findings.fits().values());
    return findings;
  }

  /** For hosts: returns the objections to the rows that {@link #without} left out. */
  public List<Problem> skipped() {
    return List.copyOf(skipped);
  }

  /** For tests: returns the fits that {@link #infer} made. */
  public List<Fit> fits() {
    return List.copyOf(fits);
  }
}

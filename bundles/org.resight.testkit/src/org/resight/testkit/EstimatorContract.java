package org.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.inference.Fit;
import org.resight.inference.RandomStream;
import org.resight.inference.Uncertainty;
import org.resight.inference.Workers;

/**
 * What every estimator must do, as JUnit 5 tests. Extend it and name the estimator:
 *
 * <pre>{@code
 * class ChapmanTest extends EstimatorContract {
 *   protected Estimator estimator() {
 *     return new Chapman();
 *   }
 * }
 * }</pre>
 *
 * <p>The data come from the estimator's simulator, or from an overridden {@link #simulate}.
 */
public abstract class EstimatorContract {
  private static final long SEED = 20011;
  private static final int REPLICATES = 6;
  private static final double GRADIENT_TOLERANCE = 1e-4;

  /** For subclasses. */
  protected EstimatorContract() {}

  /** Returns the estimator to test. */
  protected abstract Estimator estimator();

  /** Returns values for the simulator's options, by name and as a user would type them. */
  protected Map<String, String> design() {
    return Map.of();
  }

  /** Returns values for the estimator's options, beyond those that the simulation gives. */
  protected Map<String, String> options() {
    return Map.of();
  }

  /** Returns the number of simulated data sets from which the truth must be recovered. */
  protected int recoveryRuns() {
    return 20;
  }

  /** Draws one data set with known truth. */
  protected Simulation simulate(RandomStream random) {
    Simulator simulator = estimator()
        .simulator()
        .orElseThrow(
            () -> new AssertionError("Give the estimator a simulator, or override simulate()."));
    return simulator.simulate(with(Settings.EMPTY, simulator.options(), design()), random);
  }

  /** The purpose, models and options each have words for the help and the form. */
  @Test
  public void isDocumented() {
    Declaration declaration = estimator().declaration();
    assertFalse(declaration.purpose().isBlank(), "The declaration has no purpose");
    for (Declaration.ModelEntry model : declaration.models()) {
      assertFalse(model.description().isBlank(), "Model " + model.name() + " has no description");
    }
    for (Option<?> option : ownOptions()) {
      String help = option.help();
      assertTrue(
          help.contains(" ") && help.endsWith("."),
          "The help of " + option + " is not a sentence: " + help);
      option
          .defaultText()
          .ifPresent(text -> assertEquals(
              text, reformat(option, text), "The default of " + option + " does not read back"));
    }
  }

  /** Values outside an option's domain, unknown models and missing data are refused as bad input. */
  @Test
  public void refusesBadValues() {
    for (Option<?> option : ownOptions()) {
      for (String bad : badValues(option)) {
        assertThrows(
            InputException.class, () -> option.parse(bad), option + " accepted '" + bad + "'");
      }
    }
    Settings unknownModel = settings(0).withText(SharedOptions.MODELS, "no-such-model");
    assertThrows(
        InputException.class,
        () -> estimate(unknownModel, Workers.sequential(SEED)),
        "An unknown model was accepted");
    if (!estimator().declaration().inputs().isEmpty()) {
      assertThrows(
          InputException.class,
          () -> estimate(Settings.EMPTY, Workers.sequential(SEED)),
          "It ran without data");
    }
  }

  /** The gradient of each model fitted through {@link Run#infer} agrees with finite differences. */
  @Test
  public void gradientsAreRight() {
    Run run = Run.of(estimator(), withoutIntervals(settings(0)));
    estimator().estimate(run);
    for (Fit fit : run.fits()) {
      double error = fit.model().gradientError(RandomStream.of(SEED, 0));
      assertTrue(
          error < GRADIENT_TOLERANCE,
          "The gradient of " + fit.model().name() + " is off by " + error);
    }
  }

  /** One seed gives the same data and digits, on one thread or several, resampling included. */
  @Test
  public void seedRepeatsOnAnyNumberOfThreads() {
    Settings settings = withResampling(settings(0));
    String alone = digits(estimate(settings, Workers.sequential(SEED)));
    Settings again = settings(0).with(SharedOptions.REPLICATES, REPLICATES);
    again = again.with(SharedOptions.UNCERTAINTY, settings.get(SharedOptions.UNCERTAINTY));
    assertEquals(
        alone,
        digits(estimate(again, new ThreadedWorkers(SEED, 3))),
        "The same seed gave other digits");
  }

  /** Cancelling, early or late, ends the run with a {@link CancellationException}. */
  @Test
  public void canBeCancelled() {
    Settings settings = withResampling(settings(0));
    AtomicLong checks = new AtomicLong();
    estimate(settings, Workers.sequential(SEED, checks::incrementAndGet));
    assertTrue(checks.get() > 0, "It never asks whether the user has cancelled");
    for (long moment : List.of(1L, (checks.get() + 1) / 2, checks.get())) {
      AtomicLong left = new AtomicLong(moment);
      Workers workers = Workers.sequential(SEED, () -> {
        if (left.decrementAndGet() <= 0) {
          throw new CancellationException();
        }
      });
      assertThrows(
          CancellationException.class,
          () -> estimate(settings, workers),
          "It ignored being cancelled at check " + moment);
    }
  }

  /**
   * For each true value, the median error over the simulations is within four of its standard
   * errors plus 5% of the truth. The estimates are those of the smallest model that has the most
   * true values; if that is not the simulated one, name {@code models} in {@link #options}.
   */
  @Test
  public void recoversSimulatedTruth() {
    Recovery recovery = new Recovery();
    for (int i = 0; i < recoveryRuns(); i++) {
      Simulation simulation = simulate(RandomStream.of(SEED, i));
      recovery.add(
          simulation.truth(),
          estimate(withoutIntervals(settings(simulation)), Workers.sequential(SEED)));
    }
    assertEquals(List.of(), recovery.failures());
  }

  private Settings settings(int index) {
    return settings(simulate(RandomStream.of(SEED, index)));
  }

  private Settings settings(Simulation simulation) {
    return with(simulation.settings(), estimator().declaration().allOptions(), options());
  }

  private static Settings withoutIntervals(Settings settings) {
    return settings.with(SharedOptions.UNCERTAINTY, Uncertainty.NONE);
  }

  /** Chooses the first kind of resampling that the estimator allows. */
  private Settings withResampling(Settings settings) {
    Settings few = settings.with(SharedOptions.REPLICATES, REPLICATES);
    if (few.has(SharedOptions.UNCERTAINTY)) {
      return few;
    }
    return List.of(Uncertainty.BOOTSTRAP, Uncertainty.PARAMETRIC, Uncertainty.JACKKNIFE).stream()
        .map(method -> few.with(SharedOptions.UNCERTAINTY, method))
        .filter(this::isAllowed)
        .findFirst()
        .orElse(withoutIntervals(few));
  }

  private boolean isAllowed(Settings settings) {
    try {
      estimate(settings.with(SharedOptions.REPLICATES, 2), Workers.sequential(SEED));
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  private Result estimate(Settings settings, Workers workers) {
    Estimator estimator = estimator();
    return estimator.estimate(new Run(estimator.declaration(), settings, workers, Map.of()));
  }

  private List<Option<?>> ownOptions() {
    List<Option<?>> options = new ArrayList<>(estimator().declaration().options());
    estimator().simulator().ifPresent(simulator -> options.addAll(simulator.options()));
    return options;
  }

  private static String digits(Result result) {
    return List.of(result.summary(), result.models(), result.tables(), result.warnings())
        .toString();
  }

  private static List<String> badValues(Option<?> option) {
    return switch (option.kind()) {
      case NUMBER -> List.of("", "NaN", "Infinity", "1e999", "many");
      case FLAG, CHOICE -> List.of("", "no such choice");
      default -> List.of("");
    };
  }

  private static <T> String reformat(Option<T> option, String text) {
    return option.format(option.parse(text));
  }

  private static Settings with(
      Settings settings, List<Option<?>> options, Map<String, String> texts) {
    Settings result = settings;
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Option<?> option = options.stream()
          .filter(each -> each.name().equals(text.getKey()))
          .findFirst()
          .orElseThrow(() -> new AssertionError("There is no option --" + text.getKey()));
      result = result.withText(option, text.getValue());
    }
    return result;
  }
}

package org.resight.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.core.cluster.Job;
import org.resight.core.cluster.Replication;
import org.resight.data.InputException;
import org.resight.inference.RandomStream;

/** Draws data from an estimator's simulator, once or in a simulate-and-refit study. */
public final class Simulations {
  /** The number of data sets in a study. */
  public static final Option<Integer> RUNS = Option.integer(
      "runs",
      "Simulates so many data sets, fits each, and reports bias, error and the coverage of intervals.",
      2,
      1_000_000);

  /** What a study fits. */
  public static final Option<List<String>> FIT = Option.lines(
      "fit",
      "An estimator and its options, in quotes, to fit to every data set in place of the simulating one. It can be repeated.");

  private final Registry registry;
  private final LoadedEstimator source;
  private final Simulator simulator;

  /**
   * Uses the simulator of an estimator.
   *
   * @throws InputException if it has none
   */
  public Simulations(Registry registry, String estimator) {
    this.registry = registry;
    source = new LoadedEstimator(registry, estimator);
    simulator = source
        .simulator()
        .orElseThrow(() -> new InputException("Estimator " + estimator + " has no simulator."));
  }

  /** Returns the options of the design. */
  public List<Option<?>> designOptions() {
    return source.contribution().guard(simulator::options);
  }

  /** Returns the options of the design, of the study, and those of the estimator whose names the design does not use. */
  public List<Option<?>> options() {
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    List<Option<?>> all = new ArrayList<>(designOptions());
    all.addAll(List.of(RUNS, FIT));
    all.addAll(SharedOptions.ALL);
    all.addAll(source.declaration().options());
    all.stream()
        .filter(option -> option.kind() != Option.Kind.DATA)
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    return List.copyOf(byName.values());
  }

  /** Draws one data set: the first of a study with the same options. */
  public Simulation draw(Map<String, String> texts) {
    Settings settings = OptionTexts.parse(Settings.EMPTY, options(), texts);
    List<String> idle =
        fittingTexts(texts).keySet().stream().map(name -> "--" + name).toList();
    if (settings.has(FIT) || !idle.isEmpty()) {
      throw new InputException((idle.isEmpty() ? FIT : idle.get(0))
          + " is for fitting the simulated data, which needs " + RUNS + " too.");
    }
    return draw(settings, RandomStream.of(settings.get(SharedOptions.SEED), 0));
  }

  /**
   * Runs a study.
   *
   * @param texts the values of {@link #options}, {@link #RUNS} among them
   * @param fits what to fit to each data set, without data; if empty, the simulating estimator
   */
  public Report study(Map<String, String> texts, List<Analysis> fits, Monitor monitor) {
    return study(texts, fits, Replication.local(), monitor);
  }

  /** Runs a study whose data sets are simulated and fitted in this way. */
  public Report study(
      Map<String, String> texts, List<Analysis> fits, Replication replication, Monitor monitor) {
    Settings settings = OptionTexts.parse(Settings.EMPTY, options(), texts);
    List<Analysis> analyses =
        fits.isEmpty() ? List.of(new Analysis(source.contribution().name(), Map.of())) : fits;
    Map<String, String> common = fittingTexts(texts);
    List<Refitter> refitters = analyses.stream()
        .map(analysis -> new Refitter(registry, analysis, common))
        .toList();
    Job job = Runner.job(
        registry,
        List.of("simulate", source.contribution().name()),
        texts,
        report(texts, Result.builder().build()).provenance(),
        Path.of(""));
    Result.Builder result = replication.run(
        job.alsoDependingOn(refitters.stream().map(Refitter::label).toList()),
        new ThreadWorkers(settings, monitor),
        monitor,
        workers -> new SimulationStudy(random -> draw(settings, random), refitters, workers)
            .run(settings.get(RUNS)));
    source.declaration().citations().forEach(result::cite);
    return report(texts, result.build());
  }

  /** Returns a result with the provenance of a simulation. */
  public Report report(Map<String, String> texts, Result result) {
    Settings settings = OptionTexts.parse(Settings.EMPTY, options(), texts);
    List<String> words =
        new ArrayList<>(List.of("resight", "simulate", source.contribution().name()));
    words.addAll(ShellWords.ofOptions(texts));
    return new Report(
        source.contribution().name(),
        new Provenance(
            Registry.version(),
            source.plugin(),
            OptionTexts.effective(options(), settings),
            settings.get(SharedOptions.SEED),
            List.of(),
            ShellWords.join(words)),
        result);
  }

  private Simulation draw(Settings design, RandomStream random) {
    return source.contribution().guard(() -> simulator.simulate(design, random));
  }

  private Map<String, String> fittingTexts(Map<String, String> texts) {
    Map<String, String> fitting = new LinkedHashMap<>(texts);
    designOptions().forEach(option -> fitting.remove(option.name()));
    Stream.of(RUNS.name(), FIT.name(), SharedOptions.SEED.name(), SharedOptions.THREADS.name())
        .forEach(fitting::remove);
    return fitting;
  }
}

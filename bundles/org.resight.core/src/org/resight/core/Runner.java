package org.resight.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.core.cluster.Job;
import org.resight.core.cluster.Replication;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.inference.Workers;
import org.resight.io.Inputs;

/** Checks and runs analyses. Both front ends go through it, and so get the same digits. */
public final class Runner {
  /** The key, in {@link #validate}, of an objection to several options together. */
  public static final String WHOLE = "";

  private static final String SKIPPED = "skipped-rows";

  private final Registry registry;
  private final Replication replication;

  /** Runs the estimators of a registry. */
  public Runner(Registry registry) {
    this(registry, Replication.local());
  }

  /** Runs the estimators of a registry, and has their replicates computed in this way. */
  public Runner(Registry registry, Replication replication) {
    this.registry = registry;
    this.replication = replication;
  }

  /** Returns the layouts that the estimators read, leaving out those of a plugin that fails. */
  public List<Layout> layouts() {
    List<Layout> layouts = new ArrayList<>();
    for (Contribution<?> estimator : registry.estimators()) {
      try {
        declaration(estimator.name())
            .allOptions()
            .forEach(option -> layouts.addAll(option.layouts()));
      } catch (PluginException e) {
        // Whoever uses that estimator is told why it fails.
        continue;
      }
    }
    return layouts;
  }

  /**
   * Returns an estimator's declaration.
   *
   * @throws InputException if it is not installed
   * @throws PluginException if its plugin fails
   */
  public Declaration declaration(String estimator) {
    return new LoadedEstimator(registry, estimator).declaration();
  }

  /**
   * Returns what is wrong with the options, by name, or under {@link #WHOLE}. It reads no data, so
   * it is quick enough to call at each keystroke.
   */
  public Map<String, String> validate(Analysis stated) {
    Map<String, String> objections = new LinkedHashMap<>();
    try {
      LoadedEstimator estimator = new LoadedEstimator(registry, stated.estimator());
      Declaration declaration = estimator.declaration();
      Analysis analysis = Presets.fill(stated, declaration);
      Settings settings = OptionTexts.parse(
          Settings.EMPTY, declaration.allOptions(), analysis.options(), objections::put);
      for (Option<?> option : declaration.options()) {
        if (option.isRequired() && !analysis.options().containsKey(option.name())) {
          objections.put(option.name(), option + " is needed: " + option.expected() + ".");
        }
      }
      if (objections.isEmpty()) {
        estimator.contribution().guard(() -> {
          declaration.check(settings);
          return settings;
        });
      }
    } catch (InputException | PluginException e) {
      objections.put(WHOLE, String.valueOf(e.getMessage()));
    }
    return objections;
  }

  /**
   * Reads the data and runs an analysis.
   *
   * @param folder what relative paths start from
   * @throws InputException for bad options or data
   * @throws PluginException if the estimator fails
   * @throws CancellationException if the monitor cancels
   */
  public Report run(Analysis stated, Path folder, Monitor monitor) {
    Map<String, String> objections = validate(stated);
    LoadedEstimator estimator = new LoadedEstimator(registry, stated.estimator());
    if (!objections.isEmpty()) {
      throw new InputException(String.join("\n", objections.values()));
    }
    Declaration declaration = estimator.declaration();
    Analysis analysis = Presets.fill(stated, declaration);
    Settings given =
        OptionTexts.parse(Settings.EMPTY, declaration.allOptions(), analysis.options());
    monitor.progress("Reading the data", 0, 1);
    Inputs inputs = registry
        .dataFiles()
        .load(declaration, files(analysis, declaration, folder), given, monitor::checkCancelled);
    Provenance provenance = new Provenance(
        Registry.version(),
        estimator.plugin(),
        OptionTexts.effective(declaration.allOptions(), given),
        given.get(SharedOptions.SEED),
        inputs.files(),
        analysis.command());
    Job job =
        job(registry, List.of("run", analysis.estimator()), analysis.options(), provenance, folder);
    return replication.run(
        job,
        new ThreadWorkers(given, monitor),
        monitor,
        workers ->
            new Report(analysis.estimator(), provenance, estimate(estimator, inputs, workers)));
  }

  /** Returns the job of a command. Its threads are left to the machine that runs it. */
  static Job job(
      Registry registry,
      List<String> command,
      Map<String, String> options,
      Provenance provenance,
      Path folder) {
    Map<String, String> portable = new LinkedHashMap<>(options);
    portable.remove(SharedOptions.THREADS.name());
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(ShellWords.ofOptions(portable));
    List<String> identity = new ArrayList<>(command);
    identity.add(provenance.version());
    for (Contribution<?> estimator : registry.estimators()) {
      Stream.concat(Stream.of(estimator), registry.models(estimator.name()).stream())
          .forEach(code -> identity.add(code.name() + " " + code.plugin() + " " + code.version()));
    }
    provenance.options().forEach((name, text) -> identity.add(name + "=" + text));
    provenance.inputs().forEach(input -> identity.add(input.name() + "=" + input.sha256()));
    return new Job(identity, arguments, folder.toAbsolutePath());
  }

  private static Result estimate(LoadedEstimator estimator, Inputs inputs, Workers workers) {
    Run run = estimator.prepare(inputs.settings(), workers);
    Result.Builder result = estimator.estimate(run).toBuilder();
    inputs.counts().forEach((key, count) -> result.summary(key, count.longValue()));
    inputs.warnings().forEach(result::warning);
    countSkipped(result, inputs.counts().getOrDefault(SKIPPED, 0L), run.skipped());
    estimator.warnings().forEach(result::warning);
    estimator.declaration().citations().forEach(result::cite);
    return result.build();
  }

  /**
   * Writes a report into a folder, made if need be, in every installed format. One writer that
   * fails does not stop the others.
   *
   * @throws IOException naming every failure
   */
  public void export(Report report, Path folder) throws IOException {
    Files.createDirectories(folder);
    List<String> failures = new ArrayList<>();
    for (Contribution<ReportWriter> writer : registry.writers()) {
      try {
        writer.guard(() -> {
          try {
            writer.load().write(report, folder);
          } catch (IOException e) {
            failures.add("The " + writer.name() + " output could not be written to " + folder + ": "
                + e.getMessage());
          }
          return failures;
        });
      } catch (PluginException e) {
        failures.add(e.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new IOException(String.join("\n", failures));
    }
  }

  private static Map<String, Path> files(Analysis analysis, Declaration declaration, Path folder) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Option<?> option : declaration.allOptions()) {
      if (option.kind() == Option.Kind.DATA && analysis.options().containsKey(option.name())) {
        try {
          files.put(option.name(), folder.resolve(analysis.options().get(option.name())));
        } catch (InvalidPathException e) {
          throw new InputException(
              option + " is not a path that this system can open: " + e.getMessage());
        }
      }
    }
    return files;
  }

  private static void countSkipped(
      Result.Builder result, long inReading, List<Problem> byEstimator) {
    long rows = byEstimator.stream()
        .map(problem -> problem.source() + ":" + problem.row())
        .distinct()
        .count();
    result.summary(SKIPPED, inReading + rows);
    if (rows > 0) {
      result.warning(new InputException(byEstimator, "")
          .getMessage()
          .lines()
          .limit(10)
          .collect(Collectors.joining(
              " ",
              rows + (rows == 1 ? " row was" : " rows were") + " left out. ",
              rows > 10 ? " ..." : "")));
    }
  }
}

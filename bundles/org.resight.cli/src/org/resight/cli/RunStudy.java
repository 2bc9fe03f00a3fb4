package org.resight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.resight.api.Option;
import org.resight.api.Report;
import org.resight.api.SharedOptions;
import org.resight.core.PluginException;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.core.cluster.ClusterException;
import org.resight.core.cluster.ClusterOptions;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyFile;
import org.resight.core.study.StudyRunner;
import org.resight.data.InputException;
import org.resight.report.JsonReport;

/** {@code resight run STUDY}: every analysis of a study. One that fails does not stop the others, and the study's file is not changed. */
final class RunStudy {
  private static final Option<List<String>> ANALYSES =
      Option.names("analyses", "The ids of the analyses to run, if not all.");

  private record Outcome(
      StudyAnalysis analysis, Optional<Report> report, Optional<Exception> failure) {}

  private final Registry registry;
  private final Terminal terminal;

  RunStudy(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  /** Tells whether a word that names no estimator is meant as a study. */
  static boolean namesStudy(String word) {
    try {
      return StudyFile.isStudy(Path.of(word)) || Files.isRegularFile(Path.of(word));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  void run(Path file, List<String> words) throws IOException {
    Map<String, String> texts = Arguments.parse(
        ClusterOptions.with(Output.with(List.of(ANALYSES, SharedOptions.THREADS))), words);
    Runner runner = new Runner(registry, ClusterOptions.take(texts));
    Output output = new Output(terminal, texts);
    Optional<Integer> threads = Arguments.take(texts, SharedOptions.THREADS);
    if (!Files.isReadable(file)) {
      throw new InputException("The study " + file + " is not there, or cannot be read.");
    }
    Study study = StudyFile.read(file);
    List<Outcome> outcomes = new ArrayList<>();
    for (StudyAnalysis analysis : chosen(study, Arguments.take(texts, ANALYSES))) {
      outcomes.add(run(
          runner,
          study,
          threads
              .map(n -> analysis.withOption(SharedOptions.THREADS.name(), n.toString()))
              .orElse(analysis),
          output));
    }
    if (output.isJson()) {
      Json.print(terminal, json -> {
        json.writeNumberField("format", 1);
        Json.array(json, "analyses", outcomes, RunStudy::fields);
      });
    }
    List<Outcome> failed =
        outcomes.stream().filter(outcome -> outcome.failure().isPresent()).toList();
    if (!failed.isEmpty()) {
      String message = failed.size() + " of " + outcomes.size() + " analyses failed: "
          + failed.stream()
              .map(outcome -> outcome.analysis().id())
              .collect(Collectors.joining(", "))
          + ".";
      if (failed.stream().allMatch(outcome -> outcome.failure().get() instanceof InputException)) {
        throw new InputException(message);
      }
      throw new IOException(message);
    }
  }

  private Outcome run(Runner runner, Study study, StudyAnalysis analysis, Output output) {
    Optional<Report> found = Optional.empty();
    try {
      Report report =
          output.watch(monitor -> new StudyRunner(runner, study).run(analysis, monitor));
      found = Optional.of(report);
      if (output.isJson()) {
        report
            .result()
            .warnings()
            .forEach(warning -> terminal.warn(analysis.id() + ": " + warning));
      } else {
        terminal
            .out()
            .println(
                "== " + analysis.name().replaceAll("\\p{Cc}", " ") + " (" + analysis.id() + ") ==");
        output.print(report);
        terminal.out().println();
      }
      if (output.folder().isPresent()) {
        Path folder = output.folder().get().resolve(analysis.id());
        runner.export(report, folder);
        terminal.tell("The report is in " + folder);
      }
      return new Outcome(analysis, found, Optional.empty());
    } catch (InputException | PluginException | ClusterException | IOException e) {
      terminal.tell("resight: " + analysis.id() + ": " + e.getMessage());
      return new Outcome(analysis, found, Optional.of(e));
    }
  }

  private static List<StudyAnalysis> chosen(Study study, Optional<List<String>> ids) {
    if (study.analyses().isEmpty()) {
      throw new InputException("The study has no analyses. Open it in the workbench to add one.");
    }
    List<String> all = study.analyses().stream().map(StudyAnalysis::id).toList();
    return ids.orElse(all).stream()
        .distinct()
        .map(id -> study
            .analysis(id)
            .orElseThrow(() -> new InputException(
                "The study has no analysis '" + id + "'. It has " + String.join(", ", all) + ".")))
        .toList();
  }

  private static Json.Fields fields(Outcome outcome) {
    return json -> {
      json.writeStringField("id", outcome.analysis().id());
      json.writeStringField("name", outcome.analysis().name());
      if (outcome.report().isPresent()) {
        json.writeFieldName("report");
        JsonReport.write(outcome.report().get(), json);
      }
      if (outcome.failure().isPresent()) {
        json.writeStringField("error", outcome.failure().get().getMessage());
      }
    };
  }
}

package org.resight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.resight.api.Option;
import org.resight.core.Analysis;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.core.cluster.ClusterOptions;

/** {@code resight run}: one analysis, or a study. */
final class RunCommand implements Command {
  private final Registry registry;
  private final Terminal terminal;

  RunCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "run ESTIMATOR OPTIONS\tRuns one analysis.",
        "run STUDY\tRuns every analysis of a saved study, or those that --analyses names.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    String estimator = Arguments.estimator("run", words);
    if (registry.find(estimator).isEmpty() && RunStudy.namesStudy(estimator)) {
      new RunStudy(registry, terminal).run(Path.of(estimator), words.subList(1, words.size()));
      return;
    }
    List<Option<?>> own = new Runner(registry).declaration(estimator).allOptions();
    Map<String, String> texts =
        Arguments.parse(ClusterOptions.with(Output.with(own)), words.subList(1, words.size()));
    Runner runner = new Runner(registry, ClusterOptions.take(texts));
    Output output = new Output(terminal, texts);
    output.deliver(
        output.watch(monitor -> runner.run(new Analysis(estimator, texts), Path.of(""), monitor)),
        runner);
  }
}

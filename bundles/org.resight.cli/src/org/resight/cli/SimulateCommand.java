package org.resight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Simulation;
import org.resight.core.Analysis;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.core.ShellWords;
import org.resight.core.Simulations;
import org.resight.core.cluster.ClusterOptions;
import org.resight.core.cluster.Replication;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Numbers;
import org.resight.data.Records;
import org.resight.io.Csv;

/** {@code resight simulate}: data from known parameters, or a simulate-and-refit study. */
final class SimulateCommand implements Command {
  private final Registry registry;
  private final Terminal terminal;

  SimulateCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "simulate ESTIMATOR DESIGN\tPrints data drawn from known parameters, or writes them into the folder of --out.",
        "simulate ESTIMATOR DESIGN --runs N [--fit 'ESTIMATOR OPTIONS']...\t"
            + Simulations.RUNS.help());
  }

  @Override
  public void run(List<String> words) throws IOException {
    String estimator = Arguments.estimator("simulate", words);
    Simulations simulations = new Simulations(registry, estimator);
    Map<String, String> texts = Arguments.parse(
        ClusterOptions.with(Output.with(simulations.options())), words.subList(1, words.size()));
    Output output = new Output(terminal, texts);
    if (texts.containsKey(Simulations.RUNS.name())) {
      Replication replication = ClusterOptions.take(texts);
      Runner runner = new Runner(registry);
      List<Analysis> fits = texts
          .getOrDefault(Simulations.FIT.name(), "")
          .lines()
          .map(line -> fit(runner, line))
          .toList();
      output.deliver(
          output.watch(monitor -> simulations.study(texts, fits, replication, monitor)), runner);
    } else {
      ClusterOptions.refuse(texts, Simulations.RUNS);
      Simulation simulation = simulations.draw(texts);
      Result.Builder result = Result.builder();
      simulation.truth().forEach((name, value) -> result.summary(name, value.doubleValue()));
      if (output.folder().isPresent()) {
        write(estimator, simulation, output.folder().get());
      } else if (output.isJson()) {
        simulation.settings().data().forEach((name, records) -> result.table(table(name, records)));
      } else {
        print(simulation);
        return;
      }
      output.print(simulations.report(texts, result.build()));
    }
  }

  private static Analysis fit(Runner runner, String line) {
    List<String> words = ShellWords.split(line);
    return new Analysis(
        words.get(0),
        Arguments.parse(
            runner.declaration(words.get(0)).allOptions(), words.subList(1, words.size())));
  }

  private void print(Simulation simulation) throws IOException {
    Map<String, Records> data = simulation.settings().data();
    if (data.size() != 1) {
      throw new InputException(
          "This simulator makes " + data.size() + " files (" + String.join(", ", data.keySet())
              + "). Name a folder for them with " + Output.OUT + ".");
    }
    Csv.write(data.values().iterator().next(), terminal.out());
    terminal.tell(simulation.truth().entrySet().stream()
        .map(truth -> truth.getKey() + " = " + Numbers.rounded(truth.getValue(), 6))
        .collect(Collectors.joining(", ", "True values: ", "")));
  }

  private void write(String estimator, Simulation simulation, Path folder) throws IOException {
    Files.createDirectories(folder);
    Analysis analysis = new Analysis(estimator, simulation.settings().texts());
    for (Map.Entry<String, Records> input : simulation.settings().data().entrySet()) {
      Path file = folder.resolve(input.getKey() + ".csv");
      Csv.write(input.getValue(), file);
      analysis = analysis.with(input.getKey(), file.toString());
    }
    terminal.tell("To fit these data: " + analysis.command());
  }

  private static ResultTable table(String name, Records records) {
    List<Column> columns = records.columns();
    return new ResultTable(
        name,
        "Simulated " + name,
        "",
        columns.stream().map(Column::header).toList(),
        IntStream.range(0, records.size())
            .mapToObj(row -> columns.stream()
                .<Object>map(column -> column instanceof NumberColumn numbers
                    ? (Object) numbers.value(row)
                    : column.text(row))
                .toList())
            .toList());
  }
}

package org.resight.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.resight.api.Estimator;
import org.resight.core.Contribution;
import org.resight.core.Registry;

/** {@code resight list}: the estimators found at run time. */
final class ListCommand implements Command {
  private final Registry registry;
  private final Terminal terminal;

  ListCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of("list\tShows the estimators, with their plugin and version.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    if (!words.isEmpty()
        && new Output(terminal, Arguments.parse(List.of(Output.FORMAT), words)).isJson()) {
      printJson();
      return;
    }
    List<String> entries = new ArrayList<>();
    for (Contribution<Estimator> estimator : registry.estimators()) {
      entries.add(estimator.name() + "\t" + estimator.description());
      entries.add("\t" + estimator.plugin() + " " + estimator.version());
      for (Contribution<Object> model : registry.models(estimator.name())) {
        entries.add(
            "\twith model " + model.name() + " from " + model.plugin() + " " + model.version());
      }
    }
    terminal
        .out()
        .print(entries.isEmpty() ? "No estimator is installed.\n" : Columns.list(entries));
  }

  private void printJson() throws IOException {
    Json.print(
        terminal,
        json -> Json.array(json, "estimators", registry.estimators(), estimator -> item -> {
          item.writeStringField("name", estimator.name());
          item.writeStringField("plugin", estimator.plugin());
          item.writeStringField("version", estimator.version());
        }));
  }
}

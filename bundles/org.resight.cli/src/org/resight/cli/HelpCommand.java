package org.resight.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.resight.core.Registry;

/** {@code resight help}: the commands, or what one estimator declares. */
final class HelpCommand implements Command {
  private final Registry registry;
  private final Terminal terminal;
  private final Map<String, Command> commands;

  HelpCommand(Registry registry, Terminal terminal, Map<String, Command> commands) {
    this.registry = registry;
    this.terminal = terminal;
    this.commands = commands;
  }

  @Override
  public List<String> usage() {
    return List.of("help ESTIMATOR\tShows its inputs, options, units, defaults and citation.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    if (words.isEmpty()) {
      List<String> forms = new ArrayList<>(List.of("[STUDY]\tOpens the workbench."));
      commands.values().forEach(command -> forms.addAll(command.usage()));
      terminal
          .out()
          .print("Resight " + Registry.version()
              + " estimates residency, movement, mortality and abundance.\n\nresight\n"
              + Columns.list(forms));
    } else if (commands.containsKey(words.get(0))) {
      terminal.out().print("resight\n" + Columns.list(commands.get(words.get(0)).usage()));
    } else {
      boolean json = new Output(
              terminal, Arguments.parse(List.of(Output.FORMAT), words.subList(1, words.size())))
          .isJson();
      EstimatorHelp help = new EstimatorHelp(registry, words.get(0));
      if (json) {
        Json.print(terminal, help::write);
      } else {
        terminal.out().print(help.text());
      }
    }
  }
}

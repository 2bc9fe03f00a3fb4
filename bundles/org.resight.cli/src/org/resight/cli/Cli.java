package org.resight.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.resight.core.PluginException;
import org.resight.core.Registry;
import org.resight.core.cluster.ClusterException;
import org.resight.core.cluster.SliceFinished;
import org.resight.data.InputException;

/** Chooses the command, and turns its outcome into a message and an exit status. */
final class Cli {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  private static final Set<String> HELP = Set.of("--help", "-h");

  private final Registry registry;
  private final Terminal terminal;
  private final Map<String, Command> commands = new LinkedHashMap<>();

  Cli(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
    commands.put("list", new ListCommand(registry, terminal));
    commands.put("help", new HelpCommand(registry, terminal, commands));
    commands.put("run", new RunCommand(registry, terminal));
    commands.put("simulate", new SimulateCommand(registry, terminal));
    commands.put("inspect", new InspectCommand(registry, terminal));
    commands.put("export", new ExportCommand(registry, terminal));
    commands.put("plugins", new PluginsCommand(terminal));
    commands.put("new-plugin", new NewPluginCommand(registry, terminal, Path.of("")));
  }

  int run(List<String> words) {
    try {
      registry.problems().forEach(terminal::warn);
      dispatch(words);
      return terminal.out().checkError()
          ? fail(FAILURE, "The output could not be written.")
          : SUCCESS;
    } catch (SliceFinished e) {
      return SUCCESS;
    } catch (InputException e) {
      return fail(BAD_INPUT, e.getMessage());
    } catch (IOException | UncheckedIOException | CancellationException | ClusterException e) {
      return fail(FAILURE, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(
          FAILURE,
          "Java ran out of memory. Allow it more, as in JAVA_OPTS=-Xmx8g, or use fewer --threads.");
    } catch (RuntimeException e) {
      if (Boolean.getBoolean("resight.debug")) {
        e.printStackTrace(terminal.err());
      }
      String message =
          e instanceof PluginException ? e.getMessage() : "This is a fault in Resight: " + e + ".";
      return fail(FAILURE, message + " JAVA_OPTS=-Dresight.debug=true shows where.");
    }
  }

  private void dispatch(List<String> words) throws IOException {
    String first = words.isEmpty() || HELP.contains(words.get(0)) ? "help" : words.get(0);
    List<String> rest = words.stream().skip(1).toList();
    if ("--version".equals(first)) {
      terminal.out().println("Resight " + Registry.version());
    } else if (!commands.containsKey(first)) {
      String hint =
          registry.find(first).isPresent() ? " Did you mean: resight run " + first + "?" : "";
      throw new InputException(
          "'" + first + "' is neither a command nor a study file. The commands are "
              + String.join(", ", commands.keySet()) + "." + hint);
    } else if (rest.stream().anyMatch(HELP::contains)) {
      commands
          .get("help")
          .run(List.of(registry.find(rest.get(0)).isPresent() ? rest.get(0) : first));
    } else {
      commands.get(first).run(rest);
    }
  }

  private int fail(int status, String message) {
    terminal.out().flush();
    terminal.tell("resight: " + message);
    return status;
  }
}

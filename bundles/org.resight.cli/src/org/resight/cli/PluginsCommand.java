package org.resight.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.resight.api.Option;
import org.resight.data.InputException;
import org.resight.plugins.Plugin;
import org.resight.plugins.Plugins;
import org.resight.plugins.UpdateSite;

/** {@code resight plugins}: lists, installs and removes other people's plugins. */
final class PluginsCommand implements Command {
  private static final Option<String> SITE = Option.text("site", "An update site.");

  private final Terminal terminal;

  PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "plugins list [--site SITE]\tShows the plugins that were added, or those of an update site: an https address, a folder or a zip file.",
        "plugins install JAR...\tInstalls plugins for this user. A plugin can do whatever you can, so install only those that you trust.",
        "plugins install NAME... --site SITE\tInstalls plugins from an update site.",
        "plugins remove NAME...\tRemoves plugins.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    List<String> plain = words.stream().takeWhile(word -> !word.startsWith("-")).toList();
    List<String> options = words.subList(plain.size(), words.size());
    List<String> names = plain.stream().skip(1).toList();
    String action = plain.isEmpty() ? "list" : plain.get(0);
    if (action.equals("list") && names.isEmpty()) {
      list(options);
    } else if (action.equals("install") && !names.isEmpty()) {
      Optional<String> site = Arguments.take(Arguments.parse(List.of(SITE), options), SITE);
      List<Plugin> installed = site.isPresent()
          ? UpdateSite.open(site.get(), plugins()).install(names)
          : plugins().install(paths(names));
      installed.forEach(
          plugin -> terminal.out().println("Installed " + label(plugin) + " as " + plugin.file()));
    } else if (action.equals("remove") && !names.isEmpty() && options.isEmpty()) {
      for (String name : names) {
        plugins()
            .remove(name)
            .forEach(plugin -> terminal.out().println("Removed " + plugin.file()));
      }
    } else {
      throw new InputException("Use one of:\n" + Columns.list(usage()).stripTrailing());
    }
  }

  private void list(List<String> words) throws IOException {
    var texts = Arguments.parse(List.of(SITE, Output.FORMAT), words);
    Optional<String> site = Arguments.take(texts, SITE);
    boolean json = new Output(terminal, texts).isJson();
    if (site.isPresent()) {
      printOffers(UpdateSite.open(site.get(), plugins()).offers(), json);
    } else {
      printInstalled(plugins().list(), json);
    }
  }

  private void printInstalled(List<Plugin> plugins, boolean asJson) throws IOException {
    if (asJson) {
      Json.print(
          terminal,
          json -> Json.array(json, "plugins", plugins, plugin -> item -> {
            item.writeStringField("name", plugin.name());
            item.writeStringField("version", plugin.version());
            item.writeStringField("file", plugin.file().toString());
            item.writeStringField("state", plugin.state().name().toLowerCase(Locale.ROOT));
            item.writeStringField("problem", plugin.problem());
          }));
      return;
    }
    if (plugins.isEmpty()) {
      terminal
          .out()
          .println(
              "No plugin has been added. Your plugin folder is " + plugins().userFolder());
    }
    for (Plugin plugin : plugins) {
      String problem =
          plugin.problem().isEmpty() ? "" : "\n  Not loaded: " + plugin.problem() + ".";
      terminal.out().println(label(plugin) + "\n  " + plugin.file() + problem);
    }
  }

  private void printOffers(List<UpdateSite.Offer> offers, boolean asJson) throws IOException {
    if (asJson) {
      Json.print(
          terminal,
          json -> Json.array(json, "plugins", offers, offer -> item -> {
            item.writeStringField("name", offer.name());
            item.writeStringField("version", offer.version());
            item.writeStringField("title", offer.title());
          }));
      return;
    }
    if (offers.isEmpty()) {
      terminal.out().println("The site has no plugin that is not already built in.");
    }
    offers.forEach(offer ->
        terminal.out().println(offer.name() + " " + offer.version() + "  " + offer.title()));
  }

  private static String label(Plugin plugin) {
    return (plugin.name() + " " + plugin.version()).strip();
  }

  private static List<Path> paths(List<String> names) {
    try {
      return names.stream().map(name -> Path.of(name)).toList();
    } catch (InvalidPathException e) {
      throw new InputException("That is not a path that this system can open: " + e.getMessage());
    }
  }

  private static Plugins plugins() {
    return Plugins.running()
        .orElseThrow(() -> new InputException(
            "Plugins can be managed only when the resight script starts Resight."));
  }
}

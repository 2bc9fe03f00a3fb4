package org.resight.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.core.Registry;
import org.resight.data.InputException;

/** {@code resight new-plugin}: writes a Maven project with a working estimator and its test. */
final class NewPluginCommand implements Command {
  private static final Option<String> GROUP =
      Option.text("group", "The start of the plugin's Java package.").byDefault("org.example");
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");
  private static final Pattern KEYWORD = Pattern.compile(
      "abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|"
          + "extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|"
          + "package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|"
          + "transient|true|try|void|volatile|while");

  private final Registry registry;
  private final Terminal terminal;
  private final Path parent;

  NewPluginCommand(Registry registry, Terminal terminal, Path parent) {
    this.registry = registry;
    this.terminal = terminal;
    this.parent = parent;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "new-plugin NAME [--group org.example]\tWrites a project for a new estimator into the folder NAME.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    String name = checkedName(words.isEmpty() ? "" : words.get(0));
    String group = Arguments.take(
            Arguments.parse(List.of(GROUP), words.subList(1, words.size())), GROUP)
        .orElseThrow();
    if (!group.matches("[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)*")) {
      throw new InputException(
          GROUP + " must be lower-case words joined by dots, such as org.example.");
    }
    String javaPackage = Stream.of((group + "." + name.replace("-", "")).split("\\."))
        .map(part -> KEYWORD.matcher(part).matches() ? part + "_" : part)
        .collect(Collectors.joining("."));
    String javaClass = Stream.of(name.split("-"))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining("", "", "Estimator"));
    String home = Path.of(System.getProperty("resight.home", "."))
        .toAbsolutePath()
        .normalize()
        .toString();
    Map<String, String> values = Map.of(
        "NAME",
        name,
        "GROUP",
        group,
        "PACKAGE",
        javaPackage,
        "CLASS",
        javaClass,
        "HOME",
        home.replace("&", "&amp;").replace("<", "&lt;"));
    Path project = parent.resolve(name);
    String source = "java/" + javaPackage.replace('.', '/') + "/" + javaClass;
    write("pom.xml", project.resolve("pom.xml"), values);
    write("README.md", project.resolve("README.md"), values);
    write("plugin.xml", project.resolve("src/main/resources/plugin.xml"), values);
    write("Estimator.java", project.resolve("src/main/" + source + ".java"), values);
    write("Test.java", project.resolve("src/test/" + source + "Test.java"), values);
    terminal
        .out()
        .println("Wrote the project " + name + ". To build, test and install it:\n  cd " + name
            + "\n  mvn package\n  resight plugins install target/" + name + "-1.0.0.jar");
  }

  private String checkedName(String name) {
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          "Name the estimator in lower-case words joined by hyphens, as in: resight new-plugin jolly-seber");
    }
    if (registry.find(name).isPresent()) {
      throw new InputException(
          "An estimator called " + name + " is already installed. Choose another name.");
    }
    if (Files.exists(parent.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          "There is already a " + name + " in this folder. Move it, or choose another name.");
    }
    if (!Files.isWritable(parent.toAbsolutePath())) {
      throw new InputException("You cannot write to this folder. Run the command in another.");
    }
    return name;
  }

  private static void write(String template, Path file, Map<String, String> values)
      throws IOException {
    try (InputStream in = Objects.requireNonNull(
        NewPluginCommand.class.getResourceAsStream("templates/" + template + ".template"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Files.createDirectories(file.getParent());
      Files.writeString(
          file,
          PLACEHOLDER
              .matcher(text)
              .replaceAll(found -> Matcher.quoteReplacement(values.get(found.group(1)))));
    }
  }
}

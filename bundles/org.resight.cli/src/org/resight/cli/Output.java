package org.resight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.resight.api.Option;
import org.resight.api.Report;
import org.resight.core.Monitor;
import org.resight.core.Runner;
import org.resight.data.InputException;
import org.resight.report.JsonReport;
import org.resight.report.TextReport;

/** The options that say where a result goes, and its delivery. */
final class Output {
  /** What standard output holds. */
  enum Format {
    TEXT,
    JSON
  }

  static final Option<Format> FORMAT =
      Option.choice("format", "What to print.", Format.class).byDefault(Format.TEXT);
  static final Option<String> OUT =
      Option.text("out", "A folder for an HTML report, CSV tables, SVG figures and JSON.");
  static final Option<Boolean> QUIET = Option.flag("quiet", "Shows no progress.");
  static final List<Option<?>> OPTIONS = List.of(FORMAT, OUT, QUIET);

  private final Terminal terminal;
  private final Format format;
  private final Optional<Path> folder;
  private final boolean quiet;

  /** Takes its own options out of the texts. A bad folder is refused now, not after a long run. */
  Output(Terminal terminal, Map<String, String> texts) {
    this.terminal = terminal;
    format = Arguments.take(texts, FORMAT).orElseThrow();
    folder = Arguments.take(texts, OUT).map(Output::writableFolder);
    quiet = Arguments.take(texts, QUIET).orElseThrow();
  }

  /** Returns a command's own options and these. */
  static List<Option<?>> with(List<Option<?>> own) {
    List<Option<?>> all = new ArrayList<>(own);
    all.addAll(OPTIONS);
    return all;
  }

  boolean isJson() {
    return format == Format.JSON;
  }

  Optional<Path> folder() {
    return folder;
  }

  /** Runs work with a display of its progress. */
  <T> T watch(Function<Monitor, T> work) {
    Progress progress = new Progress(terminal);
    try {
      return work.apply(quiet ? Monitor.SILENT : progress);
    } finally {
      progress.clear();
    }
  }

  /** Prints a report, and writes its files if asked. */
  void deliver(Report report, Runner runner) throws IOException {
    print(report);
    if (folder.isPresent()) {
      runner.export(report, folder.get());
      terminal.tell("The report is in " + folder.get());
    }
  }

  void print(Report report) throws IOException {
    if (isJson()) {
      JsonReport.write(report, terminal.out());
    } else {
      terminal.out().print(TextReport.format(report));
    }
    terminal.out().flush();
    // A person reading the text has just seen the warnings in it.
    if (isJson() || !terminal.interactive()) {
      report.result().warnings().forEach(terminal::warn);
    }
  }

  private static Path writableFolder(String text) {
    try {
      Path folder = Path.of(text);
      Path existing = folder.toAbsolutePath();
      while (!Files.exists(existing) && existing.getParent() != null) {
        existing = Objects.requireNonNull(existing.getParent());
      }
      if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
        throw new InputException(OUT + " " + text + ": " + existing
            + " is not a folder that you can write to. Choose another.");
      }
      return folder;
    } catch (InvalidPathException e) {
      throw new InputException(OUT + " is not a path that this system can use: " + e.getMessage());
    }
  }
}

package org.resight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.core.Registry;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.io.MarkFile;
import org.resight.io.Reading;

/** {@code resight export}: sightings or histories as an input file for Program MARK. */
final class ExportCommand implements Command {
  private static final Option<String> TO = Option.text("to", "It names the .inp file to write.");
  private static final Option<Boolean> OVERWRITE =
      Option.flag("overwrite", "Replaces a file that is there.");

  private final Registry registry;
  private final Terminal terminal;

  ExportCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public List<String> usage() {
    return List.of(
        "export --data FILE --to FILE.inp [--period day|month|year] [--overwrite]\tWrites sightings or histories"
            + " as capture histories for Program MARK. Dates fall into years unless told.");
  }

  @Override
  public void run(List<String> words) throws IOException {
    Settings settings = FileOptions.parse(List.of(TO, OVERWRITE, SharedOptions.PERIOD), words);
    Path file = FileOptions.path(settings, FileOptions.DATA);
    Path target = FileOptions.path(settings, TO);
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".inp")) {
      throw new InputException(TO + " must name a file that ends in .inp, not " + target + ".");
    }
    if (Files.exists(target) && !settings.get(OVERWRITE)) {
      throw new InputException(
          target + " is already there. Choose another name, or add " + OVERWRITE + ".");
    }
    Reading reading =
        registry.dataFiles().inspect(file, List.of(Histories.LAYOUT, Sightings.LAYOUT), settings);
    Records records = reading.accept(settings);
    reading.warnings().forEach(terminal::warn);
    reading.counts().forEach((name, count) -> {
      if (count > 0) {
        terminal.warn("left out as " + name + ": " + count + ".");
      }
    });
    if (records.has(Histories.HISTORY)) {
      Histories histories = Histories.of(records);
      MarkFile.write(histories, target);
      report(target, histories.individuals(), histories.occasions());
    } else {
      Sightings sightings = Sightings.of(records);
      Periods periods =
          Periods.of(sightings.times(), settings.find(SharedOptions.PERIOD), Period.YEAR);
      MarkFile.write(sightings, periods, target);
      int[] occasions = periods.distinct();
      if (occasions[occasions.length - 1] - occasions[0] >= occasions.length) {
        terminal.warn(
            "the occasions are unevenly spaced. Give MARK the intervals listed at the top of the file.");
      }
      report(target, sightings.individuals(), occasions.length);
    }
  }

  private void report(Path target, int animals, int occasions) {
    terminal
        .out()
        .println(target + " has the histories of " + animals + " animals over " + occasions
            + " occasions.");
  }
}

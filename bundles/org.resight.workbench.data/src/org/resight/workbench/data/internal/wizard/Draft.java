package org.resight.workbench.data.internal.wizard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.core.study.DataSet;
import org.resight.data.Layout;
import org.resight.data.Role;
import org.resight.data.Table;
import org.resight.io.DataFiles;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.Guess;
import org.resight.workbench.data.internal.sheet.Layouts;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.Plugins;

/** The choices made so far in the wizard, and what the reader makes of the file under them. */
final class Draft {
  private static final int FIRST_ROWS = 300;

  /** What has been read: the first rows, or all. */
  record Preview(List<String> sheets, String sheet, Layout layout, Findings findings) {}

  private final Layouts layouts = Layouts.of(Plugins.REGISTRY);
  private final Map<String, String> reading = new LinkedHashMap<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private Path file;
  private String name = "";
  private Optional<Layout> layout = Optional.empty();
  private Optional<Preview> preview = Optional.empty();
  private Optional<Table> cells = Optional.empty();

  Draft(Path file) {
    this.file = file;
  }

  Draft(DataSet dataSet) {
    this(dataSet.file());
    name = dataSet.name();
    reading.putAll(dataSet.reading());
    units.putAll(dataSet.units());
    layout = Optional.of(layouts.of(dataSet))
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  Layouts layouts() {
    return layouts;
  }

  Path file() {
    return file;
  }

  void setFile(Path newFile) {
    file = newFile;
    reading.clear();
    units.clear();
    layout = Optional.empty();
    cells = Optional.empty();
    preview = Optional.empty();
  }

  /** Returns the name that the data set has, or else one made from the file's and the sheet's. */
  String name() {
    String stem =
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.\\w+)(?i:\\.gz)?$", "");
    String made = stem
        + preview
            .filter(read -> read.sheets().size() > 1)
            .map(read -> " " + read.sheet())
            .orElse("");
    return name.isEmpty() ? ItemActions.unusedName(made) : name;
  }

  Optional<Preview> preview() {
    return preview;
  }

  void setLayout(Layout newLayout) {
    layout = Optional.of(newLayout);
    reading.remove(ReadingOptions.COLUMN.name());
  }

  String get(Option<?> option) {
    return texts(option).getOrDefault(option.name(), "");
  }

  void set(Option<?> option, String text) {
    texts(option).put(option.name(), text.strip());
    texts(option).remove(option.name(), "");
    if (Layouts.ABOUT_FORMAT.contains(option)) {
      cells = Optional.empty();
      reading.remove(ReadingOptions.COLUMN.name());
    }
    if (option == ReadingOptions.SHEET) {
      layout = Optional.empty();
    }
  }

  private Map<String, String> texts(Option<?> option) {
    return ReadingOptions.ALL.contains(option) ? reading : units;
  }

  /** Gives a role to a column, taking it from any other role; an empty header gives it to none. */
  void setColumn(Role role, String header) {
    // The question mark lets estimators that have no such role read the data set too.
    boolean required = preview.orElseThrow().layout().required().contains(role);
    Stream<String> others = get(ReadingOptions.COLUMN)
        .lines()
        .filter(line -> !isAbout(role, line) && (header.isEmpty() || !line.endsWith("=" + header)));
    set(
        ReadingOptions.COLUMN,
        Stream.concat(others, Stream.of(role.name() + (required ? "=" : "?=") + header))
            .collect(Collectors.joining("\n")));
  }

  private static boolean isAbout(Role role, String line) {
    return line.startsWith(role.name() + "=") || line.startsWith(role.name() + "?=");
  }

  /** Leaves it to the reader to find a role's column. */
  void forgetColumn(Role role) {
    set(
        ReadingOptions.COLUMN,
        get(ReadingOptions.COLUMN)
            .lines()
            .filter(line -> !isAbout(role, line))
            .collect(Collectors.joining("\n")));
  }

  /** Tells whether an analysis could read the file as it is. */
  boolean isReady() {
    return !get(ReadingOptions.SKIP_BAD_ROWS).isEmpty()
        || preview.filter(read -> read.findings().reading().badRows() == 0).isPresent();
  }

  DataSet applyTo(DataSet dataSet) {
    Preview read = preview.orElseThrow();
    Map<String, String> all = new LinkedHashMap<>(reading);
    if (read.sheets().size() > 1) {
      all.put(ReadingOptions.SHEET.name(), read.sheet());
    }
    Map<String, String> stated = new LinkedHashMap<>(units);
    stated
        .keySet()
        .retainAll(layouts.units(read.layout(), read.layout().roles()).stream()
            .map(Option::name)
            .toList());
    return new DataSet(
        dataSet.id(),
        dataSet.name(),
        dataSet.file(),
        read.layout().kind(),
        read.layout().name(),
        all,
        stated,
        dataSet.filter(),
        dataSet.origin(),
        dataSet.extras());
  }

  /** Reads the first rows, so that there is something to see at once, and then all of them. */
  void read(Latest work, int delay, Runnable shown) {
    Map<String, String> texts = Map.copyOf(reading);
    if (cells.isPresent() && preview.isPresent()) {
      Table table = cells.get();
      readAll(work, delay, preview.get(), texts, checkCancelled -> table, shown);
      return;
    }
    Path path = file;
    List<Layout> candidates = layout.map(List::of).orElse(layouts.all());
    work.start(
        delay,
        checkCancelled -> start(path, candidates, Plugins.reading(texts), checkCancelled),
        first -> {
          preview = Optional.of(first);
          readAll(
              work,
              0,
              first,
              texts,
              checkCancelled -> Plugins.REGISTRY
                  .dataFiles()
                  .table(path, onSheet(Plugins.reading(texts), first.sheet()), checkCancelled),
              shown);
          shown.run();
        });
  }

  private record Whole(Table table, Preview preview) {}

  private void readAll(
      Latest work,
      int delay,
      Preview last,
      Map<String, String> texts,
      Function<Runnable, Table> source,
      Runnable shown) {
    Layout chosen = layout.orElse(last.layout());
    work.start(
        delay,
        checkCancelled -> {
          Table table = source.apply(checkCancelled);
          return new Whole(
              table,
              new Preview(
                  last.sheets(),
                  last.sheet(),
                  chosen,
                  Findings.of(table, List.of(chosen), Plugins.reading(texts))));
        },
        whole -> {
          cells = Optional.of(whole.table());
          preview = Optional.of(whole.preview());
          shown.run();
        });
  }

  /** Tries each sheet in each layout. */
  private static Preview start(
      Path file, List<Layout> candidates, Settings settings, Runnable checkCancelled) {
    DataFiles files = Plugins.REGISTRY.dataFiles();
    List<String> sheets = files.sheets(file);
    List<String> tried = settings
        .find(ReadingOptions.SHEET)
        .map(List::of)
        .orElse(sheets.isEmpty() ? List.of("") : sheets);
    Optional<Preview> best = Optional.empty();
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < tried.size() && highest < Guess.COMPLETE; i++) {
      checkCancelled.run();
      String sheet = tried.get(i);
      Table table = files.preview(file, onSheet(settings, sheet), FIRST_ROWS);
      Guess guess =
          Guess.best(table, candidates, settings, sheets.size() > 1 ? sheet : table.source());
      if (guess.score() > highest) {
        highest = guess.score();
        best = Optional.of(new Preview(
            sheets, sheet, guess.layout(), Findings.of(table, List.of(guess.layout()), settings)));
      }
    }
    return best.orElseThrow();
  }

  private static Settings onSheet(Settings settings, String sheet) {
    return sheet.isEmpty() ? settings : settings.with(ReadingOptions.SHEET, sheet);
  }
}

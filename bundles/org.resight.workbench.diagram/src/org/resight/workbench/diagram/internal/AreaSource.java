package org.resight.workbench.diagram.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.core.study.StudyAnalysis;
import org.resight.core.study.StudyRunner;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.TagStudy;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.diagram.internal.model.DataAreas;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.Plugins;

/** Reads the areas of an analysis's data in the background, again whenever the data change. */
final class AreaSource {
  private static final List<Option<?>> EDITED =
      List.of(ReadingOptions.SUBSET, ReadingOptions.RENAME_AREA, ReadingOptions.SKIP_BAD_ROWS);

  private final Latest work;
  private final Runnable changed;
  private List<Object> wanted = List.of();
  private Optional<DataAreas> areas = Optional.empty();
  private String failure = "";

  AreaSource(Widget owner, Runnable changed) {
    this.changed = changed;
    work = new Latest(owner, reason -> {
      failure = reason;
      changed.run();
    });
  }

  /**
   * Returns the areas, or nothing until they have been read.
   *
   * @throws InputException if they cannot be
   */
  Optional<DataAreas> areas(StudyAnalysis analysis) {
    if (analysis.inputs().isEmpty()) {
      throw new InputException("First choose the analysis’s data.");
    }
    Declaration declaration = Plugins.RUNNER.declaration(analysis.estimator());
    Map<String, String> texts = new StudyRunner(Plugins.RUNNER, OpenStudy.get().study())
        .analysis(analysis)
        .options();
    Map<String, Path> files = new LinkedHashMap<>();
    analysis.inputs().keySet().forEach(input -> files.put(input, Path.of(texts.get(input))));
    Map<String, String> reading = new HashMap<>(texts);
    reading
        .keySet()
        .retainAll(Stream.concat(ReadingOptions.ALL.stream(), Stream.of(ReadingOptions.FOR))
            .filter(option -> !EDITED.contains(option))
            .map(Option::name)
            .toList());
    List<Object> key = List.of(
        files,
        reading,
        files.values().stream().map(file -> file.toFile().lastModified()).toList());
    if (!key.equals(wanted)) {
      wanted = key;
      failure = "";
      areas = Optional.empty();

      work.start(0, checkCancelled -> read(declaration, files, reading, checkCancelled), found -> {
        areas = Optional.of(found);
        changed.run();
      });
    }
    if (!failure.isEmpty()) {
      throw new InputException(failure);
    }
    return areas;
  }

  private static DataAreas read(
      Declaration declaration,
      Map<String, Path> files,
      Map<String, String> reading,
      Runnable checkCancelled) {
    Settings settings = Plugins.reading(reading).with(ReadingOptions.SKIP_BAD_ROWS, true);
    if (reading.containsKey(ReadingOptions.FOR.name())) {
      settings = settings.withText(ReadingOptions.FOR, reading.get(ReadingOptions.FOR.name()));
    }
    Settings loaded = Plugins.REGISTRY
        .dataFiles()
        .load(declaration, files, settings, checkCancelled)
        .settings();
    List<Option<Records>> given =
        declaration.inputs().stream().filter(loaded::has).toList();
    return new DataAreas(
        given.stream().map(loaded::get).toList(),
        given.stream()
            .filter(input -> input.layouts().contains(TagStudy.RELEASES))
            .map(loaded::get)
            .toList());
  }
}

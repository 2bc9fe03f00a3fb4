package org.resight.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.core.Contribution;
import org.resight.core.Registry;
import org.resight.core.Runner;

/** The installed plugins, which do not change while the workbench runs. */
public final class Plugins {
  /** What they contribute. */
  public static final Registry REGISTRY = Registry.installed();

  /** Runs their estimators. */
  public static final Runner RUNNER = new Runner(REGISTRY);

  private Plugins() {}

  /** Returns the models of an estimator, with those that other plugins add. */
  public static List<Declaration.ModelEntry> models(String estimator, Declaration declaration) {
    List<Declaration.ModelEntry> models = new ArrayList<>(declaration.models());
    for (Contribution<Object> added : REGISTRY.models(estimator)) {
      if (models.stream().noneMatch(model -> model.name().equals(added.name()))) {
        String description =
            added.description() + " (plugin " + added.plugin() + " " + added.version() + ")";
        models.add(new Declaration.ModelEntry(added.name(), description, false));
      }
    }
    return models;
  }

  /** Returns the reading options that are given as text. */
  public static Settings reading(Map<String, String> texts) {
    Settings settings = Settings.EMPTY;
    for (Option<?> option : ReadingOptions.ALL) {
      if (!texts.getOrDefault(option.name(), "").isBlank()) {
        settings = settings.withText(option, texts.get(option.name()));
      }
    }
    return settings;
  }
}

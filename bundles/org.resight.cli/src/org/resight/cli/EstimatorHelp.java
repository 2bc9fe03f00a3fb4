package org.resight.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.SharedOptions;
import org.resight.api.Simulator;
import org.resight.core.Contribution;
import org.resight.core.Presets;
import org.resight.core.Registry;
import org.resight.core.cluster.ClusterOptions;

/** An estimator's declaration as help, in text or JSON. */
final class EstimatorHelp {
  private final Contribution<Estimator> estimator;
  private final Declaration declaration;
  private final List<Declaration.ModelEntry> models = new ArrayList<>();
  private final List<Option<?>> design;

  EstimatorHelp(Registry registry, String name) {
    estimator = registry.estimator(name);
    Estimator loaded = estimator.load();
    declaration = estimator.guard(loaded::declaration);
    design = estimator.guard(() -> loaded.simulator().map(Simulator::options).orElse(List.of()));
    models.addAll(declaration.models());
    registry
        .models(name)
        .forEach(model -> models.add(new Declaration.ModelEntry(
            model.name(), model.description() + " From " + model.plugin() + ".", true)));
  }

  String text() {
    String name = estimator.name();
    return "resight run " + name + " OPTIONS\n\n" + Columns.wrap(declaration.purpose(), "") + "\n"
        + options(
            "Inputs",
            declaration.options().stream()
                .filter(option -> option.kind() == Option.Kind.DATA)
                .toList())
        + options(
            "Options",
            declaration.options().stream()
                .filter(option -> option.kind() != Option.Kind.DATA)
                .toList())
        + section(
            "Models",
            models.stream()
                .map(model -> model.name() + "\t" + model.description()
                    + (model.usual() ? "" : " Fitted only when --models names it."))
                .toList())
        + options("Fitting", SharedOptions.ALL)
        + options(
            "Reading files",
            declaration.allOptions().stream()
                .filter(option -> ReadingOptions.ALL.contains(option)
                    || option == ReadingOptions.SUPPLEMENT
                    || option == ReadingOptions.FOR)
                .toList())
        + options("Output", Output.OPTIONS)
        + options("Cluster", ClusterOptions.FOR_USERS)
        + section(
            "Defaults of this installation, in place of those above",
            Presets.of(name, declaration).entrySet().stream()
                .map(preset -> "--" + preset.getKey() + "\t" + preset.getValue())
                .toList())
        + options("Design of 'resight simulate " + name + "'", design)
        + declaration.citations().stream()
            .map(citation -> "  " + Columns.wrap(citation.toString(), "  ") + "\n")
            .collect(Collectors.joining(
                "", declaration.citations().isEmpty() ? "" : "\nPlease cite\n", ""))
        + "\nPlugin " + estimator.plugin() + " " + estimator.version() + "\n";
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStringField("name", estimator.name());
    json.writeStringField("purpose", declaration.purpose());
    Json.array(json, "options", declaration.allOptions(), EstimatorHelp::fields);
    Json.array(json, "design", design, EstimatorHelp::fields);
    Json.array(json, "models", models, model -> item -> {
      item.writeStringField("name", model.name());
      item.writeStringField("description", model.description());
      item.writeBooleanField("usual", model.usual());
    });
    Json.strings(
        json,
        "citations",
        declaration.citations().stream().map(Citation::toString).toList());
  }

  private static Json.Fields fields(Option<?> option) {
    return json -> {
      json.writeStringField("name", option.name());
      json.writeStringField("help", option.help());
      json.writeStringField("takes", option.expected());
      json.writeStringField("unit", option.unit());
      json.writeBooleanField("required", option.isRequired());
      json.writeObjectField("default", option.defaultText().orElse(null));
    };
  }

  private static String options(String heading, List<Option<?>> options) {
    return section(
        heading,
        options.stream().map(option -> option + "\t" + describe(option)).toList());
  }

  private static String section(String heading, List<String> entries) {
    return entries.isEmpty() ? "" : "\n" + heading + "\n" + Columns.list(entries);
  }

  private static String describe(Option<?> option) {
    if (option.kind() == Option.Kind.FLAG || option.kind() == Option.Kind.LINES) {
      return option.help();
    }
    return option.help() + " Takes " + option.expected()
        + (option.unit().isEmpty() ? "" : " (" + option.unit() + ")")
        + option
            .defaultText()
            .map(text -> "; the default is " + text)
            .orElse(option.isRequired() ? "; required" : "")
        + ".";
  }
}

package org.resight.report.internal.json;

import static org.resight.report.internal.json.Trees.object;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;

/** Turns a report into a tree for {@link Trees}. */
public final class ReportEncoder {
  static final int FORMAT = 1;

  /** The keys of a model that are not statistics. A statistic with such a name gets the prefix. */
  static final Set<String> MODEL_KEYS =
      Set.of("name", "logLikelihood", "k", "converged", "flags", "parameters");

  static final String STATISTIC_PREFIX = "statistic:";

  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,18})(\\.[0-9]{1,30})?([eE][-+]?[0-9]{1,2})?");

  private ReportEncoder() {}

  /** Returns the tree. */
  public static Map<String, Object> encode(Report report) {
    Result result = report.result();
    Map<String, Object> tree = object("format", FORMAT, "estimator", report.estimator());
    tree.put("provenance", provenance(report.provenance()));
    tree.put("summary", result.summary());
    tree.put(
        "best", result.models().isEmpty() ? Trees.NULL : result.models().get(0).name());
    tree.put("criterion", result.criterion());
    tree.put("models", result.models().stream().map(ReportEncoder::model).toList());
    tree.put("tables", result.tables().stream().map(ReportEncoder::table).toList());
    tree.put("figures", result.figures().stream().map(FigureCodec::encode).toList());
    tree.put("warnings", result.warnings());
    tree.put(
        "citations",
        result.citations().stream()
            .map(citation -> object("text", citation.text(), "doi", citation.doi()))
            .toList());
    Map<String, Object> nonFinite = new LinkedHashMap<>();
    findInfinities(tree, new ArrayList<>(), nonFinite);
    for (int i = 0; i < result.models().size(); i++) {
      // A plain null here means that the model has no such statistic.
      if (Double.isNaN(result.models().get(i).statistics().getOrDefault("aic", 0.0))) {
        nonFinite.put("/models/" + i + "/aic", "NaN");
      }
    }
    tree.put("nonFinite", nonFinite);
    return tree;
  }

  private static Object provenance(Provenance provenance) {
    Map<String, Object> options = new LinkedHashMap<>();
    provenance.options().forEach((name, text) -> options.put(name, option(text)));
    Map<String, Object> tree =
        object("version", provenance.version(), "plugin", provenance.plugin());
    tree.put("options", options);
    tree.put("seed", provenance.seed());
    tree.put(
        "inputs",
        provenance.inputs().stream()
            .map(in -> object("name", in.name(), "file", in.file(), "sha256", in.sha256()))
            .toList());
    tree.put("command", provenance.command());
    return tree;
  }

  private static Object option(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    return NUMBER.matcher(text).matches() ? new Trees.Numeral(text) : text;
  }

  private static Object model(FittedModel model) {
    Map<String, Object> tree = object("name", model.name(), "logLikelihood", model.logLikelihood());
    tree.put("k", wholeIfItIs(model.k()));
    model.statistics().forEach((key, value) -> {
      boolean taken = MODEL_KEYS.contains(key) || key.startsWith(STATISTIC_PREFIX);
      tree.put(taken ? STATISTIC_PREFIX + key : key, wholeIfItIs(value));
    });
    tree.putIfAbsent("aic", Trees.NULL);
    tree.put("converged", model.converged());
    tree.put("flags", List.copyOf(model.flags()));
    tree.put(
        "parameters", model.parameters().stream().map(ReportEncoder::estimate).toList());
    return tree;
  }

  private static Object wholeIfItIs(double value) {
    if (Double.compare(value, (int) value) == 0) {
      return (int) value;
    }
    return value;
  }

  private static Object estimate(Estimate estimate) {
    Map<String, Object> tree = object("name", estimate.name(), "estimate", estimate.value());
    tree.putAll(object("se", estimate.se(), "lower", estimate.lower(), "upper", estimate.upper()));
    tree.putAll(object("unit", estimate.unit(), "flags", List.copyOf(estimate.flags())));
    tree.put("method", estimate.method().isEmpty() ? Trees.NULL : estimate.method());
    tree.put("correction", Trees.NULL);
    estimate
        .correction()
        .ifPresent(c -> tree.put(
            "correction",
            object(
                "bias", c.bias(), "estimate", c.value(), "lower", c.lower(), "upper", c.upper())));
    return tree;
  }

  private static Object table(ResultTable table) {
    Map<String, Object> tree =
        object("name", table.name(), "title", table.title(), "caption", table.caption());
    tree.putAll(object("columns", table.columns(), "rows", table.rows()));
    return tree;
  }

  private static void findInfinities(Object tree, List<Object> path, Map<String, Object> found) {
    if (tree instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> descend(String.valueOf(key), Objects.requireNonNull(value), path, found));
    } else if (tree instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        descend(i, Objects.requireNonNull(list.get(i)), path, found);
      }
    } else if (tree instanceof Number number && Double.isInfinite(number.doubleValue())) {
      JsonPointer pointer = JsonPointer.empty();
      for (Object step : path) {
        pointer = pointer.appendProperty(step.toString());
      }
      found.put(pointer.toString(), number.toString());
    }
  }

  private static void descend(
      Object step, Object tree, List<Object> path, Map<String, Object> found) {
    path.add(step);
    findInfinities(tree, path, found);
    path.remove(path.size() - 1);
  }
}

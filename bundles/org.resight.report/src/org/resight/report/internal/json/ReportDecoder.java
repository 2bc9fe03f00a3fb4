package org.resight.report.internal.json;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.resight.api.Citation;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

/** Undoes {@link ReportEncoder}. Keys that it does not know are passed over. */
public final class ReportDecoder {
  private ReportDecoder() {}

  /** Returns the report, or throws {@link IllegalArgumentException}. */
  public static Report decode(Node root) {
    if (root.number("format") > ReportEncoder.FORMAT) {
      throw new IllegalArgumentException(
          "it has format " + root.text("format") + ", which needs a newer Resight");
    }
    root.get("nonFinite")
        .fields()
        .forEach((path, number) -> root.restore(JsonPointer.compile(path), number.text()));
    Result.Builder result = Result.builder().rankedBy(root.text("criterion"));
    root.get("summary").fields().forEach((key, value) -> {
      Object cell = value.cell();
      if (cell instanceof Long count) {
        result.summary(key, count.longValue());
      } else if (cell instanceof Double number) {
        result.summary(key, number.doubleValue());
      } else {
        result.summary(key, cell.toString());
      }
    });
    root.get("models").list(ReportDecoder::model).forEach(result::model);
    root.get("tables").list(ReportDecoder::table).forEach(result::table);
    root.get("figures").list(FigureCodec::decode).forEach(result::figure);
    root.get("warnings").list(Node::text).forEach(result::warning);
    root.get("citations")
        .list(node -> new Citation(node.text("text"), node.text("doi")))
        .forEach(result::cite);
    return new Report(root.text("estimator"), provenance(root.get("provenance")), result.build());
  }

  private static Provenance provenance(Node node) {
    Map<String, String> options = new LinkedHashMap<>();
    node.get("options").fields().forEach((name, value) -> options.put(name, value.text()));
    return new Provenance(
        node.text("version"),
        node.text("plugin"),
        options,
        Long.parseLong(node.text("seed")),
        node.get("inputs")
            .list(in -> new Provenance.Input(in.text("name"), in.text("file"), in.text("sha256"))),
        node.text("command"));
  }

  private static FittedModel model(Node node) {
    Map<String, Double> statistics = new LinkedHashMap<>();
    node.fields().forEach((key, value) -> {
      if (key.startsWith(ReportEncoder.STATISTIC_PREFIX)) {
        statistics.put(key.substring(ReportEncoder.STATISTIC_PREFIX.length()), value.number());
      } else if (!ReportEncoder.MODEL_KEYS.contains(key)
          && !(key.equals("aic") && value.isNull())) {
        statistics.put(key, value.number());
      }
    });
    return new FittedModel(
        node.text("name"),
        node.number("logLikelihood"),
        node.number("k"),
        flags(node),
        node.get("parameters").list(ReportDecoder::estimate),
        statistics);
  }

  private static Estimate estimate(Node node) {
    Estimate estimate = new Estimate(
        node.text("name"),
        node.text("unit"),
        node.number("estimate"),
        node.number("se"),
        node.number("lower"),
        node.number("upper"),
        node.get("method").isNull() ? "" : node.text("method"),
        flags(node),
        Optional.empty());
    Node c = node.get("correction");
    return c.isNull()
        ? estimate
        : estimate.withCorrection(new Estimate.Correction(
            c.number("bias"), c.number("estimate"), c.number("lower"), c.number("upper")));
  }

  private static Set<Flag> flags(Node node) {
    return Set.copyOf(node.get("flags").list(flag -> Flag.valueOf(constant(flag.text()))));
  }

  /** Returns the name of the enum constant that is written as this hyphenated word. */
  static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static ResultTable table(Node node) {
    return new ResultTable(
        node.text("name"),
        node.text("title"),
        node.text("caption"),
        node.get("columns").list(Node::text),
        node.get("rows").list(row -> row.list(Node::cell)));
  }
}

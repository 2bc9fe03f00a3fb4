package org.resight.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Criterion;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

/** The summary and models of a result as tables, the same in every report and on screen. */
public final class ModelTables {
  private ModelTables() {}

  /** Returns those of the ranking, the estimates and the bias corrections that have any rows. */
  public static List<ResultTable> all(Result result) {
    return Stream.of(ranking(result), estimates(result), corrections(result))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /**
   * Returns {@link #all} condensed for reading: without blank columns, without counts of replicates
   * if none failed, and with a method that all intervals share named once, in the caption.
   */
  public static List<ResultTable> condensed(Result result) {
    return all(result).stream().map(ModelTables::condensed).toList();
  }

  private static ResultTable condensed(ResultTable table) {
    List<Object> methods = distinct(table, "method");
    Set<String> needless = new HashSet<>(methods.size() == 1 ? Set.of("method") : Set.of());
    if (distinct(table, "failed-replicates").equals(List.of(0.0))) {
      needless.addAll(List.of("replicates", "failed-replicates"));
    }
    List<Integer> kept = IntStream.range(0, table.columns().size())
        .filter(c -> c == 0
            || !TableCells.isBlank(table, c)
                && !needless.contains(table.columns().get(c)))
        .boxed()
        .toList();
    return new ResultTable(
        table.name(),
        table.title(),
        (methods.size() == 1 ? "Method: " + methods.get(0) + ". " : "") + table.caption(),
        kept.stream().map(table.columns()::get).toList(),
        table.rows().stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  /** Returns the different values of a column, other than blanks; none if there is no such column. */
  private static List<Object> distinct(ResultTable table, String header) {
    int column = table.columns().indexOf(header);
    return column < 0
        ? List.of()
        : table.rows().stream()
            .map(row -> row.get(column))
            .distinct()
            .filter(cell -> !TableCells.exact(cell).isEmpty())
            .toList();
  }

  /** Returns the summary, a row for each key. */
  public static ResultTable summary(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    result.summary().forEach((key, value) -> rows.add(List.of(key, value)));
    return new ResultTable("summary", "Summary", "", List.of("quantity", "value"), rows);
  }

  /** Returns the models, best first, with all their statistics; no rows if there is nothing to compare. */
  public static ResultTable ranking(Result result) {
    Set<String> keys = new LinkedHashSet<>(List.of(result.criterion(), "delta", "weight"));
    result.models().forEach(model -> keys.addAll(model.statistics().keySet()));
    keys.removeIf(key -> result.models().stream().allMatch(m -> Double.isNaN(m.statistic(key))));
    List<String> columns = new ArrayList<>(List.of("model", "k", "log-likelihood"));
    keys.forEach(key -> columns.add(heading(key)));
    columns.add("flags");
    List<List<Object>> rows = new ArrayList<>();
    for (FittedModel model : result.models()) {
      List<Object> row = new ArrayList<>(List.of(model.name(), model.k(), model.logLikelihood()));
      keys.forEach(key -> row.add(model.statistic(key)));
      row.add(words(model.flags()));
      rows.add(row);
    }
    if (keys.isEmpty()
        && result.models().stream()
            .allMatch(
                model -> Double.isNaN(model.logLikelihood()) && model.flags().isEmpty())) {
      rows.clear();
    }
    boolean ranked = !result.criterion().isEmpty() && rows.size() > 1;
    String title = ranked ? "Models, ranked by " + heading(result.criterion()) : "Models";
    String caption = ranked && keys.containsAll(List.of("delta", "weight"))
        ? "The best is first. Delta is the distance from it, and weight the share of support."
        : "";
    return new ResultTable("models", title, caption, columns, rows);
  }

  /** Returns every model's estimates, each with its interval, method and flags. */
  public static ResultTable estimates(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    Set<Flag> raised = new LinkedHashSet<>();
    for (FittedModel model : result.models()) {
      for (Estimate e : model.parameters()) {
        // A model's doubts belong beside each of its numbers, since rows are copied singly.
        Set<Flag> flags = new LinkedHashSet<>(e.flags());
        flags.addAll(model.flags());
        raised.addAll(flags);
        rows.add(List.of(
            model.name(),
            e.name(),
            e.value(),
            e.se(),
            e.lower(),
            e.upper(),
            e.unit(),
            e.method(),
            words(flags)));
      }
    }
    boolean intervals = result.models().stream()
        .flatMap(model -> model.parameters().stream())
        .anyMatch(e -> !e.method().isEmpty());
    String caption = (intervals
            ? "Lower and upper are the limits of the 95% interval."
            : "No errors or intervals were computed.")
        + raised.stream().sorted().map(flag -> " " + meaning(flag)).collect(Collectors.joining());
    List<String> columns = List.of(
        "model", "parameter", "estimate", "se", "lower", "upper", "unit", "method", "flags");
    return new ResultTable("estimates", "Estimates", caption, columns, rows);
  }

  /** Returns the estimates that a parametric bootstrap corrected for bias. */
  public static ResultTable corrections(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    for (FittedModel model : result.models()) {
      for (Estimate e : model.parameters()) {
        e.correction()
            .ifPresent(c -> rows.add(List.of(
                model.name(),
                e.name(),
                e.value(),
                c.bias(),
                c.value(),
                c.lower(),
                c.upper(),
                e.unit(),
                words(e.flags()))));
      }
    }
    return new ResultTable(
        "bias-corrections",
        "Estimates corrected for bias",
        "Bias is the mean of the parametric bootstrap's replicates divided by the estimate. The estimate and its 95% limits are divided by it.",
        List.of(
            "model",
            "parameter",
            "estimate",
            "bias",
            "corrected",
            "lower",
            "upper",
            "unit",
            "flags"),
        rows);
  }

  /** Returns the criterion that heads a column, if one does. */
  static Optional<Criterion> criterion(String column) {
    return Arrays.stream(Criterion.values())
        .filter(criterion -> criterion.key().equalsIgnoreCase(column))
        .findFirst();
  }

  private static String heading(String key) {
    return criterion(key).map(Criterion::toString).orElse(key);
  }

  private static String words(Set<Flag> flags) {
    return flags.stream().map(Flag::toString).collect(Collectors.joining(", "));
  }

  private static String meaning(Flag flag) {
    return switch (flag) {
      case BOUNDARY -> "Boundary: the estimate is at a limit of its range.";
      case UNIDENTIFIABLE -> "Unidentifiable: other values fit equally well.";
      case NOT_CONVERGED -> "Not-converged: no maximum was found.";
      case SEVERAL_OPTIMA -> "Several-optima: different starts gave different maxima.";
    };
  }
}

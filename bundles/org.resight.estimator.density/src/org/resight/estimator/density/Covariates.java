package org.resight.estimator.density;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Survey;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.estimator.density.internal.gam.Variable.Transform;

/**
 * Turns columns into the variables of a model. Levels, centres and scales come from one reference
 * table, so that other tables are coded alike.
 */
record Covariates(Records reference) {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final double TURN = 360;
  private static final int MOST_NAMED = 30;

  /** Returns the formula with the file's own headers, and with columns of labels as factors. */
  Formula resolve(Formula formula) {
    return formula.map(term -> {
      if (term instanceof Term.Spline spline) {
        return new Term.Spline(named(spline.variable()), spline.df());
      }
      if (term instanceof Term.Loess loess) {
        return new Term.Loess(
            loess.variables().stream().map(this::named).toList(), loess.span(), loess.stated());
      }
      Variable variable = named(term.variables().get(0));
      return new Term.Linear(
          variable.transform() == Transform.NONE && numericShare(variable) < 0.5
              ? variable.as(Transform.FACTOR)
              : variable);
    });
  }

  private Variable named(Variable variable) {
    return new Variable(column(reference, variable).header(), variable.transform());
  }

  /** Returns the share of the filled cells that are numbers; a mistyped one must not make a factor. */
  double numericShare(Variable variable) {
    Column column = column(reference, variable);
    return IntStream.range(0, column.size())
        .filter(i -> !column.isMissing(i))
        .map(i -> Double.isNaN(number(column, i)) ? 0 : 1)
        .average()
        .orElse(1);
  }

  /** Finds a variable's column by its header, or by the role that it has in the reference table. */
  Optional<Column> find(Records table, Variable variable) {
    return table
        .find(variable.column())
        .or(() -> reference.roles().stream()
            .filter(role -> hasRole(variable, role) && table.has(role))
            .map(table::column)
            .findFirst());
  }

  boolean hasRole(Variable variable, Role role) {
    return reference.has(role) && reference.column(role).header().equals(variable.column());
  }

  Column column(Records table, Variable variable) {
    return find(table, variable)
        .orElseThrow(() -> new InputException(table.source() + " has no column '"
            + variable.column() + "', which the model uses. Its columns are "
            + table.columns().stream()
                .limit(MOST_NAMED)
                .map(Column::header)
                .collect(Collectors.joining(", "))
            + "."));
  }

  /** Lists the cells of a table that cannot be used. */
  List<Problem> problems(Records table, List<Variable> variables) {
    Set<Problem> problems = new LinkedHashSet<>();
    for (Variable variable : variables) {
      Column column = column(table, variable);
      Set<String> levels = Set.copyOf(levels(variable));
      for (int i = 0; i < table.size(); i++) {
        String objection = objection(variable, column, i, levels);
        if (!objection.isEmpty()) {
          problems.add(new Problem(table.source(), table.row(i), column.header(), objection));
        }
      }
    }
    return List.copyOf(problems);
  }

  private String objection(Variable variable, Column column, int i, Set<String> levels) {
    if (column.isMissing(i)) {
      return "the model needs a value here. Fill it in.";
    }
    if (variable.isFactor()) {
      return levels.contains(column.text(i))
          ? ""
          : "'" + column.text(i) + "' does not occur in " + reference.source()
              + ", so its effect is unknown. Use a level that was surveyed.";
    }
    double value = number(column, i);
    if (Double.isNaN(value)) {
      return "'" + column.text(i) + "' is not a number. Correct it, or use "
          + variable.as(Transform.FACTOR) + ".";
    }
    return Double.isFinite(transformed(variable, value))
        ? ""
        : variable + " has no value at " + column.text(i)
            + ". Correct it, or use the plain column.";
  }

  /** Returns the variables at the rows of a table. An unknown level or a bad cell gives NaN. */
  Frame frame(Records table, List<Variable> variables) {
    Map<Variable, double[]> columns = new LinkedHashMap<>();
    Map<Variable, List<String>> levels = new LinkedHashMap<>();
    for (Variable variable : variables) {
      columns.put(variable, values(variable, column(table, variable)));
      levels.put(variable, levels(variable));
    }
    return new Frame(table.size(), columns, levels);
  }

  /** Returns a variable's values for the cells of any column. */
  double[] values(Variable variable, Column column) {
    double[] values = new double[column.size()];
    if (variable.isFactor()) {
      Map<String, Double> codes = new HashMap<>();
      levels(variable).forEach(level -> codes.put(level, (double) codes.size()));
      Arrays.setAll(values, i -> codes.getOrDefault(column.text(i), Double.NaN));
      return values;
    }
    Arrays.setAll(values, i -> number(column, i));
    if (hasRole(variable, Survey.LONGITUDE)) {
      double middle = middleLongitude();
      Arrays.setAll(values, i -> values[i] + TURN * Math.rint((middle - values[i]) / TURN));
    }
    if (variable.transform() == Transform.SCALE) {
      double[] own = values(variable.as(Transform.NONE), column(reference, variable));
      double mean = StatUtils.mean(own);
      double spread = Math.sqrt(StatUtils.variance(own));
      Arrays.setAll(values, i -> (values[i] - mean) / (spread > 0 ? spread : 1));
    }
    Arrays.setAll(values, i -> transformed(variable, values[i]));
    return values;
  }

  /** Longitudes are kept within half a turn of this, so that a survey can cross the date line. */
  private double middleLongitude() {
    double[] known = Arrays.stream(reference.numbers(Survey.LONGITUDE).values())
        .filter(Double::isFinite)
        .toArray();
    double[] eastwards = Arrays.stream(known).map(x -> x < 0 ? x + TURN : x).toArray();
    double span = StatUtils.max(known) - StatUtils.min(known);
    return span > TURN / 2 && StatUtils.max(eastwards) - StatUtils.min(eastwards) < span
        ? TURN / 2
        : span > TURN / 2 ? 0 : StatUtils.mean(known);
  }

  private List<String> levels(Variable variable) {
    return variable.isFactor() ? distinct(column(reference, variable)) : List.of();
  }

  /** Returns the distinct values of a column as text, in order. */
  static List<String> distinct(Column column) {
    if (column instanceof TextColumn labels) {
      return labels.levels();
    }
    Map<Double, String> sorted = new TreeMap<>();
    IntStream.range(0, column.size())
        .filter(i -> !column.isMissing(i))
        .forEach(i -> sorted.computeIfAbsent(number(column, i), any -> column.text(i)));
    return List.copyOf(sorted.values());
  }

  private static double transformed(Variable variable, double value) {
    return switch (variable.transform()) {
      case LOG -> Math.log(value);
      case SQRT -> Math.sqrt(value);
      default -> value;
    };
  }

  private static double number(Column column, int i) {
    if (column instanceof NumberColumn numbers) {
      return numbers.value(i);
    }
    if (column instanceof TimeColumn times) {
      return times.value(i);
    }
    String text = column.text(i);
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }
}

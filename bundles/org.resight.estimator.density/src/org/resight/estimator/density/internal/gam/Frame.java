package org.resight.estimator.density.internal.gam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The values of some variables. Nothing may change the arrays.
 *
 * @param size the number of rows
 * @param columns the values, which for a factor are indices of its levels
 * @param levels the names of each factor's levels
 */
public record Frame(int size, Map<Variable, double[]> columns, Map<Variable, List<String>> levels) {
  /** Returns the values of a variable. */
  public double[] column(Variable variable) {
    return Objects.requireNonNull(columns.get(variable));
  }

  /** Returns a factor's levels, or none for a numeric variable. */
  public List<String> levels(Variable variable) {
    return levels.getOrDefault(variable, List.of());
  }

  /** Returns the rows at these indices. */
  public Frame select(int[] rows) {
    Map<Variable, double[]> selected = new LinkedHashMap<>();
    columns.forEach((variable, values) -> selected.put(variable, pick(values, rows)));
    return new Frame(rows.length, selected, levels);
  }

  /** Returns the values at these indices. */
  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }
}

package org.resight.estimator.density.internal.gam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.data.InputException;

/**
 * A design matrix: the constant, each numeric variable standardised, and an indicator for each
 * level of a factor after its first. A row has one entry for each variable, so it is kept sparse.
 */
public final class Design {
  private static final int MOST_COLUMNS = 300;

  /** What a column holds: {@code (x - centre) / spread} of a numeric variable, or a level's indicator. */
  public record Column(String name, Variable variable, double centre, double spread) {}

  private final List<Variable> variables;
  private final List<Column> columns;
  private final int size;
  // The column of each row's entry; for a numeric variable it is the same in all.
  private final int[][] index;
  private final double[][] value;

  private Design(List<Variable> variables, List<Column> columns, Frame frame) {
    this.variables = variables;
    this.columns = columns;
    size = frame.size();
    index = new int[variables.size() + 1][size];
    value = new double[variables.size() + 1][size];
    Arrays.fill(value[0], 1);
    int first = 1;
    for (int v = 0; v < variables.size(); v++) {
      Variable variable = variables.get(v);
      double[] x = frame.column(variable);
      if (variable.isFactor()) {
        for (int i = 0; i < size; i++) {
          index[v + 1][i] = first + (int) x[i] - 1;
          value[v + 1][i] = x[i] > 0 ? 1 : 0;
        }
        first += frame.levels(variable).size() - 1;
      } else {
        Column column = columns.get(first);
        Arrays.fill(index[v + 1], first++);
        for (int i = 0; i < size; i++) {
          value[v + 1][i] = (x[i] - column.centre()) / column.spread();
        }
      }
    }
  }

  /** Returns the design of these variables. */
  public static Design of(List<Variable> variables, Frame frame) {
    List<Column> columns = new ArrayList<>(List.of(new Column("intercept", Variable.of(""), 0, 1)));
    for (Variable variable : variables) {
      if (variable.isFactor()) {
        frame.levels(variable).stream()
            .skip(1)
            .forEach(level ->
                columns.add(new Column(variable.column() + "[" + level + "]", variable, 0, 1)));
      } else {
        double[] x = frame.column(variable);
        double spread = Math.sqrt(StatUtils.populationVariance(x));
        columns.add(
            new Column(variable.toString(), variable, StatUtils.mean(x), spread > 0 ? spread : 1));
      }
    }
    if (columns.size() > MOST_COLUMNS) {
      throw new InputException("The model has " + columns.size() + " coefficients, but at most "
          + MOST_COLUMNS + " are allowed. Use factors with fewer levels.");
    }
    return new Design(List.copyOf(variables), List.copyOf(columns), frame);
  }

  /** Returns the same columns for other rows. */
  public Design on(Frame frame) {
    return new Design(variables, columns, frame);
  }

  /** Returns the constant and the columns of some of the variables, for other rows. */
  Design only(List<Variable> some, Frame frame) {
    List<Column> kept = new ArrayList<>(columns.subList(0, 1));
    some.forEach(variable ->
        columns.stream().filter(column -> column.variable().equals(variable)).forEach(kept::add));
    return new Design(some, kept, frame);
  }

  /** Returns the weights that turn standardised coefficients into a column's own. */
  public double[] contrast(int column) {
    double[] contrast = new double[columns.size()];
    if (column == 0) {
      Arrays.setAll(contrast, j -> -columns.get(j).centre() / columns.get(j).spread());
    }
    contrast[column] = 1 / columns.get(column).spread();
    return contrast;
  }

  /** Returns the columns, of which the first is the constant. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns {@code X b}. */
  public double[] times(double[] coefficients) {
    double[] product = new double[size];
    addTimes(coefficients, 1, product);
    return product;
  }

  /** Adds {@code sign × X b} to the sum. */
  void addTimes(double[] coefficients, double sign, double[] sum) {
    for (int v = 0; v < index.length; v++) {
      int[] column = index[v];
      double[] x = value[v];
      for (int i = 0; i < size; i++) {
        sum[i] += sign * coefficients[column[i]] * x[i];
      }
    }
  }

  /** Returns {@code X' w}. */
  public double[] totals(double[] weights) {
    return totals(weights, value[0]);
  }

  /** Returns {@code X' W y}. */
  double[] totals(double[] weights, double[] y) {
    double[] totals = new double[columns.size()];
    for (int v = 0; v < index.length; v++) {
      int[] column = index[v];
      double[] x = value[v];
      if (isNumeric(v)) {
        totals[column[0]] += sum(weights, y, x);
        continue;
      }
      for (int i = 0; i < size; i++) {
        totals[column[i]] += weights[i] * y[i] * x[i];
      }
    }
    return totals;
  }

  /** Returns the lower triangle of {@code X' W X}. */
  double[][] crossProducts(double[] weights) {
    double[][] products = new double[columns.size()][columns.size()];
    for (int v = 0; v < index.length; v++) {
      for (int u = 0; u <= v; u++) {
        addProducts(weights, v, u, products);
      }
    }
    return products;
  }

  private boolean isNumeric(int v) {
    return size > 0 && (v == 0 || !variables.get(v - 1).isFactor());
  }

  private static double sum(double[] a, double[] b, double[] c) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i] * c[i];
    }
    return sum;
  }

  private void addProducts(double[] weights, int v, int u, double[][] products) {
    if (isNumeric(v) && isNumeric(u)) {
      products[index[v][0]][index[u][0]] += sum(weights, value[v], value[u]);
      return;
    }
    for (int i = 0; i < size; i++) {
      products[index[v][i]][index[u][i]] += weights[i] * value[v][i] * value[u][i];
    }
  }
}

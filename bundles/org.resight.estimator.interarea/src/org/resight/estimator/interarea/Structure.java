package org.resight.estimator.interarea;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * How a model's values become dynamics. The values are each area's first population, or in
 * equilibrium their total; then the allowed moves; then any mortality.
 */
record Structure(Design design, boolean equilibrium, boolean mortal) {
  private static final double SINGULAR = 1e-13;

  Dynamics dynamics(double[] values) {
    return new Dynamics(
        design, populations(values), moves(values), mortal ? values[values.length - 1] : 0);
  }

  /** Returns the first period's populations; NaN if the moves have no one equilibrium. */
  double[] populations(double[] values) {
    if (!equilibrium) {
      return Arrays.copyOf(values, areas());
    }
    double[] totals = new double[areas()];
    Arrays.fill(totals, values[0]);
    return solve(moves(values), true, totals);
  }

  double[][] moves(double[] values) {
    double[][] moves = new double[areas()][areas()];
    IntStream.range(0, areas()).forEach(area -> moves[area][area] = 1);
    int index = firstMove();
    for (int[] move : design.moves()) {
      moves[move[0]][move[1]] = values[index];
      moves[move[0]][move[0]] -= values[index++];
    }
    return moves;
  }

  double logLikelihood(PairLikelihood likelihood, double[] values, double[] gradient) {
    Dynamics dynamics = dynamics(values);
    double[] byPresence = new double[design.cells()];
    double[][] byPopulation = new double[design.span() + 1][areas()];
    double sum = likelihood.evaluate(dynamics, byPresence, byPopulation);
    Dynamics.Slopes slopes = dynamics.reverse(byPresence, byPopulation);
    // In equilibrium the moves also set the populations: dN = N dp (I - p + 1)⁻¹.
    double[] indirect =
        equilibrium ? solve(moves(values), false, slopes.first()) : new double[areas()];
    for (int area = 0; area < areas(); area++) {
      gradient[equilibrium ? 0 : area] +=
          slopes.first()[area] * (equilibrium ? dynamics.population(0, area) / values[0] : 1);
    }
    int index = firstMove();
    for (int[] move : design.moves()) {
      int from = move[0];
      int to = move[1];
      gradient[index++] = slopes.moves()[from][to]
          - slopes.moves()[from][from]
          + dynamics.population(0, from) * (indirect[to] - indirect[from]);
    }
    if (mortal) {
      gradient[index] = slopes.mortality();
    }
    return sum;
  }

  private int areas() {
    return design.areas().size();
  }

  private int firstMove() {
    return equilibrium ? 1 : areas();
  }

  /** Solves with {@code I - p + 1} or its transpose, where 1 is all ones. */
  private double[] solve(double[][] moves, boolean transposed, double[] right) {
    double[][] matrix = new double[areas()][areas()];
    for (int i = 0; i < areas(); i++) {
      for (int j = 0; j < areas(); j++) {
        matrix[i][j] = (i == j ? 2 : 1) - (transposed ? moves[j][i] : moves[i][j]);
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), SINGULAR).getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(right)).toArray()
        : DoubleStream.generate(() -> Double.NaN).limit(areas()).toArray();
  }
}

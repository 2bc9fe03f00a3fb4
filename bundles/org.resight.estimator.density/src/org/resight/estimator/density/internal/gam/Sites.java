package org.resight.estimator.density.internal.gam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Where a smoother fits. As in R's gam, rows that agree in a single variable to six significant
 * digits are one site, while with two variables every row is a site.
 *
 * @param x the sites' first coordinate, ascending if it is the only one
 * @param y their second coordinate, or zeros
 * @param copies how many neighbours each site counts as
 * @param ofRow the site of each row
 */
record Sites(int dimensions, double[] x, double[] y, int[] copies, int[] ofRow) {
  private static final double LARGEST_OVER_RANGE = 100;

  static Sites of(List<Variable> variables, Frame frame, int[] copies) {
    double[] x = frame.column(variables.get(0));
    if (variables.size() == 2) {
      return new Sites(
          2,
          x,
          frame.column(variables.get(1)),
          copies,
          IntStream.range(0, x.length).toArray());
    }
    double[] rounded = rounded(x);
    double[] sorted = rounded.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    double[] distinct = Arrays.copyOf(sorted, count);
    int[] ofRow = new int[x.length];
    Arrays.setAll(ofRow, i -> Arrays.binarySearch(distinct, rounded[i]));
    int[] once = new int[count];
    Arrays.fill(once, 1);
    return new Sites(1, distinct, new double[count], once, ofRow);
  }

  /** Six digits would blur values that lie far from zero, such as Julian days, so those stay exact. */
  private static double[] rounded(double[] x) {
    double least = StatUtils.min(x);
    double most = StatUtils.max(x);
    boolean exact = Math.max(-least, most) > LARGEST_OVER_RANGE * (most - least);
    double[] rounded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double factor = Math.pow(10, 5 - Math.floor(Math.log10(Math.abs(x[i]))));
      // Adding zero turns -0 into 0.
      rounded[i] =
          0.0 + (exact || !Double.isFinite(factor) ? x[i] : Math.rint(x[i] * factor) / factor);
    }
    return rounded;
  }

  int count() {
    return x.length;
  }

  /** Returns the index of each site, as often as it counts. */
  int[] repeated() {
    int[] repeated = new int[Arrays.stream(copies).sum()];
    int next = 0;
    for (int site = 0; site < copies.length; site++) {
      Arrays.fill(repeated, next, next + copies[site], site);
      next += copies[site];
    }
    return repeated;
  }
}

package org.resight.estimator.density.internal.gam;

import static org.resight.estimator.density.internal.gam.SplineBasis.ORDER;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A cubic smoothing spline: {@code (B' W B + λ Ω) c = B' W z}, with λ chosen for each set of
 * weights so that the trace is the wanted degrees of freedom plus one. All matrices are banded.
 */
final class SplineSmoother implements Smoother {
  private static final int LEAST_KNOTS = 64;
  private static final int MOST_STEPS = 60;
  private static final double TRACE_TOLERANCE = 1e-6;
  private static final double LONGEST_STEP = 5;
  private static final double WIDEST_SEARCH = 45;
  // The trace of a spline falls about as the fourth root of λ.
  private static final double USUAL_SLOPE = -0.3;

  private final double origin;
  private final double range;
  private final SplineBasis basis;
  private final int size;
  private final int[] first;
  private final double[][] splines;
  private final double[][] roughness;
  private final double[][] gram;
  private final double[][] factor;
  private final double[][] inverse;
  private final double[] coefficients;
  private final double wantedTrace;
  private double logPenalty = -7;
  private double trace;

  SplineSmoother(double[] sites, double df) {
    origin = sites[0];
    range = sites[sites.length - 1] - origin;
    double[] unit = Arrays.stream(sites).map(x -> (x - origin) / range).toArray();
    basis = new SplineBasis(unit, Math.max(LEAST_KNOTS, (int) (8 * df)));
    size = basis.size();
    first = new int[unit.length];
    splines = new double[unit.length][];
    for (int i = 0; i < unit.length; i++) {
      first[i] = basis.first(unit[i]);
      splines[i] = basis.at(unit[i], first[i], 0);
    }
    roughness = basis.roughness();
    gram = new double[ORDER][size];
    // Three zeros beyond the end spare the recursions their special cases.
    factor = new double[ORDER][size + ORDER - 1];
    inverse = new double[ORDER][size + ORDER - 1];
    coefficients = new double[size + ORDER - 1];
    wantedTrace = Math.min(df + 1, size - 2.001);
  }

  @Override
  public void reweight(double[] weights) {
    for (double[] band : gram) {
      Arrays.fill(band, 0);
    }
    for (int i = 0; i < first.length; i++) {
      double[] values = splines[i];
      for (int a = 0; a < ORDER; a++) {
        double weighted = weights[i] * values[a];
        for (int b = a; b < ORDER; b++) {
          gram[b - a][first[i] + a] += weighted * values[b];
        }
      }
    }
    findPenalty(StatUtils.sum(weights));
  }

  /** A secant search from the last penalty, on scales where the trace is nearly a straight line. */
  private void findPenalty(double totalWeight) {
    double slope = USUAL_SLOPE;
    double miss = miss(totalWeight);
    for (int i = 0; i < MOST_STEPS && !(Math.abs(miss) < TRACE_TOLERANCE); i++) {
      double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -miss / slope));
      if (!(Math.abs(logPenalty + step) < WIDEST_SEARCH)) {
        return;
      }
      logPenalty += step;
      double next = miss(totalWeight);
      double secant = (next - miss) / step;
      slope = secant < 0 ? Math.max(-1, secant) : USUAL_SLOPE;
      miss = next;
    }
  }

  private double miss(double totalWeight) {
    factorise(totalWeight * Math.exp(logPenalty));
    trace = traceOfFactor();
    return Math.log(Math.max(trace - 2, TRACE_TOLERANCE) / (wantedTrace - 2));
  }

  /** {@code L D L'}, with D in band 0 and the columns of L in the others. */
  private void factorise(double penalty) {
    for (int d = 0; d < ORDER; d++) {
      for (int j = 0; j < size; j++) {
        factor[d][j] = gram[d][j] + penalty * roughness[d][j];
      }
    }
    for (int j = 0; j < size; j++) {
      for (int a = 1; a < ORDER; a++) {
        double multiplier = factor[a][j] / factor[0][j];
        for (int b = a; b < ORDER; b++) {
          factor[b - a][j + a] -= multiplier * factor[b][j];
        }
        factor[a][j] = multiplier;
      }
    }
  }

  /** Only the central bands of the inverse are needed (Hutchinson and de Hoog 1985). */
  private double traceOfFactor() {
    double sum = 0;
    for (int j = size - 1; j >= 0; j--) {
      for (int d = ORDER - 1; d >= 0; d--) {
        double entry = d == 0 ? 1 / factor[0][j] : 0;
        for (int k = 1; k < ORDER; k++) {
          entry -= factor[k][j] * inverse[Math.abs(d - k)][j + Math.min(d, k)];
        }
        inverse[d][j] = entry;
        sum += (d == 0 ? 1 : 2) * entry * gram[d][j];
      }
    }
    return sum;
  }

  @Override
  public void smooth(double[] weightedValues, double[] fitted) {
    Arrays.fill(coefficients, 0);
    for (int i = 0; i < first.length; i++) {
      for (int a = 0; a < ORDER; a++) {
        coefficients[first[i] + a] += weightedValues[i] * splines[i][a];
      }
    }
    for (int j = 0; j < size; j++) {
      for (int k = 1; k < ORDER; k++) {
        coefficients[j + k] -= factor[k][j] * coefficients[j];
      }
    }
    for (int j = size - 1; j >= 0; j--) {
      coefficients[j] /= factor[0][j];
      for (int k = 1; k < ORDER; k++) {
        coefficients[j] -= factor[k][j] * coefficients[j + k];
      }
    }
    for (int i = 0; i < first.length; i++) {
      fitted[i] = combine(first[i], splines[i]);
    }
  }

  @Override
  public double at(double x, double y) {
    double unit = (x - origin) / range;
    double inside = Math.max(0, Math.min(1, unit));
    int from = basis.first(inside);
    double value = combine(from, basis.at(inside, from, 0));
    return unit == inside
        ? value
        : value + (unit - inside) * combine(from, basis.at(inside, from, 1));
  }

  private double combine(int from, double[] values) {
    return coefficients[from] * values[0]
        + coefficients[from + 1] * values[1]
        + coefficients[from + 2] * values[2]
        + coefficients[from + 3] * values[3];
  }

  @Override
  public double trace() {
    return trace;
  }
}

package org.resight.inference;

import org.eclipse.jdt.annotation.Nullable;

/**
 * BFGS with a weak Wolfe line search, which also copes with kinks and with regions where the
 * function is undefined. Commons Math has no quasi-Newton method.
 */
final class QuasiNewton {
  private static final double FLAT_GRADIENT = 1e-6;
  private static final double NEGLIGIBLE_GAIN = 1e-9;
  private static final double LONGEST_FIRST_STEP = 1;
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double SLOPE_REDUCTION = 0.9;
  private static final int MOST_TRIALS = 40;
  private static final int MOST_IDLE_STEPS = 5;
  private static final int MANY_COORDINATES = 10;

  private record Point(double[] z, double value, double[] gradient) {}

  private final Objective objective;
  private final boolean informed;
  private double[][] inverse;
  private boolean scaled;
  private Point at;

  private QuasiNewton(Objective objective, double[] start, double @Nullable [][] inverseCurvature) {
    this.objective = objective;
    informed = inverseCurvature != null;
    scaled = informed;
    inverse = inverseCurvature != null
        ? Vectors.copy(inverseCurvature)
        : Vectors.diagonal(start.length, 1);
    at = evaluate(objective, start);
  }

  /**
   * Climbs from a start. A search that stalls with the gradient still steep is not converged.
   *
   * @param inverseCurvature the inverse of minus the Hessian at a nearby maximum, if known
   */
  static Summit maximise(
      Objective objective, double[] start, double @Nullable [][] inverseCurvature) {
    QuasiNewton search = new QuasiNewton(objective, start, inverseCurvature);
    boolean converged = Double.isFinite(search.at.value) && search.climb();
    return new Summit(search.at.z, search.at.value, converged);
  }

  private boolean climb() {
    int idle = 0;
    for (int iteration = 0;
        iteration < 500 + 20 * at.z.length && idle < MOST_IDLE_STEPS;
        iteration++) {
      double[] direction = Vectors.times(inverse, at.gradient);
      double slope = Vectors.dot(direction, at.gradient);
      double steepest = Vectors.largest(at.gradient);
      // On a sharp summit, rounding ends the rise before the gradient is flat.
      boolean spent = idle > 0
          && steepest < FLAT_GRADIENT * Math.abs(at.value)
          && slope < 10 * Objective.noise(at.value);
      if (steepest < FLAT_GRADIENT + objective.gradientNoise(at.value)
          || scaled && slope >= 0 && (spent || informed && slope < NEGLIGIBLE_GAIN)) {
        return true;
      }
      Point next = slope > 0 ? lineSearch(direction, slope) : at;
      if (next != at) {
        idle = next.value - at.value > Objective.noise(at.value) ? 0 : idle + 1;
        update(next);
      } else if (scaled) {
        inverse = Vectors.diagonal(at.z.length, 1);
        scaled = false;
      } else {
        break;
      }
    }
    return false;
  }

  /** Returns a higher point along the direction, or the present one if there is none. */
  private Point lineSearch(double[] direction, double slope) {
    double longest = LONGEST_FIRST_STEP / Vectors.largest(direction);
    double step = Math.min(1, longest);
    double shorter = 0;
    double longer = Double.POSITIVE_INFINITY;
    Point best = at;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Point point = evaluate(objective, Vectors.plus(at.z, step, direction));
      double rise = point.value - at.value;
      double slopeThere = Vectors.dot(point.gradient, direction);
      // Near the top, rounding hides the rise while the slope still shows it.
      boolean rose = rise >= SUFFICIENT_RISE * step * slope
          || Math.abs(rise) < Objective.noise(at.value)
              && Math.abs(slopeThere) < SLOPE_REDUCTION * slope;
      if (!rose) {
        longer = step;
      } else if (slopeThere < SLOPE_REDUCTION * slope || step >= longest) {
        return point;
      } else {
        shorter = step;
        best = point;
      }
      step = shorter == 0
          ? shortened(step, slope, rise)
          : Math.min(Math.min(4 * step, longest), (shorter + longer) / 2);
    }
    return best;
  }

  /** Returns the top of the parabola through what is known, kept between a tenth and a half of the step. */
  private static double shortened(double step, double slope, double rise) {
    double top = slope * step * step / (2 * (slope * step - rise));
    return Math.max(step / 10, Math.min(step / 2, top));
  }

  private void update(Point next) {
    double[] moved = Vectors.plus(next.z, -1, at.z);
    double[] change = Vectors.plus(at.gradient, -1, next.gradient);
    at = next;
    double curvature = Vectors.dot(moved, change);
    if (!(curvature > 0)) {
      return;
    }
    if (!scaled) {
      inverse = Vectors.diagonal(moved.length, curvature / Vectors.dot(change, change));
      scaled = true;
    } else if (!informed && moved.length >= MANY_COORDINATES) {
      enlarge(curvature / Vectors.dot(change, Vectors.times(inverse, change)));
    }
    double[] predicted = Vectors.times(inverse, change);
    double weight = (1 + Vectors.dot(change, predicted) / curvature) / curvature;
    for (int i = 0; i < moved.length; i++) {
      double ofMoved = weight * moved[i] - predicted[i] / curvature;
      double ofPredicted = moved[i] / curvature;
      double[] row = inverse[i];
      for (int j = 0; j < moved.length; j++) {
        row[j] += ofMoved * moved[j] - ofPredicted * predicted[j];
      }
    }
  }

  /**
   * The first step sizes the inverse by the sharpest direction, and BFGS mends too small an inverse
   * only one direction at a time. Scaling all of it up (Al-Baali's rule) saves most of those steps.
   */
  private void enlarge(double factor) {
    if (factor > 1 && Double.isFinite(factor)) {
      for (double[] row : inverse) {
        for (int j = 0; j < row.length; j++) {
          row[j] *= factor;
        }
      }
    }
  }

  private static Point evaluate(Objective objective, double[] z) {
    double[] gradient = new double[z.length];
    return new Point(z, objective.valueAndGradient(z, gradient), gradient);
  }
}

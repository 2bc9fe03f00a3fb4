package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.estimator.density.internal.gam.Variable;

/** Finds the rows that lie outside what was surveyed: a variable's range, or the convex hull of a surface's two. */
final class Extrapolation {
  private static final double TOLERANCE = 1e-9;

  private Extrapolation() {}

  static boolean[] of(List<Term> terms, Frame surveyed, Frame other) {
    boolean[] outside = new boolean[other.size()];
    for (Term term : terms) {
      List<double[]> known = new ArrayList<>();
      List<double[]> wanted = new ArrayList<>();
      for (Variable variable : term.variables()) {
        double least = StatUtils.min(surveyed.column(variable));
        double range =
            Math.max(Double.MIN_NORMAL, StatUtils.max(surveyed.column(variable)) - least);
        known.add(Arrays.stream(surveyed.column(variable))
            .map(x -> (x - least) / range)
            .toArray());
        wanted.add(
            Arrays.stream(other.column(variable)).map(x -> (x - least) / range).toArray());
      }
      List<Vector2D> hull = known.size() == 2 ? hull(known.get(0), known.get(1)) : List.of();
      for (int i = 0; i < outside.length; i++) {
        for (double[] unit : wanted) {
          outside[i] |= unit[i] < -TOLERANCE || unit[i] > 1 + TOLERANCE;
        }
        outside[i] |=
            !hull.isEmpty() && isOutside(hull, wanted.get(0)[i], wanted.get(1)[i]);
      }
    }
    return outside;
  }

  private static List<Vector2D> hull(double[] x, double[] y) {
    // Rounding keeps the library's comparison with a tolerance a true ordering.
    return List.copyOf(new MonotoneChain(false, 1e-15)
        .findHullVertices(IntStream.range(0, x.length)
            .mapToObj(
                i -> new Vector2D(Math.rint(x[i] * 1e12) / 1e12, Math.rint(y[i] * 1e12) / 1e12))
            .distinct()
            .toList()));
  }

  /** The hull runs anticlockwise, so a point outside is to the right of some edge. */
  private static boolean isOutside(List<Vector2D> hull, double x, double y) {
    Vector2D from = hull.get(hull.size() - 1);
    for (Vector2D to : hull) {
      double left = (to.getX() - from.getX()) * (y - from.getY())
          - (to.getY() - from.getY()) * (x - from.getX());
      if (left < -TOLERANCE) {
        return true;
      }
      from = to;
    }
    return false;
  }
}

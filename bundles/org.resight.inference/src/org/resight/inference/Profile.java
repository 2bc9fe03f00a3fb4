package org.resight.inference;

/**
 * One profile-likelihood limit: where the log-likelihood, maximised over everything else, has
 * fallen by 1.92.
 *
 * <p>The quantity is held near a target by a quadratic penalty. Wherever the penalised search ends
 * lies exactly on the profile, so one method serves parameters, shares and derived quantities.
 */
final class Profile implements Objective {
  private static final double STIFFNESS = 2500;
  private static final double WIDEST = 0.5;
  private static final double PRECISION = 1e-4;
  private static final double REACH = 12;
  private static final int MOST_STEPS = 40;

  /** A point of the profile, with the signed root of twice its drop, which is nearly linear in the target. */
  private record Point(double target, double[] z, double root) {}

  private final Fit fit;
  private final Surface surface;
  private final int quantity;
  private final Scale scale;
  private final double width;
  private final double[][] inverse;
  private double target;

  private Profile(Fit fit, int quantity) {
    this.fit = fit;
    this.quantity = quantity;
    surface = fit.surface();
    scale = scaleOf(fit, quantity);
    inverse = Vectors.copy(fit.diagnosis().inverseCurvature());
    double[] gradient =
        Surface.differences(this::held, surface.awayFromFolds(fit.warmStart(), Climb.CLEARANCE));
    double[] moved = Vectors.times(inverse, gradient);
    double variance = Vectors.dot(gradient, moved);
    width = variance > 0 ? Math.min(WIDEST, Math.sqrt(variance)) : WIDEST;
    for (int i = 0; i < inverse.length && variance > 0; i++) {
      inverse[i] =
          Vectors.plus(inverse[i], -moved[i] / (variance + width * width / STIFFNESS), moved);
    }
  }

  /** Returns the lower or upper limit of the quantity at an index of {@link Model#quantities}, or NaN. */
  static double limit(Fit fit, int quantity, boolean upper) {
    Range range = fit.model().quantities().get(quantity).range();
    return new Profile(fit, quantity).search(upper ? range.upper() : range.lower());
  }

  private double search(double limit) {
    double start = held(fit.summit().z());
    double end = scale.working(limit);
    if (quantity >= surface.size() && scale.range().shape() == Range.Shape.POSITIVE) {
      // A derived size is infinite on a fold of some parameter, beside which it cannot be
      // differentiated. So the search keeps within reach, and what lies beyond is the limit.
      double reach = Math.abs(start) < scale.far() ? Math.max(REACH, Math.abs(start) + 1) : REACH;
      start = Math.max(-reach, Math.min(reach, start));
      end = Math.copySign(reach, end);
    }
    Point inside = new Point(start, fit.warmStart(), 0);
    double step = Math.copySign(2 * width, end - inside.target);
    int steps = 0;
    for (; steps < MOST_STEPS && inside.target != end; steps++) {
      Point next = solve(
          Math.abs(end - inside.target) < Math.abs(step) ? end : inside.target + step, inside);
      if (next.root > Intervals.NORMAL_QUANTILE) {
        return refine(inside, next);
      }
      inside = next;
      step *= 1.5;
    }
    // The parameters' own limits may hold a derived quantity well short of its range's.
    boolean heldBack =
        quantity >= surface.size() && steps > 0 && Math.abs(held(inside.z) - end) > 1;
    return heldBack ? natural(inside.z) : limit;
  }

  private double refine(Point near, Point far) {
    Point inside = near;
    Point outside = far;
    for (int i = 0;
        i < MOST_STEPS && Math.abs(outside.target - inside.target) > PRECISION * width;
        i++) {
      double linear = (Intervals.NORMAL_QUANTILE - inside.root) / (outside.root - inside.root);
      double fraction = i % 3 == 2 || linear == 0 ? 0.5 : linear;
      Point next = solve(inside.target + fraction * (outside.target - inside.target), inside);
      if (next.root > Intervals.NORMAL_QUANTILE + PRECISION) {
        outside = next;
      } else if (next.root < Intervals.NORMAL_QUANTILE - PRECISION) {
        inside = next;
      } else {
        return natural(next.z);
      }
    }
    return Double.isFinite(outside.root) ? natural(outside.z) : Double.NaN;
  }

  private Point solve(double newTarget, Point from) {
    target = newTarget;
    Summit summit = Climb.from(surface, this, from.z, inverse);
    return new Point(
        newTarget,
        summit.z(),
        Math.sqrt(2 * Math.max(0, fit.logLikelihood() - surface.value(summit.z()))));
  }

  @Override
  public double value(double[] z) {
    return surface.value(z) - penalty(held(z));
  }

  @Override
  public double valueAndGradient(double[] z, double[] gradient) {
    double held = held(z);
    double value = surface.valueAndGradient(z, gradient) - penalty(held);
    double[] slope = Surface.differences(this::held, z);
    for (int i = 0; i < z.length; i++) {
      gradient[i] -= STIFFNESS * (held - target) / (width * width) * slope[i];
    }
    return Double.isFinite(value + Vectors.largest(gradient)) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double gradientNoise(double value) {
    return 1e-4 + surface.gradientNoise(value);
  }

  private double penalty(double held) {
    return STIFFNESS / 2 * Math.pow((held - target) / width, 2);
  }

  private double natural(double[] z) {
    return surface.model().evaluate(quantity, surface.natural(z));
  }

  private double held(double[] z) {
    return scale.working(natural(z));
  }

  /** A derived quantity has no declared scale, so it takes one from its value at the declared start. */
  private static Scale scaleOf(Fit fit, int quantity) {
    Surface surface = fit.surface();
    if (quantity < surface.size()) {
      return surface.scale(quantity);
    }
    Range range = fit.model().quantities().get(quantity).range();
    double typical = fit.model().evaluate(quantity, surface.natural(surface.declaredStart()));
    double start = range.isLimit(typical) ? range.clamp(Math.max(0, range.lower()) + 1) : typical;
    return new Scale(range, start, Math.max(1, Math.abs(start)));
  }
}

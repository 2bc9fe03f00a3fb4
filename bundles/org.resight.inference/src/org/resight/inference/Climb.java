package org.resight.inference;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** One local search: the quasi-Newton climb, its escapes from false summits, and the limits it ends on. */
final class Climb {
  /** How far from a fold a search starts. */
  static final double CLEARANCE = 0.01;

  private static final double ON_FOLD = 1e-3;
  private static final double NEAR_FOLD = 0.05;
  private static final double FAR_OUT = 3;
  private static final double WORTHWHILE_GAIN = 1e-5;
  private static final int MOST_ROUNDS = 5;
  private static final double[] PROBES = {1e-2, -1e-2, 1e-3, -1e-3, 1e-4, -1e-4};

  private Climb() {}

  /** Maximises {@code objective}, which has the coordinates of {@code surface}. */
  static Summit from(
      Surface surface,
      Objective objective,
      double[] start,
      double @Nullable [][] inverseCurvature) {
    Summit summit =
        QuasiNewton.maximise(objective, surface.awayFromFolds(start, CLEARANCE), inverseCurvature);
    for (int round = 0; round < MOST_ROUNDS && Double.isFinite(summit.value()); round++) {
      double[] onward = summit.converged()
          ? offFolds(surface, objective, summit)
          : higherNeighbour(objective, summit);
      Summit next =
          QuasiNewton.maximise(objective, onward, summit.converged() ? inverseCurvature : null);
      if (!(next.value() > summit.value() + summit.tolerance())) {
        // A stall with nothing higher around it is a kink or the limit of precision.
        return new Summit(summit.z(), summit.value(), true);
      }
      boolean crept = next.value() - summit.value() < WORTHWHILE_GAIN;
      summit = new Summit(next.z(), next.value(), next.converged() || crept);
    }
    return summit;
  }

  /** Moves each coordinate that is on its way to a limit onto it, where that costs no likelihood. */
  static Summit settle(Surface surface, Summit summit) {
    double[] z = summit.z().clone();
    double floor = summit.value() - summit.tolerance();
    double[] folded = new double[z.length];
    Arrays.setAll(
        folded,
        i -> Math.abs(z[i] - surface.scale(i).fold(z[i])) < ON_FOLD
            ? surface.scale(i).fold(z[i])
            : z[i]);
    double[] settled = !Arrays.equals(folded, z) && surface.value(folded) >= floor ? folded : z;
    for (int i = 0; i < z.length; i++) {
      double limit = limitNear(surface.scale(i), settled[i]);
      if (limit != settled[i] && surface.value(Vectors.with(settled, i, limit)) >= floor) {
        settled[i] = limit;
      }
    }
    return new Summit(settled, summit.value(), summit.converged());
  }

  /** Tells whether a coordinate is on a fold or at a far end. */
  static boolean isPinned(Scale scale, double z) {
    return Math.abs(z - scale.fold(z)) < 1e-9 || Math.abs(z) >= scale.far();
  }

  private static double limitNear(Scale scale, double z) {
    if (Math.abs(z - scale.fold(z)) < NEAR_FOLD) {
      return scale.fold(z);
    }
    return Math.abs(z) > FAR_OUT && Double.isFinite(scale.far())
        ? Math.copySign(scale.far(), z)
        : z;
  }

  /** A fold is level even where the likelihood rises away from it; returns a start off those folds. */
  private static double[] offFolds(Surface surface, Objective objective, Summit summit) {
    double[] z = summit.z();
    double[] beside = surface.awayFromFolds(z, ON_FOLD);
    double[] gradient = new double[z.length];
    if (Arrays.equals(beside, z)
        || !Double.isFinite(objective.valueAndGradient(beside, gradient))) {
      return z;
    }
    double[] onward = z.clone();
    for (int i = 0; i < z.length; i++) {
      double outwards = Math.signum(beside[i] - z[i]) * gradient[i];
      if (outwards > 1e-7 + objective.gradientNoise(summit.value())) {
        onward[i] = surface.scale(i).awayFromFold(z[i], NEAR_FOLD);
      }
    }
    return onward;
  }

  private static double[] higherNeighbour(Objective objective, Summit summit) {
    double[] best = summit.z();
    double highest = summit.value();
    for (int i = 0; i < best.length; i++) {
      for (double step : PROBES) {
        double[] probe = Vectors.with(best, i, best[i] + step);
        double value = objective.value(probe);
        if (value > highest + summit.tolerance()) {
          best = probe;
          highest = value;
          break;
        }
      }
    }
    return best;
  }
}

package org.resight.inference;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** A model's log-likelihood as a function of unbounded working coordinates. */
final class Surface implements Objective {
  private static final double STEP = 1e-5;
  private static final int GRADIENT_CHECKS = 3;
  private static final int GRADIENT_ATTEMPTS = 100;

  private final Model model;
  private final Scale[] scales;
  private final Workers workers;

  /** Takes the coordinates from {@code scaling}, so that a replicate shares those of its original. */
  Surface(Model model, Model scaling, Workers workers) {
    this.model = model;
    this.workers = workers;
    scales = scaling.parameters().stream().map(Scale::of).toArray(Scale[]::new);
  }

  Model model() {
    return model;
  }

  Workers workers() {
    return workers;
  }

  int size() {
    return scales.length;
  }

  Scale scale(int index) {
    return scales[index];
  }

  /** Each of a group of shares takes its coordinate's fraction of what the earlier ones left. */
  double[] natural(double[] z) {
    double[] values = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      values[i] = scales[i].natural(z[i]);
    }
    for (int[] group : model.shares()) {
      double left = 1;
      for (int i : group) {
        values[i] *= left;
        left -= values[i];
      }
    }
    return values;
  }

  double[] working(double[] values) {
    double[] z = values.clone();
    for (int[] group : model.shares()) {
      double left = 1;
      for (int i : group) {
        z[i] = left > 0 ? values[i] / left : 0;
        left -= values[i];
      }
    }
    Arrays.setAll(z, i -> scales[i].working(z[i]));
    return z;
  }

  double[] declaredStart() {
    return working(Arrays.stream(scales).mapToDouble(Scale::start).toArray());
  }

  double[] randomStart(RandomStream random) {
    double[] values =
        Arrays.stream(scales).mapToDouble(scale -> scale.draw(random)).toArray();
    for (int[] group : model.shares()) {
      double rest = 1 - Arrays.stream(group).mapToDouble(i -> scales[i].start()).sum();
      double total = rest + Arrays.stream(group).mapToDouble(i -> values[i]).sum();
      Arrays.stream(group).forEach(i -> values[i] /= total);
    }
    return working(values);
  }

  /** Returns z with no coordinate nearer to a fold than this; on a fold the gradient is always zero. */
  double[] awayFromFolds(double[] z, double distance) {
    double[] moved = new double[z.length];
    Arrays.setAll(moved, i -> scales[i].awayFromFold(z[i], distance));
    return moved;
  }

  @Override
  public double value(double[] z) {
    workers.checkCancelled();
    double value = model.likelihood().logLikelihood(natural(z));
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double valueAndGradient(double[] z, double[] gradient) {
    double value;
    if (model.likelihood() instanceof Likelihood.WithGradient analytic) {
      workers.checkCancelled();
      Arrays.fill(gradient, 0);
      value = analytic.logLikelihood(natural(z), gradient);
      chainRule(z, gradient);
    } else {
      value = value(z);
      if (Double.isFinite(value)) {
        System.arraycopy(differences(this::value, z), 0, gradient, 0, z.length);
      }
    }
    return Double.isFinite(value + Vectors.largest(gradient)) ? value : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double gradientNoise(double value) {
    return Math.abs(value) * (model.likelihood() instanceof Likelihood.WithGradient ? 1e-11 : 1e-9);
  }

  /** Returns central differences, or one-sided ones beside a region where the function is undefined. */
  static double[] differences(ToDoubleFunction<double[]> function, double[] z) {
    double[] gradient = new double[z.length];
    double[] moved = z.clone();
    for (int i = 0; i < z.length; i++) {
      moved[i] = z[i] + STEP;
      double up = function.applyAsDouble(moved);
      moved[i] = z[i] - STEP;
      double down = function.applyAsDouble(moved);
      moved[i] = z[i];
      if (Double.isFinite(up) && Double.isFinite(down)) {
        gradient[i] = (up - down) / (2 * STEP);
      } else {
        double centre = function.applyAsDouble(z);
        gradient[i] = (Double.isFinite(up) ? up - centre : centre - down) / STEP;
      }
    }
    return gradient;
  }

  double gradientError(RandomStream random) {
    double worst = 0;
    int checked = 0;
    for (int attempt = 0; attempt < GRADIENT_ATTEMPTS && checked < GRADIENT_CHECKS; attempt++) {
      double[] z = randomStart(random);
      double[] gradient = new double[z.length];
      double value = valueAndGradient(z, gradient);
      if (Double.isFinite(value)) {
        checked++;
        double[] expected = differences(this::value, z);
        for (int i = 0; i < z.length; i++) {
          double size = Math.abs(expected[i]) + 1e-4 * (1 + Math.abs(value));
          worst = Math.max(worst, Math.abs(gradient[i] - expected[i]) / size);
        }
      }
    }
    return checked > 0 ? worst : Double.POSITIVE_INFINITY;
  }

  private void chainRule(double[] z, double[] gradient) {
    for (int[] group : model.shares()) {
      double byLeft = 0;
      for (int j = group.length - 1; j >= 0; j--) {
        int i = group[j];
        gradient[i] -= byLeft;
        byLeft += gradient[i] * scales[i].natural(z[i]);
      }
      double left = 1;
      for (int i : group) {
        gradient[i] *= left;
        left -= left * scales[i].natural(z[i]);
      }
    }
    for (int i = 0; i < z.length; i++) {
      gradient[i] *= scales[i].slope(z[i]);
    }
  }
}

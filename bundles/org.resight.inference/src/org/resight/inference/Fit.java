package org.resight.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A model at its maximum likelihood. */
public final class Fit {
  private static final double ROUNDING = 1e-12;
  private static final double RIVAL = 10;
  private static final int MOST_RIVALS = 2;

  private final Surface surface;
  private final Summit summit;
  private final List<Summit> reached;
  private final double[] values;
  private @Nullable Diagnosis diagnosis;

  Fit(Surface surface, Summit summit, List<Summit> reached) {
    this.surface = surface;
    this.summit = summit;
    this.reached = List.copyOf(reached);
    values = surface.natural(summit.z());
  }

  /**
   * Fits one model from several seeded starts.
   *
   * @throws org.resight.data.InputException if the data are impossible at every start
   */
  public static Fit of(Model model, Workers workers) {
    return new Multistart(workers).fit(model);
  }

  /**
   * Fits the same model to resampled data. It starts from this maximum and from any that nearly
   * matched it, and so is much faster than {@link #of}.
   */
  public Fit refit(Model resampled) {
    if (!names(resampled).equals(names(model()))) {
      throw new IllegalArgumentException(
          "The resampled data give model " + model().name() + " other parameters.");
    }
    Surface other = new Surface(resampled, model(), surface.workers());
    Summit best = Climb.from(other, other, warmStart(), diagnosis().inverseCurvature());
    for (double[] start : furtherStarts()) {
      Summit rival = Climb.from(other, other, start, null);
      best = rival.value() > best.value() + rival.tolerance() ? rival : best;
    }
    return best.converged()
        ? new Fit(other, Climb.settle(other, best), List.of(best))
        : of(resampled, surface.workers());
  }

  /** Returns the model. */
  public Model model() {
    return surface.model();
  }

  /** Returns the maximum of the log-likelihood. */
  public double logLikelihood() {
    return summit.value();
  }

  /** Tells whether the search ended at a maximum. */
  public boolean converged() {
    return summit.converged();
  }

  /**
   * Returns the parameters as the likelihood takes them, for predictions. One that ran off to a
   * limit that it cannot take is merely very large or small here.
   */
  public double[] values() {
    return values.clone();
  }

  /** Returns the estimate of a parameter or derived quantity. */
  public double value(String name) {
    return reported(summit)[indexOf(name)];
  }

  /** Returns the parameters and derived quantities with their flags, but without intervals. */
  public List<Estimate> estimates() {
    double[] reported = reported(summit);
    List<Estimate> estimates = new ArrayList<>();
    for (Quantity quantity : model().quantities()) {
      int index = estimates.size();
      Set<Flag> flags = EnumSet.noneOf(Flag.class);
      if (quantity.range().isLimit(reported[index])) {
        flags.add(Flag.BOUNDARY);
      }
      if (diagnosis().isUnidentifiable(index)) {
        flags.add(Flag.UNIDENTIFIABLE);
      }
      estimates.add(
          Estimate.of(quantity.name(), quantity.unit(), reported[index]).withFlags(flags));
    }
    return estimates;
  }

  /**
   * Returns the covariance of two quantities from the inverse Hessian, with parameters at a
   * boundary held there. It is NaN if either is at a boundary, on a corner of the likelihood or
   * unidentifiable.
   */
  public double covariance(String first, String second) {
    return diagnosis().covariance(indexOf(first), indexOf(second));
  }

  /** Returns the correlation that {@link #covariance} implies. */
  public double correlation(String first, String second) {
    return covariance(first, second)
        / Math.sqrt(covariance(first, first) * covariance(second, second));
  }

  /** Returns the {@link #correlation} of every two parameters, far faster than one call for each. */
  public double[][] correlations() {
    return diagnosis().correlations(values.length);
  }

  Surface surface() {
    return surface;
  }

  Summit summit() {
    return summit;
  }

  /** Returns where each start ended. */
  List<Summit> reached() {
    return reached;
  }

  /** Returns the lower maxima that starts converged to, highest first. */
  List<Summit> lowerOptima() {
    List<Summit> lower = new ArrayList<>();
    double last = summit.value();
    for (Summit other : reached.stream()
        .sorted(Comparator.comparingDouble(Summit::value).reversed())
        .toList()) {
      if (other.converged() && other.value() < last - Multistart.DISTINCT) {
        lower.add(other);
        last = other.value();
      }
    }
    return lower;
  }

  synchronized Diagnosis diagnosis() {
    Diagnosis known = diagnosis;
    if (known == null) {
      known = new Diagnosis(this);
      diagnosis = known;
    }
    return known;
  }

  /** Returns every quantity at a summit, with limits in place of the far values that stand for them. */
  double[] reported(Summit at) {
    double[] parameters = surface.natural(at.z());
    double[] limits = parameters.clone();
    for (int i = 0; i < limits.length; i++) {
      if (Math.abs(at.z()[i]) >= surface.scale(i).far()) {
        limits[i] = surface.scale(i).limit(at.z()[i]);
      }
    }
    double[] reported = new double[model().quantities().size()];
    Arrays.setAll(reported, i -> {
      double value = model().evaluate(i, limits);
      return tidied(
          model().quantities().get(i).range(),
          Double.isNaN(value) ? model().evaluate(i, parameters) : value);
    });
    return reported;
  }

  /** Returns the summit, brought in from any far end, where a search could not move. */
  double[] warmStart() {
    double[] z = summit.z().clone();
    double[] declared = surface.declaredStart();
    Arrays.setAll(
        z, i -> Math.abs(z[i]) >= surface.scale(i).far() ? declared[i] + Math.signum(z[i]) : z[i]);
    return z;
  }

  private List<double[]> furtherStarts() {
    List<double[]> starts = new ArrayList<>();
    lowerOptima().stream()
        .filter(other -> other.value() > summit.value() - RIVAL)
        .limit(MOST_RIVALS)
        .forEach(other -> starts.add(other.z()));
    if (diagnosis().hasUnidentifiable()) {
      starts.add(surface.declaredStart());
    }
    return starts;
  }

  /** One minus a sum of shares can miss its limit by a rounding error. */
  private static double tidied(Range range, double value) {
    if (range.shape() != Range.Shape.BETWEEN) {
      return value;
    }
    double rounding = ROUNDING * (range.upper() - range.lower());
    if (value < range.lower() + rounding) {
      return range.lower();
    }
    return value > range.upper() - rounding ? range.upper() : value;
  }

  private int indexOf(String name) {
    int index = names(model()).indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("Model " + model().name() + " has no quantity " + name);
    }
    return index;
  }

  private static List<String> names(Model model) {
    return model.quantities().stream().map(Quantity::name).toList();
  }
}

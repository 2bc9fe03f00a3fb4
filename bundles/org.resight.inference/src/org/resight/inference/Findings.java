package org.resight.inference;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What an {@link Inference} found. */
public final class Findings {
  private final List<FittedModel> models;
  private final Map<String, Fit> fits;
  private final List<Estimate> statistics;
  private final Criterion criterion;
  private final double dispersion;
  private final List<String> warnings;

  Findings(
      List<FittedModel> models,
      Map<String, Fit> fits,
      List<Estimate> statistics,
      Criterion criterion,
      double dispersion,
      List<String> warnings) {
    this.models = List.copyOf(models);
    this.fits = Collections.unmodifiableMap(fits);
    this.statistics = List.copyOf(statistics);
    this.criterion = criterion;
    this.dispersion = dispersion;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the models with their estimates and intervals, best first. */
  public List<FittedModel> models() {
    return models;
  }

  /** Returns the fits by name, in the order in which the models were given. */
  public Map<String, Fit> fits() {
    return fits;
  }

  /** Returns the fit of one of {@link #models}. */
  public Fit fit(FittedModel model) {
    return Objects.requireNonNull(fits.get(model.name()));
  }

  /** Returns the fit of the best model. */
  public Fit best() {
    return fit(models.get(0));
  }

  /** Returns the further statistics in their given order, with errors if they were resampled. */
  public List<Estimate> statistics() {
    return statistics;
  }

  /** Returns the criterion that ranked the models. */
  public Criterion criterion() {
    return criterion;
  }

  /** Returns the variance inflation used for QAIC, or NaN. */
  public double dispersion() {
    return dispersion;
  }

  /** Returns what the user must know before trusting the numbers. */
  public List<String> warnings() {
    return warnings;
  }

  Findings with(
      List<FittedModel> newModels, List<Estimate> newStatistics, List<String> moreWarnings) {
    return new Findings(
        newModels,
        fits,
        newStatistics,
        criterion,
        dispersion,
        Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
  }
}

package org.resight.inference;

import java.util.ArrayList;
import java.util.List;

/** Hessian and profile intervals. */
final class LikelihoodIntervals {
  private LikelihoodIntervals() {}

  static Findings add(Findings plain, boolean profile, Workers workers) {
    List<FittedModel> models = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (FittedModel model : plain.models()) {
      Fit fit = plain.fit(model);
      if (!profile) {
        Cautions.ofCorner(fit).ifPresent(warnings::add);
      }
      String stage = (profile ? "Profiling " : "Finding the errors of ") + model.name();
      models.add(model.withParameters(workers.map(
          stage,
          model.parameters().size(),
          i -> interval(fit, i, model.parameters().get(i), profile))));
    }
    return plain.with(models, plain.statistics(), warnings);
  }

  private static Estimate interval(Fit fit, int index, Estimate estimate, boolean profile) {
    double se = Math.sqrt(fit.diagnosis().covariance(index, index));
    if (profile && !estimate.flags().contains(Flag.UNIDENTIFIABLE)) {
      return estimate.withInterval(
          se,
          Profile.limit(fit, index, false),
          Profile.limit(fit, index, true),
          "profile likelihood");
    }
    return Intervals.wald(estimate, fit.model().quantities().get(index).range(), se, "Hessian");
  }
}

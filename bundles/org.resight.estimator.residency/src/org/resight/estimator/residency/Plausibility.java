package org.resight.estimator.residency;

import org.resight.api.Result;
import org.resight.inference.Findings;
import org.resight.inference.FittedModel;

/** Warns of estimates that the optimiser is content with but the data cannot support. */
final class Plausibility {
  private static final int FEW_REIDENTIFICATIONS = 20;

  private Plausibility() {}

  static void warn(Result.Builder result, Design design, LagCounts counts, Findings findings) {
    if (counts.reidentifications() < FEW_REIDENTIFICATIONS) {
      result.warning("There are only " + Math.round(counts.reidentifications())
          + " re-identifications, too few to trust any of these estimates.");
    }
    double shortest = design.time(counts.lags()[0]);
    for (FittedModel model : findings.models()) {
      if (model
          .parameter(Residence.INSIDE)
          .filter(stay -> stay.flags().isEmpty() && stay.value() < shortest)
          .isPresent()) {
        result.warning(
            "Model " + model.name() + ": " + Residence.INSIDE
                + " is shorter than the shortest lag, so it and N are extrapolated from beyond the data.");
      }
    }
    findings.models().stream()
        .findFirst()
        .filter(best -> !design.trend()
            && findings.fit(best).value(Residence.POPULATION) < 0.99 * counts.largestSet())
        .ifPresent(
            best -> result.warning(
                "Model " + best.name() + " puts N below the " + counts.largestSet()
                    + " animals identified in a single period. Some animals are probably easier to identify than others, or the population varies, and N is too low."));
  }
}

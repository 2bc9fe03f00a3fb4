package org.resight.estimator.density;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.resight.data.NumberColumn;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Counts;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.inference.Workers;

/** The groups seen on each segment, and the area that was effectively searched for them. */
final class Encounters {
  private final Sample whole;
  private final Covariates covariates;
  private final UnaryOperator<double[]> relativeWidths;
  private final Counts observed;
  private final Workers workers;

  Encounters(Sample whole, DetectionFunction detection, Workers workers) {
    this.whole = whole;
    this.workers = workers;
    covariates = new Covariates(whole.survey().segments());
    relativeWidths = whole.detectability().onSegments();
    observed = counts(whole, detection);
  }

  Covariates covariates() {
    return covariates;
  }

  int size() {
    return observed.observed().length;
  }

  Gam fit(Formula formula) {
    return Gam.fit(
        formula,
        covariates.frame(covariates.reference(), formula.variables()),
        observed,
        workers::checkCancelled);
  }

  /** Refits to a resample, or throws if that cannot stand for the same model. */
  Gam refit(Gam fitted, Sample sample, DetectionFunction detection) {
    Gam refitted = fitted.refit(counts(sample, detection), workers::checkCancelled);
    DensityOptions.require(refitted.converged(), "The encounter model did not converge.");
    DensityOptions.require(
        refitted.rank() >= fitted.rank(),
        "The transects drawn lack a level of a factor, or cannot separate two terms.");
    return refitted;
  }

  /** Returns the number of segments whose detection covariates are unknown. */
  long withAverageWidth() {
    return Arrays.stream(relativeWidths.apply(whole.effects()))
        .filter(Double::isNaN)
        .count();
  }

  private Counts counts(Sample sample, DetectionFunction detection) {
    SurveyData survey = sample.survey();
    NumberColumn effort = survey.segments().numbers(Survey.EFFORT);
    double[] seen = new double[effort.size()];
    for (int i = 0; i < sample.weights().length; i++) {
      seen[survey.segmentOf()[i]] += Math.signum(sample.weights()[i]);
    }
    // Wide strips give more sightings, so the mean over segments is harmonic over sightings.
    double average = sample.mean(sample.widths());
    double esw = detection.esw();
    double[] offset = relativeWidths.apply(sample.effects());
    int[] copies = new int[seen.length];
    for (int k = 0; k < seen.length; k++) {
      offset[k] = Math.log(
          survey.strip(effort.value(k), esw * (Double.isNaN(offset[k]) ? average : offset[k])));
      copies[k] = sample.copies()[survey.transects().ofSegment()[k]];
    }
    return new Counts(seen, offset, copies);
  }
}

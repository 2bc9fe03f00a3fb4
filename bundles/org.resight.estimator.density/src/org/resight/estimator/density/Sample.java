package org.resight.estimator.density;

import java.util.Arrays;
import java.util.Optional;
import org.resight.data.Numbers;

/**
 * A survey with each transect counted so many times. The whole survey counts each once.
 *
 * @param copies how often each transect counts
 * @param effects the coefficients of the detection covariates
 * @param widths the relative width searched at each sighting
 * @param adjusted each sighting's distance at average conditions
 * @param weights how often each sighting counts, which is 0 beyond the truncation
 */
record Sample(
    SurveyData survey,
    Detectability detectability,
    double truncation,
    int[] copies,
    double[] effects,
    double[] widths,
    double[] adjusted,
    double[] weights,
    Distances distances) {
  static final int FEWEST_SIGHTINGS = 3;

  static Sample whole(SurveyData survey, Detectability detectability, Optional<Double> truncation) {
    int[] once = new int[survey.transects().count()];
    Arrays.fill(once, 1);
    double limit = truncation.orElseGet(() ->
        of(survey, detectability, Double.POSITIVE_INFINITY, once).distances().largest());
    return of(survey, detectability, limit, once);
  }

  Sample resampled(int[] transectCopies) {
    return of(survey, detectability, truncation, transectCopies);
  }

  private static Sample of(
      SurveyData survey, Detectability detectability, double truncation, int[] copies) {
    double[] adjusted = survey.distances();
    double[] weights = new double[adjusted.length];
    Arrays.setAll(weights, i -> copies[survey.transectOf(i)]);
    double[] effects = detectability.effects(weights);
    double[] widths = detectability.widths(effects);
    Arrays.setAll(adjusted, i -> adjusted[i] / widths[i]);
    Arrays.setAll(weights, i -> adjusted[i] <= truncation ? weights[i] : 0);
    Distances distances = Distances.of(adjusted, weights);
    DensityOptions.require(
        distances.total() >= FEWEST_SIGHTINGS && distances.values().length > 1,
        "A detection function needs at least " + FEWEST_SIGHTINGS
            + " sightings within the truncation, not all at one distance, but there are "
            + Numbers.exact(distances.total()) + " at " + distances.values().length
            + " distinct distances. Check the distances and " + DensityOptions.TRUNCATION + ".");
    return new Sample(
        survey, detectability, truncation, copies, effects, widths, adjusted, weights, distances);
  }

  /** Returns the mean of a value of each sighting, weighting up those made where less was searched. */
  double mean(double[] values) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[i] / widths[i];
      total += weights[i] / widths[i];
    }
    return sum / total;
  }
}

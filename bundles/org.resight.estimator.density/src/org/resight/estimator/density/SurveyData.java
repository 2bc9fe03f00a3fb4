package org.resight.estimator.density;

import org.resight.data.AreaUnit;
import org.resight.data.LengthUnit;
import org.resight.data.Records;
import org.resight.data.Survey;

/**
 * A checked survey.
 *
 * @param segments one record for each segment
 * @param sightings one record for each group seen
 * @param segmentOf the segment of each sighting
 * @param sizes the number of animals in each sighting
 * @param areas the area of each stratum, or none if they are not all known
 * @param conditions the sightings with their detection covariates
 * @param segmentRows all rows that describe segments, of which a flat file has several for each
 */
record SurveyData(
    Records segments,
    Records sightings,
    int[] segmentOf,
    double[] sizes,
    Transects transects,
    double[] areas,
    Records conditions,
    Records segmentRows,
    LengthUnit distanceUnit,
    LengthUnit effortUnit,
    AreaUnit areaUnit) {
  double[] distances() {
    return sightings.numbers(Survey.DISTANCE).values();
  }

  int transectOf(int sighting) {
    return transects.ofSegment()[segmentOf[sighting]];
  }

  /** Returns the area searched on both sides of a line, in the area unit. */
  double strip(double length, double halfWidth) {
    return 2
        * length
        * effortUnit.metres()
        * halfWidth
        * distanceUnit.metres()
        / areaUnit.squareMetres();
  }

  boolean hasAreas() {
    return areas.length > 0;
  }
}

package org.resight.estimator.interarea;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.api.sets.IdentificationSets;
import org.resight.api.sets.SetWeights;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.inference.Units;

/**
 * The data in the form that is fitted, whichever form they came in.
 *
 * @param units what can be resampled
 * @param sampleSize the number of animals, or NaN if the data do not tell
 */
record Observations(Design design, SetPairs pairs, Units<SetPairs> units, double sampleSize) {
  /** Refuses moves that leave a re-identification with no possible route. */
  Observations {
    int[][] distances = design.distances();
    for (int later = 0; later < design.sets(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        int lag = design.lag(earlier, later);
        if (design.isUsed(lag)
            && pairs.shared(earlier, later) > 0
            && distances[design.areaOfSet()[earlier]][design.areaOfSet()[later]] > lag) {
          throw new InputException("An animal identified in " + design.label(earlier)
              + " was identified again in " + design.label(later) + ", but "
              + InterAreaEstimator.MOVES + " has no route that is so quick. Allow "
              + design.move(design.areaOfSet()[earlier], design.areaOfSet()[later])
              + ", or check that identification.");
        }
      }
    }
  }

  /** Reads sightings or multistate histories. */
  static Observations ofAnimals(Run run, Result.Builder result) {
    Records records = run.get(InterAreaEstimator.DATA);
    Sightings sightings = Sightings.LAYOUT.requiring(Sightings.AREA).fits(records)
        ? Sightings.of(records)
        : ofHistories(run, records, result);
    Periods periods = run.periods(sightings.times(), Period.YEAR);
    TextColumn areas = sightings.records().text(Sightings.AREA);
    IdentificationSets sets = IdentificationSets.of(sightings, periods, areas::code);
    Design design = Design.of(run, areas.levels(), sets.periods(), sets.areas(), periods);
    result
        .summary("individuals", sightings.individuals())
        .summary("identifications", sightings.size());
    Function<SetWeights, SetPairs> count =
        weights -> SetPairs.count(design, sets, weights, run.workers());
    return new Observations(
        design,
        count.apply(SetWeights.ONCE),
        SetWeights.units(run, sightings, periods, sets, count),
        sightings.individuals());
  }

  private static Sightings ofHistories(Run run, Records records, Result.Builder result) {
    if (run.find(SharedOptions.PERIOD).isPresent()) {
      throw new InputException(
          SharedOptions.PERIOD + " does not apply to histories, whose occasions are the periods.");
    }
    Histories histories = Histories.of(run.without(records, Histories.problems(records)));
    int removed = IntStream.range(0, histories.size())
        .filter(histories::isRemoved)
        .map(histories::count)
        .sum();
    if (removed > 0) {
      result.warning(
          removed
              + " animals have a negative frequency, so were not released. This method cannot allow for that, and counts their loss as mortality.");
    }
    return histories.toSightings();
  }
}

package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;

/** Turns the user's sightings or histories into a catalogue, and tells the result what was made of them. */
final class Intake {
  private static final int MOST_OCCASIONS = 20_000;

  private Intake() {}

  static Catalogue catalogue(Run run, Result.Builder result) {
    Records records = run.get(MixtureEstimator.DATA);
    return Histories.LAYOUT.fits(records)
        ? ofHistories(run, Histories.of(run.without(records, Histories.problems(records))), result)
        : ofSightings(run, Sightings.of(records), result);
  }

  private static Catalogue ofHistories(Run run, Histories histories, Result.Builder result) {
    String source = histories.records().source();
    if (run.find(SharedOptions.PERIOD).isPresent()) {
      throw new InputException(source + " holds capture histories, which have no dates for "
          + SharedOptions.PERIOD + " to group. Give the times between their occasions with "
          + MixtureEstimator.INTERVALS + ".");
    }
    int count = histories.occasions();
    if (count < 2) {
      throw new InputException(
          "The histories in " + source + " have one occasion, but at least two are needed.");
    }
    requireFew(count, source, "Pool neighbouring occasions.");
    Occasions occasions = run.find(MixtureEstimator.INTERVALS)
        .map(Occasions::spaced)
        .orElseGet(() -> Occasions.counted(count));
    if (occasions.count() != count) {
      throw new InputException("The histories in " + source + " have " + count + " occasions, so "
          + MixtureEstimator.INTERVALS + " needs " + (count - 1) + " numbers, not "
          + (occasions.count() - 1) + ".");
    }
    Catalogue catalogue = Catalogue.of(histories, occasions);
    summarise(result, catalogue, catalogue.identifications());
    if (catalogue.removed() > 0) {
      result.summary("not-released", catalogue.removed());
    }
    String codes = IntStream.range(0, histories.size())
        .flatMap(i -> histories.history(i).chars())
        .filter(code -> code != Histories.NOT_SEEN)
        .distinct()
        .sorted()
        .mapToObj(Character::toString)
        .collect(Collectors.joining(", "));
    if (!codes.equals("1")) {
      result.warning(
          "The histories hold the codes " + codes
              + ", which all count as identified alive and released. Mark an animal that was not released with a negative frequency.");
    }
    return catalogue;
  }

  private static Catalogue ofSightings(Run run, Sightings sightings, Result.Builder result) {
    String source = sightings.records().source();
    if (run.find(MixtureEstimator.INTERVALS).isPresent()) {
      throw new InputException(
          MixtureEstimator.INTERVALS + " is for capture histories. The intervals of "
              + source + " come from its column " + sightings.times().header()
              + ", so leave the option out.");
    }
    TimeColumn times = sightings.times();
    Optional<Period> period = run.find(SharedOptions.PERIOD);
    if (period.isEmpty() && times.scale() == TimeColumn.Scale.DAY) {
      DoubleSummaryStatistics days = Arrays.stream(times.values()).summaryStatistics();
      boolean years = days.getMax() - days.getMin() >= Period.YEAR.days();
      period = Optional.of(years ? Period.YEAR : Period.DAY);
      result.warning(
          years
              ? "Day numbers were cut into years of 365.25 days from day 0. If that divides a field season, give dates or count the days from between two seasons; for other occasions use --period."
              : "The day numbers span no more than a year, so each day is an occasion. Rates are still per year.");
    }
    Periods periods = Periods.of(times, period, Period.YEAR);
    requireFew(
        periods.distinct().length,
        source,
        "Pool the times, as " + SharedOptions.PERIOD + " does for dates.");
    Catalogue catalogue = Catalogue.of(sightings, periods);
    String unit = catalogue.occasions().unit();
    if (catalogue.occasions().count() < 2) {
      throw new InputException("All identifications in " + source + " fall in one " + unit
          + ", but at least two occasions are needed. Check the times, or choose a shorter "
          + SharedOptions.PERIOD + ".");
    }
    summarise(result, catalogue, sightings.size());
    result.summary("period", unit);
    return catalogue;
  }

  private static void requireFew(int occasions, String source, String remedy) {
    if (occasions > MOST_OCCASIONS) {
      throw new InputException(source + " has " + occasions + " occasions, but the limit is "
          + MOST_OCCASIONS + ". " + remedy);
    }
  }

  private static void summarise(Result.Builder result, Catalogue catalogue, long identifications) {
    result
        .summary("individuals", catalogue.individuals())
        .summary("identifications", identifications)
        .summary("occasions", catalogue.occasions().count())
        .summary("reidentifications", catalogue.identifications() - catalogue.individuals());
  }
}

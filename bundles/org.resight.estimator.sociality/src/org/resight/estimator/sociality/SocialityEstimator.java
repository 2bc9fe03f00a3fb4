package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Numbers;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.Inference;
import org.resight.inference.Uncertainty;
import org.resight.inference.Units;

/** Estimates mortality from who is missing when an animal's associates are identified. */
public final class SocialityEstimator implements Estimator {
  enum Omitted {
    INDIVIDUALS,
    CLUSTERS
  }

  static final Option<Records> DATA = Option.data(
          "data",
          "The identifications, one a row, with a group or a time of day to tell who was with whom.",
          Sightings.LAYOUT.allowing(Sightings.GROUP))
      .required();
  static final Option<Association> ASSOCIATION = Option.parsed(
      "association",
      "What makes two animals associates: the same group on the same day, the same day, or a longest time between them. Unless told, it is group if there is such a column, else 2h if there are times of day, else day.",
      "group, day, or a duration such as 2h, 30min or 1d",
      Association::parse,
      Association::toString);
  static final Option<Omitted> JACKKNIFE = Option.choice(
          "jackknife",
          "What --uncertainty jackknife leaves out in turn: individuals, or social clusters found by modularity.",
          Omitted.class)
      .byDefault(Omitted.INDIVIDUALS);

  private static final double FLUID = 0.1;
  private static final int MOST_OCCASIONS = 1200;
  private static final Citation PAPER = new Citation(
      "Whitehead, H. and Gero, S. 2014. Using social structure to improve mortality estimates: an example with sperm whales. Methods in Ecology and Evolution 5: 27-36.",
      "");
  private static final Citation NEWMAN = new Citation(
      "Newman, M. E. J. 2006. Modularity and community structure in networks. Proceedings of the National Academy of Sciences 103: 8577-8582.",
      "");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "What is the mortality of animals that live in lasting groups? An animal that is missing when its associates are identified has probably died or changed groups, so the estimate holds even when some groups are seen ever more or less often.")
        .options(DATA, ASSOCIATION, JACKKNIFE)
        .model("sociality", "Constant rates of mortality and of switching associates.")
        .model(
            "sociality-trend",
            "The same, in a population that grows or shrinks at a constant rate.")
        .cite(PAPER)
        .check(SocialityEstimator::check)
        .build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new SocietySimulator());
  }

  @Override
  public Result estimate(Run run) {
    Records given = Sightings.of(run.get(DATA)).records();
    Association association = run.find(ASSOCIATION).orElseGet(() -> Association.suiting(given));
    Sightings sightings = Sightings.of(run.without(given, association.problems(given)));
    Periods periods = periods(run, sightings);
    double length = periods.period().orElseThrow().days() / Period.YEAR.days();
    Companions companions = new Companions(sightings, periods, association);
    Society society = Society.of(
        companions,
        Arrays.stream(periods.distinct()).mapToDouble(number -> number * length).toArray(),
        run.workers());
    if (society.count(spell -> spell.efforts().length > 0) == 0) {
      throw new InputException("Before the last " + periods.unit()
          + ", no two animals were identified " + association.meaning()
          + ". Choose a wider --association, or use an estimator that needs no associates.");
    }
    Displays displays = new Displays(sightings, periods, society);
    Result.Builder result = Result.builder()
        .summary("individuals", sightings.individuals())
        .summary("identifications", sightings.size())
        .summary("occasions", society.occasions())
        .summary("period", periods.unit())
        .summary("association", association.toString())
        .summary("with-associates", displays.shareWithAssociates());
    Findings findings = run.infer(
        Inference.of(society)
            .models(SocialLikelihood::models)
            .usually(Uncertainty.PROFILE)
            .sampleSize(society.members().length)
            .units(units(run, companions, society, result))
            .refusing(
                Uncertainty.BOOTSTRAP,
                "Drawing animals with replacement gives copies with identical sighting histories, which artificially boosts social relationships (Whitehead and Gero 2014).")
            .refusing(
                Uncertainty.PARAMETRIC,
                "It needs an explicit model of the society and of how its groups are found, which this method does without."));
    warnOfData(run, sightings, association, result);
    warnOfFit(society, displays.shareWithAssociates(), findings.best(), result);
    return result
        .findings(findings)
        .table(displays.occasions())
        .figure(displays.returns(findings.best()))
        .figure(displays.company())
        .build();
  }

  private static void check(Settings settings) {
    if (settings.find(SharedOptions.PERIOD).equals(Optional.of(Period.DAY))) {
      throw new InputException(
          "--period day cannot be used, because effort is counted in days within a period. Choose year or month.");
    }
    if (settings.get(JACKKNIFE) == Omitted.CLUSTERS
        && !settings.find(SharedOptions.UNCERTAINTY).equals(Optional.of(Uncertainty.JACKKNIFE))) {
      throw new InputException(JACKKNIFE + " clusters needs --uncertainty jackknife.");
    }
  }

  private static Periods periods(Run run, Sightings sightings) {
    TimeColumn times = sightings.times();
    if (!times.scale().isCalendar() && times.scale() != TimeColumn.Scale.DAY) {
      throw new InputException(
          "Column " + times.header() + " of " + sightings.records().source()
              + " does not give days, in which effort is counted. Give dates, or day numbers under the header day.");
    }
    Periods periods = Periods.of(
        times, run.find(SharedOptions.PERIOD).or(() -> Optional.of(Period.YEAR)), Period.YEAR);
    int occasions = periods.distinct().length;
    if (occasions < 2 || occasions > MOST_OCCASIONS) {
      throw new InputException(
          "Mortality needs identifications in 2 to " + MOST_OCCASIONS + " different "
              + periods.unit() + "s, but " + sightings.records().source() + " has " + occasions
              + ". Check the dates, or choose another --period.");
    }
    return periods;
  }

  private static Units<Society> units(
      Run run, Companions companions, Society society, Result.Builder result) {
    boolean clustered = run.get(JACKKNIFE) == Omitted.CLUSTERS;
    List<int[]> units = clustered
        ? Clusters.of(companions, society.members(), run.workers())
        : Arrays.stream(society.members())
            .mapToObj(animal -> new int[] {animal})
            .toList();
    if (clustered) {
      result.summary("clusters", units.size()).cite(NEWMAN);
    }
    // An animal that never had an associate has no spells, so its weight does not matter.
    int[] unitOf = new int[companions.individuals()];
    for (int unit = 0; unit < units.size(); unit++) {
      for (int animal : units.get(unit)) {
        unitOf[animal] = unit;
      }
    }
    return new Units<>(
        clustered ? "social clusters" : "individuals",
        units.size(),
        weights -> society.weighted(animal -> weights[unitOf[animal]]));
  }

  private static void warnOfData(
      Run run, Sightings sightings, Association association, Result.Builder result) {
    if (run.find(ASSOCIATION).isEmpty() && !association.equals(Association.GROUP)) {
      result.warning("The data have no group column, so associates are animals identified "
          + association.meaning() + ". Choose the rule that suits your animals with " + ASSOCIATION
          + ".");
    }
    TimeColumn times = sightings.times();
    if (times.scale() == TimeColumn.Scale.DAY) {
      result.warning(
          "Day numbers were cut into periods from day 0, with 365.25 days to a year. If that divides a field season, give dates or count the days from between two seasons.");
    }
    long atMidnight =
        Arrays.stream(times.values()).filter(time -> time == Math.floor(time)).count();
    if (association.rule() == Association.Rule.GAP
        && association.seconds() < Association.DAY_SECONDS
        && atMidnight > 1) {
      result.warning("Of the identifications, " + atMidnight
          + " have no time of day or are at midnight exactly, so any of them on one day count as together. Give their times, or use another "
          + ASSOCIATION + ".");
    }
  }

  private static void warnOfFit(Society society, double company, Fit best, Result.Builder result) {
    if (company < Displays.ENOUGH_COMPANY) {
      result.warning("Animals were identified with associates only "
          + Numbers.exact(Math.floor(1000 * company) / 10)
          + "% of the time. Below 80% this method overestimates mortality, often greatly. Try a wider "
          + ASSOCIATION
          + ", and compare with a mark-recapture estimate.");
    }
    if (society.count(spell -> spell.ending() == Spell.Ending.SAME_ASSOCIATES) == 0) {
      result.warning(
          "No animal was found again with an earlier associate, so these data show no lasting groups and the method does not apply.");
    } else if (!society.hasSwitches()) {
      result.warning(
          "No animal was ever found with other associates, so switching is taken to be rare and not merely hidden. Mortality includes any animals that left their group and were never found again.");
    } else if (best.value("switching") > FLUID) {
      result.warning(
          "Animals seem to change all their associates at a rate of "
              + Numbers.rounded(best.value("switching"), 2)
              + " a year. Either groups do not last, or too few of their members are identified to recognise them. Do not report this as the rate of switching, and compare mortality with a mark-recapture estimate.");
    } else if (best.value("switching") > best.value("mortality") / 2) {
      result.warning(
          "Switching is not small beside mortality. If some groups are also found much less often than others, animals that join them pass for dead, and mortality can be a quarter or more too high.");
    }
    if (best.model().name().equals("sociality-trend")) {
      result.warning(
          "The trend of model sociality-trend only adjusts the chance of finding an animal that has switched. Do not report it as the growth of the population.");
    }
  }
}

package org.resight.estimator.residency;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.LagCurve;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;
import org.resight.api.sets.ErrorModel;
import org.resight.api.sets.IdentificationSets;
import org.resight.api.sets.SetSimulation;
import org.resight.api.sets.SetWeights;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TextColumn;
import org.resight.inference.Findings;
import org.resight.inference.Inference;
import org.resight.inference.Uncertainty;

/** Estimates how long animals stay in one study area, and how many are there. */
public final class ResidencyEstimator implements Estimator {
  static final Option<Records> DATA = Option.data(
          "data",
          "The identifications, one a row.",
          Sightings.LAYOUT.allowing(Sightings.AREA, Sightings.GROUP))
      .required();
  static final Option<String> AREA =
      Option.text("area", "The one study area to analyse, if the data have several.");
  static final Option<Double> MIN_LAG = Option.number(
          "min-lag",
          "The shortest lag that is used. Raise it if animals were followed from one day to the next.",
          0,
          Double.POSITIVE_INFINITY)
      .unit("days")
      .byDefault(1.0);
  static final Option<Double> MAX_LAG = Option.positive(
          "max-lag", "The longest lag that is used; no limit unless told.")
      .unit("days");
  static final Option<Boolean> TREND = Option.flag(
      "trend",
      "Lets the population grow or shrink at a constant rate. N is then its size in the first period.");
  static final Option<Integer> BINS = Option.integer(
          "bins",
          "The most bins of lag in which observed rates are shown. It does not affect the fit.",
          1,
          200)
      .byDefault(15);

  @Override
  public Declaration declaration() {
    Declaration.Builder declaration = Declaration.of(
            "Estimates how long animals stay in one study area, how long they stay away, and how many are in it at a time. It models the lagged identification rate: the chance that an animal identified now is the one identified some time later.")
        .options(
            DATA,
            AREA,
            MIN_LAG,
            MAX_LAG,
            ErrorModel.OPTION,
            TREND,
            BINS,
            SetWeights.RESAMPLE,
            SetWeights.BLOCK)
        .cite(new Citation(
            "Whitehead, H. 2001. Analysis of animal movement using opportunistic individual identifications: application to sperm whales. Ecology 82: 1417-1432.",
            ""))
        .ordered(MIN_LAG, MAX_LAG);
    Stream.of(Residence.values())
        .forEach(model -> declaration.model(model.label(), model.description()));
    return declaration.build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new ResidencySimulator());
  }

  @Override
  public Result estimate(Run run) {
    Result.Builder result = Result.builder();
    Sightings sightings = Sightings.of(inOneArea(run, result));
    Periods periods = run.periods(sightings.times(), Period.DAY);
    IdentificationSets sets = IdentificationSets.of(sightings, periods, record -> 0);
    Design design = Design.of(run, periods);
    LagCounts counts = new LagCounts(design, sets, SetWeights.ONCE, run.workers());
    if (counts.reidentifications() == 0) {
      throw new InputException(
          "No animal was identified more than once at the lags analysed, so there is nothing to estimate from. Check that identities are spelt the same each time, and any "
              + MIN_LAG + ", " + MAX_LAG + " or --period.");
    }
    ResidencyModels models =
        new ResidencyModels(design, counts, run.contributedModels(LagCurve.class), result::warning);
    ObservedRates rates = new ObservedRates(design, counts, run.get(BINS));
    Inference<LagCounts> inference = Inference.of(counts)
        .models(models::of)
        .summedLikelihood(fits -> models.dispersion(counts, fits.values()))
        .sampleSize(sightings.individuals())
        .statistics(rates.quantities(), (resampled, fits) -> rates.values(resampled))
        .units(SetWeights.units(
            run,
            sightings,
            periods,
            sets,
            weights -> new LagCounts(design, sets, weights, run.workers())));
    if (SetWeights.unit(run) == SetWeights.Unit.INDIVIDUALS && sets.individuals() > 1) {
      inference.usually(Uncertainty.BOOTSTRAP);
    }
    int[] sizes = sets.sizes(SetWeights.ONCE);
    if (run.contributedModels(LagCurve.class).isEmpty()) {
      inference.simulator((fit, random) -> new LagCounts(
          design,
          SetSimulation.draw(
              sets.periods(),
              sets.areas(),
              sizes,
              new FittedResidence(design, fit, sets.periods()),
              random),
          SetWeights.ONCE,
          run.workers()));
    } else {
      inference.refusing(
          Uncertainty.PARAMETRIC,
          "A model from another plugin cannot be simulated; leave it out with --models.");
    }
    Findings findings = run.infer(inference);
    result
        .summary("individuals", sightings.individuals())
        .summary("identifications", sightings.size())
        .summary("sets", sets.count())
        .summary("period", periods.unit())
        .summary("reidentifications", Math.round(counts.reidentifications()))
        .findings(findings);
    rates.report(result, findings, models);
    Plausibility.warn(result, design, counts, findings);
    return result.build();
  }

  private static Records inOneArea(Run run, Result.Builder result) {
    Records records = run.get(DATA);
    if (run.find(AREA).isEmpty()) {
      int areas =
          records.has(Sightings.AREA) ? records.text(Sightings.AREA).levels().size() : 0;
      if (areas > 1) {
        result.warning("The data name " + areas
            + " areas, which are treated as one. To analyse one of them, choose it with " + AREA
            + ".");
      }
      return records;
    }
    TextColumn areas = records.text(Sightings.AREA);
    String chosen = run.get(AREA);
    if (!areas.levels().contains(chosen)) {
      throw new InputException(AREA + " is '" + chosen + "', but the areas in " + records.source()
          + " are " + String.join(", ", areas.levels()) + ".");
    }
    Records placed = run.without(
        records,
        IntStream.range(0, records.size())
            .filter(areas::isMissing)
            .mapToObj(i -> records.problem(
                i,
                Sightings.AREA,
                "the area is missing, so the row may or may not belong to " + chosen
                    + ". Fill it in."))
            .toList());
    Records inside = placed.filter(i -> placed.text(Sightings.AREA).text(i).equals(chosen));
    result.summary("area", chosen).summary("rows-in-other-areas", placed.size() - inside.size());
    return inside;
  }
}

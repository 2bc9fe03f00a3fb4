package org.resight.estimator.interarea;

import java.util.List;
import java.util.Optional;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Move;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.api.Simulator;
import org.resight.api.sets.ErrorModel;
import org.resight.api.sets.SetSimulation;
import org.resight.api.sets.SetWeights;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.PairCounts;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.Inference;
import org.resight.inference.Uncertainty;

/** Estimates how identified animals move between study areas, and how many each holds. */
public final class InterAreaEstimator implements Estimator {
  static final Option<Records> DATA = Option.data(
          "data",
          "Identifications with their area; or the numbers of animals shared by each two sets; or histories with a letter or digit for each area.",
          Sightings.LAYOUT.requiring(Sightings.AREA).allowing(Sightings.GROUP),
          PairCounts.LAYOUT,
          Histories.LAYOUT)
      .required();
  static final Option<List<Move>> MOVES = Option.moves(
      "moves",
      "The moves that an animal can make in one period; all unless told. Staying is always possible.");
  static final Option<Integer> MIN_LAG = Option.integer(
          "min-lag", "The shortest lag that is used.", 1, Design.MOST_PERIODS)
      .unit("periods")
      .byDefault(1);
  static final Option<Integer> MAX_LAG = Option.integer(
          "max-lag", "The longest lag that is used; no limit unless told.", 1, Design.MOST_PERIODS)
      .unit("periods");
  static final Option<Integer> BINS = Option.integer(
          "bins",
          "The most bins of lag in which observed rates are shown. It does not affect the fit.",
          1,
          200)
      .byDefault(8);

  private static final int FEWEST_BLOCKS = 5;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Estimates the probabilities of moving between study areas in a period, the number of animals in each area, and mortality. The identifications themselves stand for the effort, so none need be recorded.")
        .options(
            DATA,
            MOVES,
            MIN_LAG,
            MAX_LAG,
            ErrorModel.OPTION,
            BINS,
            SetWeights.RESAMPLE,
            SetWeights.BLOCK)
        .model(
            MovementModels.FULL,
            "Animals move and die, and each area's population changes as they move.")
        .model(MovementModels.NO_MORTALITY, "Animals move, but none die or leave for good.")
        .model(
            MovementModels.EQUILIBRIUM,
            "Animals move and die, but the moves balance, so that no population changes.")
        .cite(new Citation(
            "Whitehead, H. 2001. Analysis of animal movement using opportunistic individual identifications: application to sperm whales. Ecology 82: 1417-1432.",
            ""))
        .ordered(MIN_LAG, MAX_LAG)
        .build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new InterAreaSimulator());
  }

  @Override
  public Result estimate(Run run) {
    Result.Builder result = Result.builder();
    Observations observed = PairCounts.LAYOUT.fits(run.get(DATA))
        ? PairTable.read(run, result)
        : Observations.ofAnimals(run, result);
    Design design = observed.design();
    SetPairs pairs = observed.pairs();
    if (pairs.reidentifications() == 0) {
      throw new InputException(
          "No animal was identified more than once in different " + design.unit()
              + "s, so there is nothing to estimate from. Check the identities, and choose a shorter --period if the study is short.");
    }
    MovementModels models = new MovementModels(design, pairs);
    checkModels(run, design, result);
    RatesBetweenAreas rates = new RatesBetweenAreas(design, pairs, run.get(BINS));
    Inference<SetPairs> inference = Inference.of(pairs)
        .models(models::of)
        .summedLikelihood(fits -> GoodnessOfFit.dispersion(models, design, pairs, fits.values()))
        .sampleSize(observed.sampleSize())
        .statistics(rates.quantities(), (resampled, fits) -> rates.values(resampled))
        .units(observed.units())
        .simulator((fit, random) -> SetPairs.count(
            design,
            SetSimulation.draw(
                design.periodOfSet(),
                design.areaOfSet(),
                pairs.sizes(),
                models.dynamics(fit),
                random),
            SetWeights.ONCE,
            run.workers()));
    if (observed.units().count() < FEWEST_BLOCKS) {
      inference.usually(Uncertainty.PARAMETRIC);
    }
    Findings findings = run.infer(inference);
    result
        .summary("areas", design.areas().size())
        .summary("sets", design.sets())
        .summary("period", design.unit())
        .summary("reidentifications", Math.round(pairs.reidentifications()))
        .findings(findings);
    Fit closest = GoodnessOfFit.closest(findings.fits().values());
    Dynamics dynamics = models.dynamics(closest);
    GoodnessOfFit.likelihoodRatios(findings).ifPresent(result::table);
    MovementTables.add(result, design, dynamics, closest.model().name());
    rates.report(result, findings, dynamics, closest.model().name());
    GoodnessOfFit.add(result, design, pairs, dynamics, closest.model().name());
    return result.build();
  }

  private static void checkModels(Run run, Design design, Result.Builder result) {
    if (run.models().contains(MovementModels.EQUILIBRIUM) && !design.isConnected()) {
      String reason =
          "needs " + MOVES + " that lead from every area to every other, directly or not.";
      if (run.settings().has(SharedOptions.MODELS)) {
        throw new InputException("Model " + MovementModels.EQUILIBRIUM + " " + reason
            + " Add moves, or leave it out of " + SharedOptions.MODELS + ".");
      }
      result.warning("Model " + MovementModels.EQUILIBRIUM + " is left out, because it " + reason);
    }
  }
}

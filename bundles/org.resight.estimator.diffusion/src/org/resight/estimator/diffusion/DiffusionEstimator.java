package org.resight.estimator.diffusion;

import java.util.List;
import java.util.Optional;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;
import org.resight.data.Numbers;
import org.resight.data.Period;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.Inference;
import org.resight.inference.Units;

/** Diffusion rate and density from opportunistic identifications: Whitehead (2001), eqs 20-27. */
public final class DiffusionEstimator implements Estimator {
  /** Whether pairs of sets are kept one by one. */
  enum Pooling {
    AUTO,
    EXACT,
    BINNED
  }

  /** Where a lag interval's density comes from. */
  enum IntervalDensity {
    GLOBAL,
    SEPARATE
  }

  static final Option<Records> DATA = Option.data(
          "data",
          "The identifications, each with its position.",
          Sightings.LAYOUT.requiring(Sightings.LATITUDE, Sightings.LONGITUDE),
          Sightings.LAYOUT.requiring(Sightings.X, Sightings.Y))
      .required();
  static final Option<Double> MIN_LAG = Option.number(
          "min-lag",
          "The shortest lag that is fitted. Sets of one period are never compared.",
          0,
          Double.POSITIVE_INFINITY)
      .unit("days")
      .byDefault(1.0);
  static final Option<Double> MAX_LAG = Option.positive(
          "max-lag", "The longest lag that is fitted; all unless told.")
      .unit("days");
  static final Option<ErrorModel> ERROR = Option.choice(
          "error", "How the number of animals in common varies by chance.", ErrorModel.class)
      .byDefault(ErrorModel.POISSON);
  static final Option<List<Double>> LAG_INTERVALS = Option.numbers(
          "lag-intervals",
          "The lags at which one interval ends and the next begins: 3,10 gives up to 3, over 3 up to 10, and over 10. Unless told, up to seven intervals of equal logarithmic width.",
          0,
          Double.POSITIVE_INFINITY)
      .unit("days");
  static final Option<IntervalDensity> INTERVAL_DENSITY = Option.choice(
          "interval-density",
          "Whether each lag interval takes the density of the whole fit or estimates its own.",
          IntervalDensity.class)
      .byDefault(IntervalDensity.GLOBAL);
  static final Option<Integer> BLOCK = Option.integer(
          "block",
          "The length of the blocks of time that are resampled. Unless told, one that gives about 30 blocks.",
          1,
          1_000_000)
      .unit("periods");
  static final Option<Double> MAX_SPEED = Option.positive(
          "max-speed",
          "Lists every step faster than this, besides those that stand out from the rest. They are still fitted.")
      .unit("km, or units of x and y, per day");
  static final Option<Pooling> POOLING = Option.choice(
          "pairs",
          "Whether pairs of sets are fitted one by one or through logarithmic bins; auto bins more than 500,000 pairs.",
          Pooling.class)
      .byDefault(Pooling.AUTO);

  private static final Declaration DECLARATION = Declaration.of(
          "How fast do animals spread from where they were seen? Estimates the diffusion rate and "
              + "the density from identifications whose effort was uneven and unrecorded, and shows "
              + "how displacement grows with the time lag. It is not for tracking data.")
      .options(
          DATA, MIN_LAG, MAX_LAG, ERROR, LAG_INTERVALS, INTERVAL_DENSITY, BLOCK, MAX_SPEED, POOLING)
      .model(RandomWalk.NAME, "An uncorrelated random walk among animals of uniform density.")
      .cite(new Citation(
          "Whitehead, H. 2001. Analysis of animal movement using opportunistic individual "
              + "identifications: application to sperm whales. Ecology 82: 1417-1432.",
          ""))
      .ordered(MIN_LAG, MAX_LAG)
      .check(Lags::check)
      .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Result estimate(Run run) {
    Sightings sightings = Sightings.of(run.get(DATA));
    Sets sets = new Sets(sightings, run.periods(sightings.times(), Period.DAY));
    Lags lags = Lags.of(sets, run.settings());
    Steps steps = new Steps(sightings, sets);
    Blocks blocks = Blocks.of(sets, run.find(BLOCK));
    PairCounter counter = new PairCounter(sets, lags, blocks, run);
    Tally whole = counter.countAll();
    Sample sample = new Sample(whole.intervals(), steps.standardRate(lags, (from, to) -> 1));
    RandomWalk walk = new RandomWalk(run.get(ERROR), sets);
    IntervalFits byLag = new IntervalFits(walk, lags, run.get(INTERVAL_DENSITY), run.workers());
    Findings findings = run.infer(Inference.of(sample)
        .models(data -> List.of(walk.model(data.intervals())))
        .summedLikelihood(fits -> walk.dispersion(sample.intervals(), RandomWalk.fitOf(fits)))
        .statistics(byLag.quantities(), byLag::values)
        .units(new Units<>(
            blocks.name(),
            blocks.count(),
            weights -> new Sample(
                counter.reweighted(whole, weights).intervals(),
                steps.standardRate(
                    lags,
                    (from, to) -> Blocks.pairWeight(weights, blocks.of(from), blocks.of(to)))))));

    Result.Builder result = Result.builder()
        .summary("individuals", sightings.individuals())
        .summary("identifications", sightings.size())
        .summary("sets", sets.count())
        .summary("pairs-of-sets", counter.pairs())
        .summary("re-identifications", Math.round(sample.reidentifications()))
        .summary("pairs-fitted", counter.isExact() ? "exact" : "binned");
    new Displacements(sets, lags, sample, findings, run.get(INTERVAL_DENSITY)).addTo(result);
    result.findings(findings);
    new Screening(sightings, sets, steps).addTo(result, run.find(MAX_SPEED));
    walk.cautions(sample.intervals(), findings.best()).forEach(result::warning);
    fewAnimals(sightings, findings.models().get(0).parameters().get(1)).ifPresent(result::warning);
    return result.build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new Walkers());
  }

  /** Every block of time holds the same animals, so none shows the chance in how many there were. */
  private static Optional<String> fewAnimals(Sightings sightings, Estimate density) {
    double chance = 1 / Math.sqrt(sightings.individuals());
    if (sightings.size() < 2 * sightings.individuals()
        || !(density.se() < chance * density.value())) {
      return Optional.empty();
    }
    return Optional.of("The same " + sightings.individuals()
        + " animals are identified again and again, so the intervals describe them "
        + "and are too narrow for the wider population. Their number alone makes its density uncertain by about "
        + Numbers.rounded(100 * chance, 2) + "% (one standard error).");
  }
}

package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.resight.api.Settings;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.RandomStream;
import org.resight.inference.Range;

/** One model of a study: its parameters (movement, catchability, then the rest) and their likelihood. */
final class TagModel {
  private static final int KNOWN = -1;
  private static final double SPREAD = 4;
  private static final double STARTING_SHEDDING = 0.02;
  private static final double STARTING_OVERDISPERSION = 0.3;
  private static final int MANY_STARTS = 10;
  private static final int FEW_STARTS = 3;
  /** In cells. Small studies have the awkward surfaces, and starts cost them little. */
  private static final int SMALL_STUDY = 4000;

  private final Study study;
  private final Movement movement;
  private final Catchability catchability;
  private final Settings settings;
  private final CountError error;
  private final double reported;
  private final int longest;
  private final int mostCells;
  private final double[] movementStart;
  private final List<Parameter> others = new ArrayList<>();
  private final int shedding;
  private final int initialShedding;
  private final int overdispersion;

  TagModel(Study study, Movement movement, Optional<Grid> grid, Settings settings) {
    this.study = study;
    this.movement = movement;
    this.settings = settings;
    TagOptions.Sharing usual =
        movement instanceof GridMovement ? TagOptions.Sharing.COMMON : TagOptions.Sharing.AREA;
    catchability = new Catchability(
        study, settings.find(TagOptions.CATCHABILITY).orElse(usual), grid, movement.size());
    error = settings.get(TagOptions.ERROR);
    reported =
        settings.get(TagOptions.REPORTING_RATE) * (1 - settings.get(TagOptions.TAGGING_MORTALITY));
    longest = study.groups().stream().mapToInt(ReleaseGroup::steps).max().orElseThrow();
    mostCells =
        study.groups().stream().mapToInt(group -> group.counts().length).max().orElseThrow();
    double survival = startingSurvival();
    movementStart = movement.start(survival);
    others.addAll(catchability.parameters(study.recoveredByArea(), exposure()));
    shedding = addIf(
        study.showsShedding() && !settings.has(TagOptions.SHEDDING),
        parameter(
            "shedding",
            perStep(),
            Range.PROBABILITY,
            Math.min(STARTING_SHEDDING, (1 - survival) / 2)));
    initialShedding = addIf(
        study.showsShedding() && !settings.has(TagOptions.INITIAL_SHEDDING),
        parameter("initial-shedding", "", Range.PROBABILITY, STARTING_SHEDDING));
    overdispersion = addIf(
        error == CountError.NEGATIVE_BINOMIAL,
        parameter("overdispersion", "", Range.RATE, STARTING_OVERDISPERSION));
  }

  static Parameter parameter(String name, String unit, Range range, double start) {
    return Parameter.of(name, unit, range, start).withSpread(SPREAD);
  }

  Movement movement() {
    return movement;
  }

  Catchability catchability() {
    return catchability;
  }

  /** Returns the model of a sample; {@code diffusion} is the grid model that this one contains, if any. */
  Model of(Sample sample, Optional<Model> diffusion) {
    Model.Builder model = Model.named(movement.name());
    movement.declare(model, movementStart, perStep());
    others.forEach(model::parameter);
    if (diffusion.isPresent() && movement instanceof GridMovement grid) {
      model.nests(diffusion.get(), fit -> grid.fromDiffusion(fit.values()));
    }
    long cells =
        study.groups().stream().mapToLong(group -> group.counts().length).sum();
    return model
        .starts(cells < SMALL_STUDY ? MANY_STARTS : FEW_STARTS)
        .likelihoodWithGradient((values, gradient) -> logLikelihood(sample, values, gradient));
  }

  Rates rates(double[] values) {
    Rates rates = new Rates(movement.probabilities(values), catchability.of(values));
    rates.shedding =
        shedding == KNOWN ? settings.find(TagOptions.SHEDDING).orElse(0.0) : values[shedding];
    rates.initialShedding = initialShedding == KNOWN
        ? settings.find(TagOptions.INITIAL_SHEDDING).orElse(0.0)
        : values[initialShedding];
    rates.overdispersion = overdispersion == KNOWN ? 0 : values[overdispersion];
    return rates;
  }

  /** Returns the expected count of every cell of each of the study's groups. */
  List<double[]> expected(Rates rates) {
    Dynamics dynamics = dynamics(rates);
    List<double[]> all = new ArrayList<>();
    for (ReleaseGroup group : study.groups()) {
      double[] expected = new double[group.counts().length];
      dynamics.forward(group, expected);
      all.add(expected);
    }
    return all;
  }

  /** Draws the study's recoveries afresh. */
  Sample simulate(double[] values, RandomStream random) {
    Rates rates = rates(values);
    List<double[]> expected = expected(rates);
    List<ReleaseGroup> drawn = new ArrayList<>();
    for (ReleaseGroup group : study.groups()) {
      drawn.add(group.withCounts(
          error.draw(group, expected.get(drawn.size()), rates.overdispersion, random)));
    }
    return Sample.of(drawn);
  }

  private double logLikelihood(Sample sample, double[] values, double[] gradient) {
    Rates rates = rates(values);
    if (!catchability.isPossible(rates.catchability)) {
      return Double.NEGATIVE_INFINITY;
    }
    Rates byRates = rates.zeros();
    Dynamics dynamics = dynamics(rates);
    CountLikelihood likelihood = new CountLikelihood(error, rates.overdispersion);
    double[] cells = new double[mostCells];
    double value = 0;
    for (int i = 0; i < sample.groups().size(); i++) {
      if (sample.weights()[i] > 0) {
        ReleaseGroup group = sample.groups().get(i);
        dynamics.forward(group, cells);
        value += likelihood.of(group, sample.weights()[i], cells, byRates);
        dynamics.backward(group, cells, byRates);
      }
    }
    movement.addGradient(values, byRates.moves, gradient);
    catchability.addGradient(values, byRates.catchability, gradient);
    addIfEstimated(gradient, shedding, byRates.shedding);
    addIfEstimated(gradient, initialShedding, byRates.initialShedding);
    addIfEstimated(gradient, overdispersion, byRates.overdispersion);
    return value;
  }

  private Dynamics dynamics(Rates rates) {
    return new Dynamics(study, movement.network(), rates, reported, longest);
  }

  private static void addIfEstimated(double[] gradient, int index, double slope) {
    if (index != KNOWN) {
      gradient[index] += slope;
    }
  }

  private int addIf(boolean estimated, Parameter parameter) {
    if (!estimated) {
      return KNOWN;
    }
    others.add(parameter);
    return movement.size() + others.size() - 1;
  }

  private String perStep() {
    return "per " + study.timeline().unit();
  }

  /** The survival that gives the mean time at liberty of the recovered animals. */
  private double startingSurvival() {
    double lags = 0;
    double recovered = 0;
    for (ReleaseGroup group : study.groups()) {
      int[] counts = group.counts();
      for (int cell = 0; cell < counts.length; cell++) {
        lags += counts[cell] > 0 ? (double) counts[cell] * group.lag(cell) : 0;
      }
      recovered += group.recovered();
    }
    return Math.max(0.5, lags / (lags + recovered));
  }

  /** Returns each area's expected recoveries per unit of a catchability too small to deplete it. */
  private double[] exposure() {
    double[] greatest = study.greatestEffort();
    double[][] slight = new double[study.sizeClasses().size()][];
    Arrays.fill(
        slight,
        Arrays.stream(greatest).map(effort -> effort > 0 ? 1e-6 / effort : 1).toArray());
    List<double[]> expected = expected(new Rates(movement.probabilities(movementStart), slight));
    double[] exposure = new double[greatest.length];
    for (int i = 0; i < expected.size(); i++) {
      ReleaseGroup group = study.groups().get(i);
      double[] own = expected.get(i);
      for (int cell = 0; cell < own.length; cell++) {
        int area = group.area(cell);
        exposure[area] +=
            group.counts()[cell] == ReleaseGroup.UNFITTED ? 0 : own[cell] / slight[0][area];
      }
    }
    return exposure;
  }
}

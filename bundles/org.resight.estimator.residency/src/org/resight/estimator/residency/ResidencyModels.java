package org.resight.estimator.residency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.LagCurve;
import org.resight.inference.ChiSquare;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** Builds the four models, and those of other plugins, for the data and for each replicate. */
final class ResidencyModels {
  private static final double WIDE_SPREAD = 30;
  private static final int STARTS = 12;

  private final Design design;
  private final Parameter population;
  private final List<Parameter> residence;
  private final Map<String, List<Parameter>> contributed = new LinkedHashMap<>();
  private final Map<String, Curve> curves = new HashMap<>();

  ResidencyModels(
      Design design, LagCounts counts, Map<String, LagCurve> others, Consumer<String> warnings) {
    this.design = design;
    int[] lags = counts.lags();
    double closed =
        Arrays.stream(lags).mapToDouble(counts::pairs).sum() / counts.reidentifications();
    population = Parameter.of(
            Residence.POPULATION,
            "animals",
            Range.POSITIVE,
            Math.max(closed, 1.5 * counts.largestSet()))
        .withSpread(4);
    double longest = design.time(lags[lags.length - 1]);
    double middle = Math.sqrt(design.time(lags[0]) * longest);
    double spread = Math.max(WIDE_SPREAD, longest / middle);
    residence = List.of(
        Parameter.of(Residence.INSIDE, design.durationUnit(), Range.DURATION, 3 * middle)
            .withSpread(spread),
        Parameter.of(Residence.OUTSIDE, design.durationUnit(), Range.DURATION, 3 * middle)
            .withSpread(spread),
        Parameter.of(Residence.MORTALITY, design.rateUnit(), Range.RATE, 0.3 / longest));
    Stream.of(Residence.values()).forEach(model -> curves.put(model.label(), model));
    others.forEach((name, curve) -> admit(name, curve, middle, warnings));
  }

  List<Model> of(LagCounts counts) {
    List<Model> models = new ArrayList<>();
    for (Residence kind : Residence.values()) {
      Model.Builder model = begin(kind.label(), residence.subList(0, kind.size()));
      if (kind.size() > 0) {
        Parameter added = residence.get(kind.size() - 1);
        double absent = added.quantity().range() == Range.DURATION ? Double.POSITIVE_INFINITY : 0;
        model.nests(models.get(kind.size() - 1), Map.of(added.name(), absent));
        model.derive(
            Residence.EMIGRATION_RATE, design.rateUnit(), Range.RATE, values -> 1 / values[1]);
      }
      if (kind.size() > 1) {
        model.derive(
            Residence.IMMIGRATION_RATE, design.rateUnit(), Range.RATE, values -> 1 / values[2]);
      }
      models.add(model
          .starts(kind.size() > 1 ? STARTS : 3)
          .likelihoodWithGradient(likelihood(kind.label(), counts)));
    }
    contributed.forEach((name, parameters) -> {
      LagLikelihood likelihood = likelihood(name, counts);
      models.add(begin(name, parameters).likelihood(values -> likelihood.logLikelihood(values)));
    });
    return models;
  }

  LagLikelihood likelihood(String model, LagCounts counts) {
    return new LagLikelihood(design, counts, Objects.requireNonNull(curves.get(model)));
  }

  /** Returns the variance inflation of m(lag) about the closest-fitting model. */
  double dispersion(LagCounts counts, Collection<Fit> fits) {
    return fits.stream()
        .max(Comparator.comparingDouble(Fit::logLikelihood))
        .map(fit -> {
          double[] expected = likelihood(fit.model().name(), counts).expected(fit.values());
          return ChiSquare.dispersion(
              IntStream.range(0, expected.length).mapToDouble(counts::shared).toArray(),
              expected,
              fit.values().length);
        })
        .orElse(Double.NaN);
  }

  private Model.Builder begin(String name, List<Parameter> ofCurve) {
    Model.Builder model = Model.named(name).parameter(population);
    ofCurve.forEach(model::parameter);
    return design.trend()
        ? model.parameter(
            Parameter.real(Residence.TREND, design.rateUnit(), 0, 0.5 / design.time(design.span())))
        : model;
  }

  /** Tries another plugin's curve once, so that a broken one does not stop the other models. */
  private void admit(String name, LagCurve curve, double typicalLag, Consumer<String> warnings) {
    try {
      List<Parameter> parameters = curve.parameters(typicalLag);
      double probability = curve.probability(
          typicalLag, parameters.stream().mapToDouble(Parameter::start).toArray());
      if (!(probability > 0 && probability <= 1)) {
        throw new IllegalArgumentException(
            "its probability at the starting values is " + probability);
      }
      contributed.put(name, parameters);
      curves.put(name, (lag, values, slopes) -> curve.probability(lag, values));
    } catch (RuntimeException | LinkageError e) {
      warnings.accept("Model " + name + " is left out, because its plugin failed: " + e
          + ". Please tell its author.");
    }
  }
}

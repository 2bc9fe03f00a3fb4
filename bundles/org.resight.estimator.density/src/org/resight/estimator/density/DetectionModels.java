package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.inference.Criterion;
import org.resight.inference.Fit;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** The detection models of a survey: each key, with the cosine terms that lower its AIC. */
final class DetectionModels {
  private static final int STARTS = 6;
  private static final double SPREAD = 3;
  private static final double USUAL_SHAPE = 2.5;
  // Below a shape of 1, or towards a scale of 0, zero distances make the likelihood unbounded.
  private static final Range SHAPES = Range.between(1, 100);
  private static final double LEAST_SCALE = 1e-3;
  private static final double COSINE_SPREAD = 0.2;

  private final double truncation;
  private final double typical;
  private final String unit;
  private final Map<Key, Integer> cosines = new LinkedHashMap<>();
  private final Map<String, Fit> fits = new LinkedHashMap<>();
  private final List<List<Object>> steps = new ArrayList<>();

  DetectionModels(Run run, Sample sample) {
    truncation = sample.truncation();
    typical = sample.distances().rootMeanSquare();
    unit = sample.survey().distanceUnit().toString();
    for (Key key : DensityOptions.keys(run.settings())) {
      Fit best = step(run, key, 0, sample);
      cosines.put(key, 0);
      for (int terms = 1; terms <= run.get(DensityOptions.ADJUSTMENTS); terms++) {
        Fit larger = step(run, key, terms, sample);
        if (!(larger.converged() && aic(larger) < aic(best))) {
          break;
        }
        best = larger;
        cosines.put(key, terms);
      }
      fits.put(key.toString(), best);
    }
  }

  private Fit step(Run run, Key key, int terms, Sample sample) {
    Fit fit = Fit.of(model(key, terms, sample.distances()), run.workers());
    steps.add(List.of(key.toString(), terms, fit.logLikelihood(), aic(fit), fit.value("esw")));
    return fit;
  }

  private static double aic(Fit fit) {
    return Criterion.AIC.of(fit.logLikelihood(), fit.model().parameters().size(), 0, 1);
  }

  List<Model> of(Sample sample) {
    return cosines.entrySet().stream()
        .map(entry -> model(entry.getKey(), entry.getValue(), sample.distances()))
        .toList();
  }

  private Model model(Key key, int terms, Distances distances) {
    Model.Builder model = Model.named(key.toString())
        .starts(STARTS)
        .parameter(Parameter.of("scale", unit, Range.atLeast(LEAST_SCALE * typical), typical)
            .withSpread(SPREAD));
    if (key == Key.HAZARD_RATE) {
      model.parameter(Parameter.of("shape", "", SHAPES, USUAL_SHAPE).withSpread(SPREAD));
    }
    for (int term = 0; term < terms; term++) {
      model.parameter(Parameter.real(
          "cos[" + (term + DetectionFunction.FIRST_ORDER) + "]", "", 0, COSINE_SPREAD));
    }
    if (terms > 0) {
      model.nests(model(key, terms - 1, distances), Map.of());
    }
    return model
        .derive(
            "esw",
            unit,
            Range.POSITIVE,
            values -> new DetectionFunction(key, truncation, values).esw())
        .likelihoodWithGradient((values, gradient) ->
            new DetectionFunction(key, truncation, values).logLikelihood(distances, gradient));
  }

  /** Returns the fitted functions of the whole survey, best first. */
  List<DetectionFunction> ranked() {
    return ranked(fits);
  }

  List<DetectionFunction> ranked(Map<String, Fit> fitted) {
    DensityOptions.require(!fitted.isEmpty(), "No detection function could be fitted.");
    return cosines.keySet().stream()
        .filter(key -> fitted.containsKey(key.toString()))
        .sorted(Comparator.comparingDouble(key -> aic(fitted.get(key.toString()))))
        .map(key ->
            new DetectionFunction(key, truncation, fitted.get(key.toString()).values()))
        .toList();
  }

  void report(Result.Builder result) {
    if (steps.size() > cosines.size()) {
      result.table(new ResultTable(
          "adjustments",
          "Cosine adjustments",
          "Terms are added to each key until AIC stops falling.",
          List.of("key", "cosine terms", "log-likelihood", "AIC", "esw"),
          steps));
    }
  }
}

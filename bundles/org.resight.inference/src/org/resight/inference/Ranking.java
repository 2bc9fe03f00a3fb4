package org.resight.inference;

import java.util.Comparator;
import java.util.List;

/** Orders models of the same data by an information criterion. */
final class Ranking {
  private Ranking() {}

  /** Returns the models, best first, with every criterion that has a value, {@code delta} and {@code weight}. */
  static List<FittedModel> rank(
      List<FittedModel> models, Criterion by, double sampleSize, double dispersion) {
    List<FittedModel> scored = models.stream()
        .map(model -> withCriteria(model, by, sampleSize, dispersion))
        .sorted(Comparator.comparingDouble(model -> model.statistic(by.key())))
        .toList();
    if (scored.isEmpty()) {
      return scored;
    }
    double best = scored.get(0).statistic(by.key());
    double total = scored.stream()
        .mapToDouble(model -> Math.exp((best - model.statistic(by.key())) / 2))
        .filter(Double::isFinite)
        .sum();
    return scored.stream()
        .map(model -> {
          double delta = model.statistic(by.key()) - best;
          return model
              .withStatistic("delta", delta)
              .withStatistic("weight", Math.exp(-delta / 2) / total);
        })
        .toList();
  }

  private static FittedModel withCriteria(
      FittedModel model, Criterion by, double sampleSize, double dispersion) {
    FittedModel scored = model;
    for (Criterion criterion : Criterion.values()) {
      double value = criterion.of(model.logLikelihood(), model.k(), sampleSize, dispersion);
      if (criterion == by || criterion != Criterion.QBIC && !Double.isNaN(value)) {
        scored = scored.withStatistic(criterion.key(), value);
      }
    }
    return scored;
  }
}

package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.inference.Estimate;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/**
 * Density from the design of the survey alone. Each group seen stands for one over its chance of
 * detection, and strata are combined by their areas or, without areas, by their effort.
 */
final class DesignEstimate {
  private static final String METHOD = "delta method over transects and detection, log-normal";

  private final Sample sample;
  private final DetectionFunction detection;
  private final Transects transects;
  private final double[] lengths;
  private final double[] shares;
  // What each sighting adds to the density of groups, and of animals, on a line of unit length.
  private final double[] groups;
  private final double[] animals;
  private final double groupSize;
  private final double sizeSquaredCv;

  DesignEstimate(Sample sample, DetectionFunction detection, boolean correctsSize) {
    this.sample = sample;
    this.detection = detection;
    SurveyData survey = sample.survey();
    transects = survey.transects();
    lengths = transects.byStratum(t -> sample.copies()[t] * transects.length()[t]);
    double[] extent = survey.hasAreas() ? survey.areas() : lengths;
    shares = Arrays.stream(extent).map(part -> part / StatUtils.sum(extent)).toArray();
    Optional<SizeBias> bias =
        correctsSize ? Optional.of(SizeBias.of(sample, detection)) : Optional.empty();
    double correction = bias.map(found -> found.onLine() / found.mean()).orElse(1.0);
    sizeSquaredCv = bias.map(SizeBias::extraSquaredCv).orElse(0.0);
    groupSize = correction * sample.mean(survey.sizes());
    double strip = survey.strip(1, detection.esw());
    groups = new double[survey.sizes().length];
    animals = new double[groups.length];
    Arrays.setAll(groups, i -> sample.weights()[i] / (strip * sample.widths()[i]));
    Arrays.setAll(animals, i -> groups[i] * survey.sizes()[i] * correction);
  }

  /** Names the density of animals in each stratum and overall, and then that of groups overall. */
  static List<Quantity> quantities(SurveyData survey) {
    String unit = " per " + survey.areaUnit();
    return Stream.of(
            survey.transects().strata().stream()
                .map(name -> new Quantity("density[" + name + "]", "animals" + unit, Range.RATE)),
            Stream.of(
                new Quantity("density", "animals" + unit, Range.RATE),
                new Quantity("group-density", "groups" + unit, Range.RATE)))
        .flatMap(some -> some)
        .toList();
  }

  double[] values() {
    double[] densities = densities(animals);
    return DoubleStream.concat(
            Arrays.stream(densities),
            DoubleStream.of(combined(densities, shares), combined(densities(groups), shares)))
        .toArray();
  }

  double groupSize() {
    return groupSize;
  }

  private double[] densities(double[] parts) {
    double[] sums = byTransect(parts);
    double[] densities = transects.byStratum(t -> sums[t]);
    Arrays.setAll(densities, h -> densities[h] / lengths[h]);
    return densities;
  }

  private double[] byTransect(double[] parts) {
    double[] sums = new double[transects.count()];
    for (int i = 0; i < parts.length; i++) {
      sums[sample.survey().transectOf(i)] += parts[i];
    }
    return sums;
  }

  private static double combined(double[] values, double[] weights) {
    return IntStream.range(0, values.length)
        .mapToDouble(h -> values[h] * weights[h])
        .sum();
  }

  /** Adds analytic errors to the estimates of {@link #quantities}, for the whole survey. */
  List<Estimate> withErrors(List<Estimate> estimates) {
    int strata = lengths.length;
    double squaredCv = detection.squaredCv(sample.distances());
    double[] variances = encounterVariances(animals);
    List<Estimate> found = new ArrayList<>();
    for (int h = 0; h <= strata; h++) {
      double[] weights = shares;
      if (h < strata) {
        weights = new double[strata];
        weights[h] = 1;
      }
      found.add(
          withError(estimates.get(h), animals, weights, variances, squaredCv + sizeSquaredCv));
    }
    found.add(withError(
        estimates.get(strata + 1), groups, shares, encounterVariances(groups), squaredCv));
    return found;
  }

  /** Estimator R2 of Fewster et al. (2009) on the transects' totals; Poisson for a lone transect. */
  private double[] encounterVariances(double[] parts) {
    double[] sums = byTransect(parts);
    double[] squares = byTransect(Arrays.stream(parts).map(part -> part * part).toArray());
    double[] densities = densities(parts);
    int[] counts = transects.perStratum();
    return transects.byStratum(t -> {
      int h = transects.stratum()[t];
      double residual = sums[t] - densities[h] * transects.length()[t];
      return (counts[h] == 1 ? squares[t] : residual * residual * counts[h] / (counts[h] - 1))
          / (lengths[h] * lengths[h]);
    });
  }

  /** Sums the variances, and takes Satterthwaite's degrees of freedom for a log-normal interval. */
  private Estimate withError(
      Estimate estimate, double[] parts, double[] weights, double[] variances, double squaredCv) {
    double value = estimate.value();
    if (!(value > 0)) {
      return estimate;
    }
    double[] contributions = new double[parts.length];
    Arrays.setAll(contributions, i -> {
      int h = transects.stratum()[sample.survey().transectOf(i)];
      return parts[i] * weights[h] / lengths[h];
    });
    double variance = value * value * squaredCv + sample.detectability().variance(contributions);
    double inverseDf =
        variance * variance / Math.max(1, sample.distances().total() - detection.values().length);
    int[] counts = transects.perStratum();
    for (int h = 0; h < weights.length; h++) {
      double part = weights[h] * weights[h] * variances[h];
      variance += part;
      inverseDf += part * part / Math.max(1, counts[h] - 1);
    }
    if (!(variance > 0 && Double.isFinite(inverseDf))) {
      return estimate;
    }
    double quantile = new TDistribution(null, Math.max(1, variance * variance / inverseDf))
        .inverseCumulativeProbability(0.975);
    double factor = Math.exp(quantile * Math.sqrt(Math.log1p(variance / (value * value))));
    return estimate.withInterval(Math.sqrt(variance), value / factor, value * factor, METHOD);
  }
}

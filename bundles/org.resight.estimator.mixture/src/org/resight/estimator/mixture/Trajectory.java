package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.Fit;
import org.resight.inference.FittedModel;
import org.resight.inference.Intervals;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/** The population on each occasion, under the best of the models that have one. */
final class Trajectory {
  private final Occasions occasions;
  private final List<PopulationModel> trending;

  Trajectory(Occasions occasions, List<String> models) {
    this.occasions = occasions;
    trending = Stream.of(PopulationModel.values())
        .filter(model -> model.has(Term.TREND) && models.contains(model.title()))
        .toList();
  }

  /** Returns what to resample: every trend model's population, since the best is not yet known. */
  List<Quantity> quantities() {
    return trending.stream()
        .flatMap(model -> IntStream.range(0, occasions.count())
            .mapToObj(j -> new Quantity(
                model.title() + " N[" + occasions.label(j) + "]", "animals", Range.POSITIVE)))
        .toList();
  }

  double[] values(Map<String, Fit> fits) {
    return trending.stream()
        .flatMapToDouble(model -> fits.containsKey(model.title())
            ? Arrays.stream(sizes(Objects.requireNonNull(fits.get(model.title()))))
            : DoubleStream.generate(() -> Double.NaN).limit(occasions.count()))
        .toArray();
  }

  /** Returns the estimates of a model that has an N, with intervals if N has one. */
  List<Estimate> of(FittedModel model, Findings findings) {
    Estimate size = model.parameter("N").orElseThrow();
    Fit fit = findings.fit(model);
    int index = trending.indexOf(Structure.of(fit));
    if (index < 0) {
      return Collections.nCopies(occasions.count(), size);
    }
    List<Estimate> resampled =
        findings.statistics().subList(index * occasions.count(), (index + 1) * occasions.count());
    // With class A's chance held at 1, the Hessian leaves out most of the doubt about N.
    boolean curved = !size.method().isEmpty() && fit.value(Term.HIGHEST_CHANCE.title()) < 1;
    return IntStream.range(0, occasions.count())
        .mapToObj(j -> curved && resampled.get(j).method().isEmpty()
            ? withDeltaMethod(resampled.get(j), fit, occasions.sinceMidpoint(j))
            : resampled.get(j))
        .toList();
  }

  private double[] sizes(Fit fit) {
    double size = fit.value("N");
    double trend = fit.value("trend");
    return IntStream.range(0, occasions.count())
        .mapToDouble(j -> size * Math.exp(trend * occasions.sinceMidpoint(j)))
        .toArray();
  }

  private static Estimate withDeltaMethod(Estimate estimate, Fit fit, double time) {
    double size = fit.value("N");
    double varianceOfLog = fit.covariance("N", "N") / (size * size)
        + 2 * time * fit.covariance("N", "trend") / size
        + time * time * fit.covariance("trend", "trend");
    return Intervals.wald(
        estimate, Range.POSITIVE, estimate.value() * Math.sqrt(varianceOfLog), "Hessian");
  }
}

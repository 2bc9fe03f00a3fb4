package org.resight.estimator.density;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.inference.Estimate;

/** The effort and the design-based estimates of each stratum. */
final class DesignReport {
  private static final int FEW_TRANSECTS = 10;
  private static final double MOST_COVERAGE = 50;
  private static final double LEAST_COVERAGE = 1e-6;

  private final Sample sample;
  private final SurveyData survey;
  private final Transects transects;
  private final Result.Builder result;

  DesignReport(Sample sample, Result.Builder result) {
    this.sample = sample;
    this.result = result;
    survey = sample.survey();
    transects = survey.transects();
  }

  /** Reports the estimates of {@link DesignEstimate#quantities}; a grid's abundance outranks them. */
  void add(List<Estimate> estimates, boolean hasGrid) {
    int strata = transects.strata().size();
    int first = strata > 1 ? 0 : 1;
    List<String> labels = Stream.concat(transects.strata().stream(), Stream.of("total"))
        .skip(first)
        .toList();
    Estimate density = estimates.get(strata);
    result.table(effort());
    result.table(Estimates.table(
        "density",
        "Design-based density, in " + density.unit(),
        "stratum",
        labels,
        estimates.subList(first, strata + 1)));
    String prefix = hasGrid ? "design-" : "";
    if (survey.hasAreas()) {
      double whole = StatUtils.sum(survey.areas());
      List<Estimate> numbers = IntStream.rangeClosed(first, strata)
          .mapToObj(h -> Estimates.times(
              estimates.get(h), h < strata ? survey.areas()[h] : whole, prefix + "abundance", ""))
          .toList();
      result.table(Estimates.table(
          "abundance", "Design-based abundance of animals", "stratum", labels, numbers));
      summarise(numbers.get(numbers.size() - 1), hasGrid);
      result.summary(prefix + "groups", estimates.get(strata + 1).value() * whole);
      warnOfCoverage(sample, whole, "strata", result);
    }
    summarise(Estimates.times(density, 1, prefix + "density", ""), hasGrid);
    result.summary("density-unit", density.unit());
    if (!hasGrid && !density.method().isEmpty()) {
      result.summary("interval-method", density.method());
    }
    warn();
  }

  private void summarise(Estimate estimate, boolean briefly) {
    if (briefly) {
      result.summary(estimate.name(), estimate.value());
    } else {
      Estimates.summarise(result, estimate);
    }
  }

  private double[] seen(IntToDoubleFunction value) {
    double[] sums = new double[transects.strata().size()];
    for (int i = 0; i < sample.weights().length; i++) {
      sums[transects.stratum()[survey.transectOf(i)]] +=
          sample.weights()[i] * value.applyAsDouble(i);
    }
    return sums;
  }

  private ResultTable effort() {
    double[] lengths = transects.byStratum(t -> transects.length()[t]);
    double[] groups = seen(i -> 1);
    double[] animals = seen(i -> survey.sizes()[i]);
    int[] counts = transects.perStratum();
    return new ResultTable(
        "strata",
        "Effort and sightings",
        "Area is in " + survey.areaUnit() + ", effort in " + survey.effortUnit()
            + ", and the encounter rate in groups per " + survey.effortUnit() + ".",
        List.of("stratum", "area", "transects", "effort", "groups", "encounter rate", "mean size"),
        IntStream.range(0, lengths.length)
            .mapToObj(h -> List.<Object>of(
                transects.strata().get(h),
                survey.hasAreas() ? survey.areas()[h] : Double.NaN,
                counts[h],
                lengths[h],
                Math.round(groups[h]),
                groups[h] / lengths[h],
                animals[h] / groups[h]))
            .toList());
  }

  private void warn() {
    int[] counts = transects.perStratum();
    double[] groups = seen(i -> 1);
    warnOfStrata(
        h -> counts[h] == 1,
        "A single transect cannot show how much density varies, so errors are probably too small in: ");
    warnOfStrata(
        h -> counts[h] > 1 && counts[h] < FEW_TRANSECTS,
        "With fewer than " + FEW_TRANSECTS + " transects, errors are themselves uncertain in: ");
    warnOfStrata(
        h -> groups[h] == 0,
        "Density is estimated as 0 with no error, although animals may be there, where nothing was seen: ");
  }

  private void warnOfStrata(IntPredicate test, String text) {
    List<String> names = IntStream.range(0, transects.strata().size())
        .filter(test)
        .mapToObj(transects.strata()::get)
        .toList();
    if (!names.isEmpty()) {
      result.warning(
          text + (transects.strata().size() == 1 ? "this survey" : String.join(", ", names)) + ".");
    }
  }

  /** A wrong unit usually shows as an absurd ratio of the area searched to the area studied. */
  static void warnOfCoverage(Sample sample, double area, String of, Result.Builder result) {
    SurveyData survey = sample.survey();
    double coverage = survey.strip(
            StatUtils.sum(survey.transects().length()), sample.distances().largest())
        / area;
    if (coverage > MOST_COVERAGE || coverage < LEAST_COVERAGE) {
      result.warning("The strips searched cover " + Numbers.rounded(coverage, 2)
          + " times the area of the " + of + ". Check " + DensityOptions.DISTANCE_UNIT + ", "
          + DensityOptions.EFFORT_UNIT + " and " + DensityOptions.AREA_UNIT + ".");
    }
  }
}

package org.resight.estimator.residency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.sets.LagBins;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.FittedModel;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/** The empirical lagged identification rates (eq. 2) in bins of lag, and their table and figure. */
final class ObservedRates {
  private static final int CURVE_POINTS = 120;
  private static final String NAME = "lagged-identification-rates";
  private static final String TITLE = "Lagged identification rates";

  private final Design design;
  private final LagCounts counts;
  private final LagBins bins;

  ObservedRates(Design design, LagCounts counts, int mostBins) {
    this.design = design;
    this.counts = counts;
    bins = LagBins.of(counts.lags(), mostBins);
  }

  List<Quantity> quantities() {
    return Collections.nCopies(bins.count(), new Quantity("rate", "", Range.RATE));
  }

  double[] values(LagCounts of) {
    return IntStream.range(0, bins.count())
        .mapToDouble(bin -> bins.sum(bin, of::shared) / bins.sum(bin, of::pairs))
        .toArray();
  }

  void report(Result.Builder result, Findings findings, ResidencyModels models) {
    List<Estimate> rates = LagBins.withErrors(findings.statistics(), this::pairs);
    String method = LagBins.method(rates);
    List<String> columns = new ArrayList<>(
        List.of("from", "to", "mean lag", "pairs", "same animal", "rate", "SE", "lower", "upper"));
    List<double[]> fitted = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    for (FittedModel model : findings.models()) {
      LagLikelihood likelihood = models.likelihood(model.name(), counts);
      double[] values = findings.fit(model).values();
      double[] expected = likelihood.expected(values);
      double[] inBins = IntStream.range(0, bins.count())
          .mapToDouble(bin -> bins.sum(bin, lag -> expected[lag]) / pairs(bin))
          .toArray();
      columns.add(model.name());
      fitted.add(inBins);
      layers.add(new Layer.Line(
          model.name(),
          design.trend() ? throughBins(inBins) : curve(lag -> likelihood.rate(lag, values))));
    }
    layers.add(new Layer.Points(
        "observed",
        IntStream.range(0, bins.count())
            .mapToObj(bin -> new Layer.Point(
                meanLag(bin),
                rates.get(bin).value(),
                rates.get(bin).lower(),
                rates.get(bin).upper()))
            .toList()));
    result.table(new ResultTable(
        NAME,
        TITLE,
        "The share of pairs of identifications that are of the same animal, by lag in "
            + design.durationUnit() + ", then each model's rate. Errors and 95% limits: " + method
            + ".",
        columns,
        IntStream.range(0, bins.count())
            .mapToObj(bin -> row(bin, rates.get(bin), fitted))
            .toList()));
    result.figure(new Figure(
        NAME,
        TITLE,
        "Observed rates with 95% intervals (" + method + "), and the fitted models, best first.",
        new Axis("Lag (" + design.durationUnit() + ")", Axis.Scale.LOG),
        new Axis("Lagged identification rate", Axis.Scale.FROM_ZERO),
        layers));
  }

  private List<Object> row(int bin, Estimate rate, List<double[]> fitted) {
    List<Object> row = new ArrayList<>(List.of(
        design.time(bins.first(bin)),
        design.time(bins.last(bin)),
        meanLag(bin),
        Math.round(pairs(bin)),
        Math.round(bins.sum(bin, counts::shared)),
        rate.value(),
        rate.se(),
        rate.lower(),
        rate.upper()));
    fitted.forEach(model -> row.add(model[bin]));
    return row;
  }

  private List<Layer.Point> curve(DoubleUnaryOperator rate) {
    double first = design.time(bins.first(0));
    double ratio = design.time(bins.last(bins.count() - 1)) / first;
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToDouble(i -> first * Math.pow(ratio, i / (double) CURVE_POINTS))
        .mapToObj(lag -> Layer.Point.of(lag, rate.applyAsDouble(lag)))
        .toList();
  }

  /** With a trend the rate depends on when the pairs were, so it is no smooth function of lag. */
  private List<Layer.Point> throughBins(double[] rates) {
    return IntStream.range(0, bins.count())
        .mapToObj(bin -> Layer.Point.of(meanLag(bin), rates[bin]))
        .toList();
  }

  private double pairs(int bin) {
    return bins.sum(bin, counts::pairs);
  }

  private double meanLag(int bin) {
    return design.time(bins.sum(bin, lag -> lag * counts.pairs(lag)) / pairs(bin));
  }
}

package org.resight.estimator.interarea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.sets.LagBins;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/** Empirical lagged identification rates from each area to each (eqs 2 and 15), in bins of lag. */
final class RatesBetweenAreas {
  private static final int MOST_FIGURES = 12;

  /** The pairs of identifications from one area to another in one bin. */
  private record Bin(int from, int to, int index) {}

  private final Design design;
  private final SetPairs pairs;
  private final LagBins lags;
  private final List<Bin> bins = new ArrayList<>();

  RatesBetweenAreas(Design design, SetPairs pairs, int mostBins) {
    this.design = design;
    this.pairs = pairs;
    int routes = design.cell(1, 0, 0);
    lags = LagBins.of(
        IntStream.range(0, design.cells())
            .filter(cell -> pairs.pairsInCell(cell) > 0)
            .map(cell -> cell / routes)
            .distinct()
            .toArray(),
        mostBins);
    for (int from = 0; from < design.areas().size(); from++) {
      for (int to = 0; to < design.areas().size(); to++) {
        for (int index = 0; index < lags.count(); index++) {
          bins.add(new Bin(from, to, index));
        }
      }
    }
    bins.removeIf(bin -> compared(bin) == 0);
  }

  List<Quantity> quantities() {
    return Collections.nCopies(bins.size(), new Quantity("rate", "", Range.RATE));
  }

  double[] values(SetPairs of) {
    return bins.stream()
        .mapToDouble(bin -> sum(bin, of::sharedInCell) / sum(bin, of::pairsInCell))
        .toArray();
  }

  void report(Result.Builder result, Findings findings, Dynamics dynamics, String model) {
    List<Estimate> rates = LagBins.withErrors(findings.statistics(), i -> compared(bins.get(i)));
    String method = LagBins.method(rates);
    double[] expected = GoodnessOfFit.expectedByCell(design, pairs, dynamics);
    double[] fitted = bins.stream()
        .mapToDouble(bin -> sum(bin, cell -> expected[cell]) / compared(bin))
        .toArray();
    result.table(new ResultTable(
        "lagged-identification-rates",
        "Lagged identification rates between areas",
        "The share of pairs of identifications that are of the same animal, by lag in "
            + design.unit() + "s, and the rate fitted by model " + model
            + ". Errors and 95% limits: " + method + ".",
        List.of(
            "from",
            "to",
            "shortest lag",
            "longest lag",
            "pairs",
            "same animal",
            "rate",
            "SE",
            "lower",
            "upper",
            "fitted"),
        IntStream.range(0, bins.size())
            .mapToObj(i -> row(bins.get(i), rates.get(i), fitted[i]))
            .toList()));
    for (int from = 0; from < Math.min(MOST_FIGURES, design.areas().size()); from++) {
      String area = design.areas().get(from);
      List<Layer> layers = layers(from, rates, fitted);
      if (!layers.isEmpty()) {
        result.figure(new Figure(
            "lagged-identification-rates-from-" + area,
            "Lagged identification rates from " + area,
            "Observed rates with 95% intervals (" + method
                + "). The lines join the rates fitted by model " + model + ".",
            new Axis(
                "Lag (" + design.unit() + "s)",
                design.maxLag() > 30 ? Axis.Scale.LOG : Axis.Scale.FROM_ZERO),
            new Axis("Lagged identification rate", Axis.Scale.FROM_ZERO),
            layers));
      }
    }
  }

  private List<Layer> layers(int from, List<Estimate> rates, double[] fitted) {
    Map<Integer, List<Integer>> byDestination = new TreeMap<>();
    IntStream.range(0, bins.size())
        .filter(i -> bins.get(i).from() == from)
        .forEach(i -> byDestination
            .computeIfAbsent(bins.get(i).to(), to -> new ArrayList<>())
            .add(i));
    List<Layer> layers = new ArrayList<>();
    byDestination.forEach((to, indices) -> {
      String label = "to " + design.areas().get(to);
      layers.add(new Layer.Line(
          label,
          indices.stream()
              .map(i -> Layer.Point.of(meanLag(bins.get(i)), fitted[i]))
              .toList()));
      layers.add(new Layer.Points(
          label,
          indices.stream()
              .map(i -> new Layer.Point(
                  meanLag(bins.get(i)),
                  rates.get(i).value(),
                  rates.get(i).lower(),
                  rates.get(i).upper()))
              .toList()));
    });
    return layers;
  }

  private List<Object> row(Bin bin, Estimate rate, double fitted) {
    return List.of(
        design.areas().get(bin.from()),
        design.areas().get(bin.to()),
        lags.first(bin.index()),
        lags.last(bin.index()),
        Math.round(compared(bin)),
        Math.round(sum(bin, pairs::sharedInCell)),
        rate.value(),
        rate.se(),
        rate.lower(),
        rate.upper(),
        fitted);
  }

  private double compared(Bin bin) {
    return sum(bin, pairs::pairsInCell);
  }

  private double meanLag(Bin bin) {
    return lags.sum(
            bin.index(), lag -> lag * pairs.pairsInCell(design.cell(lag, bin.from(), bin.to())))
        / compared(bin);
  }

  private double sum(Bin bin, IntToDoubleFunction ofCell) {
    return lags.sum(
        bin.index(), lag -> ofCell.applyAsDouble(design.cell(lag, bin.from(), bin.to())));
  }
}

package org.resight.estimator.interarea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.inference.ChiSquare;
import org.resight.inference.Findings;
import org.resight.inference.Fit;

/** Observed against expected re-identifications (Table 5), their dispersion, and likelihood ratios. */
final class GoodnessOfFit {
  private static final int MOST_ROWS = 20_000;
  private static final double POOR_FIT = 2;

  private record Pair(int earlier, int later, int observed, double expected) {
    double deviance() {
      return ChiSquare.deviance(observed, expected);
    }
  }

  private GoodnessOfFit() {}

  /** Returns the fit of highest likelihood; of equals, the first. */
  static Fit closest(Collection<Fit> fits) {
    return fits.stream()
        .reduce((one, other) -> other.logLikelihood() > one.logLikelihood() ? other : one)
        .orElseThrow();
  }

  static double[] expectedByCell(Design design, SetPairs pairs, Dynamics dynamics) {
    double[] expected = new double[design.cells()];
    pairs.forEach((earlier, later, weight) ->
        expected[design.cellOfPair(earlier, later)] += dynamics.expected(pairs, earlier, later));
    return expected;
  }

  /** Returns the variance inflation of the counts by pair of areas and lag, about the closest fit. */
  static double dispersion(
      MovementModels models, Design design, SetPairs pairs, Collection<Fit> fits) {
    Fit fit = closest(fits);
    double[] expected = expectedByCell(design, pairs, models.dynamics(fit));
    int routes = design.cell(1, 0, 0);
    int[] byRoute = IntStream.range(0, routes)
        .flatMap(
            route -> IntStream.rangeClosed(0, design.maxLag()).map(lag -> lag * routes + route))
        .toArray();
    return ChiSquare.dispersion(
        Arrays.stream(byRoute).mapToDouble(pairs::sharedInCell).toArray(),
        Arrays.stream(byRoute).mapToDouble(cell -> expected[cell]).toArray(),
        fit.values().length);
  }

  static Optional<ResultTable> likelihoodRatios(Findings findings) {
    Map<String, Fit> smaller = new LinkedHashMap<>(findings.fits());
    return Optional.ofNullable(smaller.remove(MovementModels.FULL))
        .filter(full -> !smaller.isEmpty())
        .map(full -> new ResultTable(
            "likelihood-ratios",
            "Likelihood ratios against the full model",
            "A small P speaks against the smaller model. The pairs of sets are not independent, so P is only a guide; the adjusted P divides the statistic by the dispersion.",
            List.of("model", "statistic", "df", "P", "adjusted P"),
            smaller.values().stream()
                .map(fit -> ratio(full, fit, findings.dispersion()))
                .toList()));
  }

  static void add(
      Result.Builder result, Design design, SetPairs pairs, Dynamics dynamics, String model) {
    PriorityQueue<Pair> worst = new PriorityQueue<>(Comparator.comparingDouble(Pair::deviance));
    DoubleSummaryStatistics deviances = new DoubleSummaryStatistics();
    pairs.forEach((earlier, later, weight) -> {
      Pair pair = new Pair(
          earlier, later, pairs.shared(earlier, later), dynamics.expected(pairs, earlier, later));
      deviances.accept(pair.deviance());
      worst.add(pair);
      if (worst.size() > MOST_ROWS) {
        worst.remove();
      }
    });
    List<Pair> shown = worst.stream()
        .sorted(Comparator.comparingInt(Pair::earlier).thenComparingInt(Pair::later))
        .toList();
    String which = shown.size() < deviances.getCount()
        ? "The " + shown.size() + " worst fitted of " + deviances.getCount() + " pairs of sets"
        : "The animals shared by each pair of sets";
    result.summary("deviance", deviances.getSum());
    result.table(new ResultTable(
        "observed-expected",
        "Observed and expected re-identifications",
        which + ", under model " + model + ". A Poisson deviance above 4 marks a poor fit.",
        List.of("time_1", "area_1", "time_2", "area_2", "observed", "expected", "deviance"),
        shown.stream().map(pair -> row(design, pair)).toList()));
    double top = shown.stream()
        .mapToDouble(pair -> Math.max(pair.observed(), pair.expected()))
        .max()
        .orElse(1);
    result.figure(new Figure(
        "observed-expected",
        "Observed and expected re-identifications",
        which + ", under model " + model + ".",
        new Axis("Expected (animals)", Axis.Scale.FROM_ZERO),
        new Axis("Observed (animals)", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Line("equal", List.of(Layer.Point.of(0, 0), Layer.Point.of(top, top))),
            new Layer.Points(
                "pairs of sets",
                shown.stream()
                    .map(pair -> Layer.Point.of(pair.expected(), pair.observed()))
                    .toList()))));
    IntStream.range(0, design.sets())
        .filter(set -> dynamics.population(set) < 0.99 * pairs.sizes()[set])
        .findFirst()
        .ifPresent(
            set -> result.warning(
                "Model " + model + " puts fewer animals in " + design.label(set) + " than the "
                    + pairs.sizes()[set]
                    + " that were identified there, so its populations are too low. Some animals are probably easier to identify than others."));
    if (deviances.getAverage() > POOR_FIT) {
      result.warning(
          "The counts vary far more than model " + model + " expects (mean deviance "
              + Numbers.rounded(deviances.getAverage(), 2)
              + "), as they do when animals travel in groups. Errors are then too small unless they come from --resample groups or blocks.");
    }
  }

  private static List<Object> row(Design design, Pair pair) {
    List<Object> row = new ArrayList<>();
    for (int set : List.of(pair.earlier(), pair.later())) {
      row.add(design.periods().label(design.periodOfSet()[set]));
      row.add(design.areas().get(design.areaOfSet()[set]));
    }
    row.addAll(List.of(pair.observed(), pair.expected(), pair.deviance()));
    return row;
  }

  private static List<Object> ratio(Fit full, Fit smaller, double dispersion) {
    double statistic = 2 * (full.logLikelihood() - smaller.logLikelihood());
    int freedom = full.values().length - smaller.values().length;
    return List.of(
        smaller.model().name(),
        statistic,
        freedom,
        ChiSquare.tail(statistic, freedom),
        ChiSquare.tail(statistic / dispersion, freedom));
  }
}

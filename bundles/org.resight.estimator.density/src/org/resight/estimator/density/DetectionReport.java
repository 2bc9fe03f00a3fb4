package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.data.Numbers;
import org.resight.inference.ChiSquare;
import org.resight.inference.Findings;

/** The histogram, the tests of fit and the warnings of the detection functions. */
final class DetectionReport {
  private static final int ENOUGH_SIGHTINGS = 60;
  private static final int CURVE_POINTS = 100;
  private static final double SIGNIFICANT = 0.05;
  private static final double MOST_MISSING = 5;
  private static final double CLOSE_AIC = 2;
  private static final double DIFFERENT_WIDTH = 1.15;
  private static final double LEAST_MEAN_CHANCE = 0.15;

  private final Sample sample;
  private final List<DetectionFunction> ranked;
  private final double[] histogram;
  private final Result.Builder result;

  DetectionReport(Run run, Sample sample, List<DetectionFunction> ranked, Result.Builder result) {
    this.sample = sample;
    this.ranked = ranked;
    this.result = result;
    int bins = run.find(DensityOptions.BINS).orElse((int) Math.max(
        4, Math.min(20, Math.round(Math.sqrt(sample.distances().total()) * 2 / 3))));
    histogram = GoodnessOfFit.histogram(sample.distances(), sample.truncation(), bins);
  }

  void add(Findings findings) {
    result.figure(figure());
    result.table(new ResultTable(
        "goodness-of-fit",
        "Fit of the detection functions",
        "A small p means a poor fit. CvM is the Cramér-von Mises test; chi-square uses the "
            + histogram.length + " bars of the histogram.",
        List.of("model", "CvM", "CvM p", "chi-square", "df", "chi-square p"),
        ranked.stream().map(this::tests).toList()));
    if (sample.distances().total() < ENOUGH_SIGHTINGS) {
      result.warning("The detection function rests on only "
          + Numbers.exact(sample.distances().total()) + " sightings; " + ENOUGH_SIGHTINGS
          + " to 80 are usually needed for a reliable one.");
    }
    ranked.stream()
        .filter(DetectionFunction::isConstrained)
        .forEach(
            detection -> result.warning(
                "The cosine terms of model " + detection.key()
                    + " are at the limit that keeps detection from rising with distance, where Hessian errors are too small. Use a bootstrap for its parameters."));
    double esw = ranked.get(0).esw();
    warnOfFixedStrip(ranked.get(0), esw);
    if (esw < LEAST_MEAN_CHANCE * sample.truncation()) {
      result.warning(
          "The effective half-width is only " + Numbers.rounded(100 * esw / sample.truncation(), 2)
              + "% of the truncation. A few far sightings, or distances rounded to 0, can distort the fit: look at the histogram and consider a smaller "
              + DensityOptions.TRUNCATION + ".");
    }
    if (ranked.size() > 1 && findings.models().get(1).statistic("delta") < CLOSE_AIC) {
      double ratio = esw / ranked.get(1).esw();
      if (Math.max(ratio, 1 / ratio) > DIFFERENT_WIDTH) {
        result.warning("Model " + ranked.get(1).key() + " fits almost as well as "
            + ranked.get(0).key() + ", but would give " + Numbers.rounded(ratio, 3)
            + " times the density. A bootstrap includes that choice in its intervals.");
      }
    }
  }

  /** The covariate adjustment stretches distances, so it fails if the observers ignored far ones. */
  private void warnOfFixedStrip(DetectionFunction detection, double esw) {
    double farthest = StatUtils.max(sample.survey().distances());
    double missing = Arrays.stream(sample.widths())
        .map(width -> detection.integral(farthest / width, sample.truncation()) / esw)
        .sum();
    if (sample.detectability().isUsed() && missing > MOST_MISSING) {
      result.warning("The covariate adjustment expects about " + Math.round(missing)
          + " sightings beyond the largest distance recorded. If farther groups were ignored, its effects are too weak; set "
          + DensityOptions.TRUNCATION + " to at most "
          + Numbers.rounded(farthest / StatUtils.max(sample.widths()), 3)
          + ", and compare the result without covariates.");
    }
  }

  private List<Object> tests(DetectionFunction detection) {
    double statistic = GoodnessOfFit.cramerVonMises(detection, sample.distances());
    double p = GoodnessOfFit.cramerVonMisesTail(statistic);
    if (p < SIGNIFICANT && detection.key() == ranked.get(0).key()) {
      result.warning(
          "Model " + detection.key() + " fits the distances poorly (Cramér-von Mises p = "
              + Numbers.rounded(p, 2)
              + "). Look in the histogram for rounding or for animals that moved, and try "
              + DensityOptions.TRUNCATION + " or " + DensityOptions.ADJUSTMENTS + ".");
    }
    double chiSquare = GoodnessOfFit.chiSquare(detection, histogram);
    int df = Math.max(0, histogram.length - 1 - detection.values().length);
    return List.of(
        detection.key().toString(),
        statistic,
        p,
        chiSquare,
        df,
        df > 0 ? ChiSquare.tail(chiSquare, df) : Double.NaN);
  }

  private Figure figure() {
    double width = sample.truncation() / histogram.length;
    double scale = ranked.get(0).esw() / (sample.distances().total() * width);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Bars(
        "sightings",
        IntStream.range(0, histogram.length)
            .mapToObj(bin -> new Layer.Bar(bin * width, (bin + 1) * width, scale * histogram[bin]))
            .toList()));
    ranked.forEach(detection -> layers.add(new Layer.Line(
        detection.key().toString(),
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> sample.truncation() * i / CURVE_POINTS)
            .mapToObj(x -> Layer.Point.of(x, detection.at(x)))
            .toList())));
    return new Figure(
        "detection",
        "Detection function",
        "The bars are scaled to have the same area as the " + ranked.get(0).key()
            + " curve, which the estimates use.",
        new Axis(
            (sample.detectability().isUsed() ? "Distance at average conditions (" : "Distance (")
                + sample.survey().distanceUnit() + ")",
            Axis.Scale.FROM_ZERO),
        new Axis("Chance of detection", Axis.Scale.FROM_ZERO),
        layers);
  }
}

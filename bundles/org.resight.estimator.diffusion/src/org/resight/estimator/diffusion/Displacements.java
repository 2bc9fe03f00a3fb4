package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.inference.Estimate;
import org.resight.inference.Findings;

/** The standard estimate, and the table and figures of movement against lag: eq. 27 and Fig. 8. */
final class Displacements {
  private static final String LIKELIHOOD = "Likelihood estimate";
  private static final String OBSERVED = "Observed displacements";
  private static final String WALK = "Random walk, all lags";
  private static final double DIFFERENT = 2;

  private final Sets sets;
  private final Lags lags;
  private final List<Pairs> pairs;
  private final Findings findings;
  private final List<IntervalFits.Interval> intervals;
  private final Estimate overall;
  private final DiffusionEstimator.IntervalDensity density;

  Displacements(
      Sets sets,
      Lags lags,
      Sample sample,
      Findings findings,
      DiffusionEstimator.IntervalDensity density) {
    this.density = density;
    this.sets = sets;
    this.lags = lags;
    this.findings = findings;
    pairs = sample.intervals();
    overall = findings.models().get(0).parameters().get(0);
    intervals = IntStream.range(0, lags.intervals())
        .mapToObj(i -> IntervalFits.interval(findings, i))
        .toList();
  }

  void addTo(Result.Builder result) {
    Estimate standard = IntervalFits.standard(findings);
    result.summary(standard.name(), standard.value());
    if (!standard.method().isEmpty()) {
      result
          .summary(standard.name() + "-se", standard.se())
          .summary(standard.name() + "-lower", standard.lower())
          .summary(standard.name() + "-upper", standard.upper());
    }
    String unit = sets.distanceUnit();
    result
        .table(table())
        .figure(figure("diffusion-rate", "Diffusion rate", overall.unit(), (rate, lag) -> rate))
        .figure(figure(
            "mean-squared-displacement",
            "Mean-squared displacement",
            unit + "²",
            Displacements::meanSquare))
        .figure(figure(
            "root-mean-squared-displacement",
            "Root-mean-squared displacement",
            unit,
            Displacements::root));
    cautions().forEach(result::warning);
  }

  private static double meanSquare(double rate, double lag) {
    return 4 * rate * lag;
  }

  private static double root(double rate, double lag) {
    return Math.sqrt(meanSquare(rate, lag));
  }

  /** An interval cannot be better determined than a density that it borrows. */
  private boolean isDetermined() {
    return !borrowsDensity()
        || findings.models().get(0).parameters().stream()
            .allMatch(estimate -> estimate.flags().isEmpty());
  }

  private Estimate rate(int interval) {
    Estimate rate = intervals.get(interval).rate();
    return isDetermined() ? rate : Estimate.of(rate.name(), rate.unit(), Double.NaN);
  }

  private ResultTable table() {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < intervals.size(); i++) {
      Estimate rate = rate(i);
      Pairs own = pairs.get(i);
      rows.add(List.of(
          lags.start(i) * sets.periodLength(),
          lags.end(i) * sets.periodLength(),
          own.meanLag(),
          Math.round(own.reidentifications()),
          rate.value(),
          rate.se(),
          rate.lower(),
          rate.upper(),
          isDetermined() ? intervals.get(i).density().value() : Double.NaN,
          meanSquare(rate.value(), own.meanLag()),
          root(rate.value(), own.meanLag()),
          intervals.get(i).observed().value()));
    }
    return new ResultTable(
        "lag-intervals",
        "Diffusion by lag interval",
        "Lags are in " + sets.timeUnit() + "s and D in " + overall.unit()
            + ". The mean-squared displacement (msd) is 4 D times the mean lag, and rmsd is its root. "
            + "observed-D comes from the displacements as they were seen, with no allowance for effort."
            + limits("Limits"),
        List.of(
            "from",
            "to",
            "mean-lag",
            "re-identifications",
            "D",
            "se",
            "lower",
            "upper",
            "density",
            "msd",
            "rmsd",
            "observed-D"),
        rows);
  }

  private String limits(String what) {
    return intervals.stream()
        .map(interval -> interval.rate().method())
        .filter(method -> !method.isEmpty())
        .findFirst()
        .map(method -> " " + what + " are 95% intervals from a " + method + ".")
        .orElse("");
  }

  private Figure figure(String name, String title, String unit, DoubleBinaryOperator ofRateAndLag) {
    List<Layer.Point> fitted = new ArrayList<>();
    List<Layer.Point> observed = new ArrayList<>();
    for (int i = 0; i < intervals.size(); i++) {
      fitted.add(point(rate(i), pairs.get(i).meanLag(), ofRateAndLag));
      observed.add(point(intervals.get(i).observed(), pairs.get(i).meanSharedLag(), ofRateAndLag));
    }
    // Each of the three measures is a power of the lag, so a straight line on logarithmic axes.
    List<Layer.Point> line = IntStream.of(lags.shortest(), lags.longest())
        .filter(lag -> overall.flags().isEmpty())
        .mapToObj(lag -> point(overall, lag * sets.periodLength(), ofRateAndLag))
        .toList();
    return new Figure(
        name,
        title + " against time lag",
        "Estimates that fall below the line at long lags suggest home ranges. Observed displacements "
            + "are too small wherever animals can leave the area searched." + limits("Bars"),
        new Axis("Time lag (" + sets.timeUnit() + "s)", Axis.Scale.LOG),
        new Axis(title + " (" + unit + ")", Axis.Scale.LOG),
        List.of(
            new Layer.Line(WALK, line),
            new Layer.Points(OBSERVED, drawable(observed)),
            new Layer.Points(LIKELIHOOD, drawable(fitted))));
  }

  private static List<Layer.Point> drawable(List<Layer.Point> points) {
    return points.stream().filter(point -> point.y() > 0).toList();
  }

  private static Layer.Point point(Estimate rate, double lag, DoubleBinaryOperator measure) {
    return new Layer.Point(
        lag,
        measure.applyAsDouble(rate.value(), lag),
        measure.applyAsDouble(rate.lower(), lag),
        measure.applyAsDouble(rate.upper(), lag));
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    List<Estimate> known = IntStream.range(0, intervals.size())
        .mapToObj(this::rate)
        .filter(rate -> !Double.isNaN(rate.value()))
        .toList();
    if (isDetermined() && known.size() < intervals.size()) {
      cautions.add(
          "Some lag intervals have too few displacements to determine D, and are left blank. Join them with "
              + DiffusionEstimator.LAG_INTERVALS + ".");
    }
    if (known.size() > 1 && clearlyDiffer(known.get(0), known.get(known.size() - 1))) {
      cautions.add("D is " + Numbers.rounded(known.get(0).value(), 3) + " at the shortest lags and "
          + Numbers.rounded(known.get(known.size() - 1).value(), 3)
          + " at the longest, so one random walk may not describe all lags. Report D by lag interval, or lower "
          + DiffusionEstimator.MAX_LAG + "."
          + (borrowsDensity()
              ? " The overall density can then mislead each interval's D as well: compare with "
                  + DiffusionEstimator.INTERVAL_DENSITY + " separate."
              : ""));
    }
    return cautions;
  }

  private boolean borrowsDensity() {
    return density == DiffusionEstimator.IntervalDensity.GLOBAL;
  }

  /** Without intervals, only a far larger ratio than chance usually gives counts. */
  private static boolean clearlyDiffer(Estimate one, Estimate other) {
    double ratio = Math.max(one.value() / other.value(), other.value() / one.value());
    return one.method().isEmpty() || other.method().isEmpty()
        ? ratio > DIFFERENT * DIFFERENT
        : ratio > DIFFERENT && (one.lower() > other.upper() || other.lower() > one.upper());
  }
}

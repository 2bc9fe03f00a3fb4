package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.data.Records;
import org.resight.estimator.density.internal.gam.Design;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.LeastSquares;
import org.resight.inference.Criterion;

/**
 * The covariate adjustment of Beavers and Ramsey (1998). A regression of log distance gives the
 * width searched under any conditions, relative to that under the average conditions of the
 * sightings. With no covariates, every relative width is 1.
 */
final class Detectability {
  /** A regression of log distance; it has no use for distances of zero. */
  private record Regression(
      Design design, LeastSquares solver, double[] coefficients, double squares, double count) {
    double criterion(Criterion criterion) {
      double logLikelihood = -count / 2 * (Math.log(2 * Math.PI * squares / count) + 1);
      return count > solver.rank() + 1
          ? criterion.of(logLikelihood, solver.rank() + 1, count, 1)
          : Double.POSITIVE_INFINITY;
    }

    double variance(double[] contrast) {
      return solver.variance(contrast) * squares / (count - solver.rank());
    }
  }

  private final SurveyData survey;
  private final Covariates coding;
  private final double[] logDistances;
  private final double[] usable;
  private final List<List<Object>> tried = new ArrayList<>();
  private final Formula chosen;
  private final Regression whole;
  private final double[] average;

  Detectability(Run run, SurveyData survey) {
    this.survey = survey;
    coding = new Covariates(survey.conditions());
    logDistances =
        Arrays.stream(survey.distances()).map(x -> x > 0 ? Math.log(x) : 0).toArray();
    usable = Arrays.stream(survey.distances()).map(Math::signum).toArray();
    Formula offered = coding.resolve(run.find(DensityOptions.COVARIATES).orElse(Formula.CONSTANT));
    Frame frame = coding.frame(survey.conditions(), offered.variables());
    chosen = choose(run, offered, frame);
    whole = regress(Design.of(chosen.variables(), frame), usable);
    DensityOptions.require(
        !isUsed() || whole.count() > whole.solver().rank() + 1,
        "There are too few sightings to estimate the effects of " + chosen
            + " on detection. Use fewer covariates or levels.");
    double[] shares = new double[usable.length];
    Arrays.fill(shares, 1.0 / shares.length);
    average = whole.design().totals(shares);
  }

  private Formula choose(Run run, Formula offered, Frame frame) {
    DensityOptions.CovariateSelection selection = run.get(DensityOptions.COVARIATE_SELECTION);
    if (selection == DensityOptions.CovariateSelection.NONE || offered.terms().isEmpty()) {
      return offered;
    }
    Criterion criterion = Criterion.valueOf(selection.name());
    Formula best = Formula.CONSTANT;
    double lowest = Double.POSITIVE_INFINITY;
    for (int subset = 0; subset < 1 << offered.terms().size(); subset++) {
      run.workers().checkCancelled();
      int members = subset;
      Formula formula = new Formula(IntStream.range(0, offered.terms().size())
          .filter(j -> (members >> j & 1) == 1)
          .mapToObj(offered.terms()::get)
          .toList());
      Regression fit = regress(Design.of(formula.variables(), frame), usable);
      tried.add(List.of(
          formula.toString(),
          fit.solver().rank(),
          fit.criterion(Criterion.BIC),
          fit.criterion(Criterion.AIC)));
      if (fit.criterion(criterion) < lowest - 1e-9) {
        lowest = fit.criterion(criterion);
        best = formula;
      }
    }
    tried.sort(
        Comparator.comparingDouble(row -> (Double) row.get(criterion == Criterion.BIC ? 2 : 3)));
    return best;
  }

  private Regression regress(Design design, double[] weights) {
    LeastSquares solver = new LeastSquares(design, weights);
    double[] coefficients = solver.solve(logDistances);
    double[] fitted = design.times(coefficients);
    double squares = 0;
    for (int i = 0; i < fitted.length; i++) {
      squares += weights[i] * (logDistances[i] - fitted[i]) * (logDistances[i] - fitted[i]);
    }
    return new Regression(design, solver, coefficients, squares, StatUtils.sum(weights));
  }

  boolean isUsed() {
    return !chosen.terms().isEmpty();
  }

  /** Returns the coefficients of log relative width, for sightings counted so many times. */
  double[] effects(double[] copies) {
    double[] weights = new double[copies.length];
    Arrays.setAll(weights, i -> copies[i] * usable[i]);
    double[] effects = regress(whole.design(), weights).coefficients();
    effects[0] = 0;
    for (int j = 1; j < effects.length; j++) {
      effects[0] -= effects[j] * average[j];
    }
    return effects;
  }

  /** Returns the relative width at each sighting. */
  double[] widths(double[] effects) {
    return Arrays.stream(whole.design().times(effects)).map(Math::exp).toArray();
  }

  /** Returns what gives the relative width on each segment from the effects, with NaN if unknown. */
  UnaryOperator<double[]> onSegments() {
    Records rows = survey.segmentRows();
    int size = survey.segments().size();
    boolean described = chosen.variables().stream()
        .allMatch(variable -> coding
            .find(rows, variable)
            .filter(column -> SegmentChecks.describesSegments(rows, column))
            .isPresent());
    if (!described) {
      return effects -> DoubleStream.generate(() -> Double.NaN).limit(size).toArray();
    }
    Frame frame = coding.frame(survey.segments(), chosen.variables());
    int[] known = IntStream.range(0, size)
        .filter(i -> frame.columns().values().stream().allMatch(x -> Double.isFinite(x[i])))
        .toArray();
    Design design = whole.design().on(frame.select(known));
    return effects -> {
      double[] widths = new double[size];
      Arrays.fill(widths, Double.NaN);
      double[] logs = design.times(effects);
      IntStream.range(0, known.length).forEach(k -> widths[known[k]] = Math.exp(logs[k]));
      return widths;
    };
  }

  /** Returns the variance that the regression gives to a sum of parts, each inverse to its sighting's width. */
  double variance(double[] parts) {
    if (!isUsed()) {
      return 0;
    }
    double[] slopes = whole.design().totals(parts);
    double total = slopes[0];
    Arrays.setAll(slopes, j -> j == 0 ? 0 : slopes[j] - total * average[j]);
    return whole.variance(slopes);
  }

  void report(Result.Builder result, double esw) {
    if (!tried.isEmpty()) {
      result.table(new ResultTable(
          "covariate-selection",
          "Choice of detection covariates",
          "Regressions of log distance, best first; 1 stands for no covariate.",
          List.of("covariates", "coefficients", "BIC", "AIC"),
          tried));
    }
    if (isUsed() || !tried.isEmpty()) {
      result.summary("detection-covariates", isUsed() ? chosen.toString() : "none");
      long zeros = Math.round(usable.length - whole.count());
      if (zeros > 0) {
        result.warning(
            zeros
                + " distances are zero and have no logarithm. They are left out of the covariate regression, but kept in the detection function and the counts.");
      }
    }
    if (isUsed()) {
      result.table(effectsTable(esw));
    }
  }

  private ResultTable effectsTable(double esw) {
    List<Design.Column> columns = whole.design().columns();
    List<List<Object>> rows = new ArrayList<>();
    double constant = Math.log(esw);
    for (int j = 1; j < columns.size(); j++) {
      Design.Column column = columns.get(j);
      double slope = whole.coefficients()[j] / column.spread();
      constant -= slope * (column.centre() + column.spread() * average[j]);
      double known = whole.solver().isAliased(j) ? Double.NaN : slope;
      double se = Math.sqrt(whole.variance(whole.design().contrast(j)));
      rows.add(
          List.of(column.name(), known, se > 0 ? se : Double.NaN, known / se, Math.exp(known)));
    }
    rows.add(0, List.of("constant", constant, Double.NaN, Double.NaN, Math.exp(constant)));
    return new ResultTable(
        "covariate-effects",
        "Effects on the strip half-width",
        "The log of the half-width is the constant plus the effects, whose errors are those of least squares. The models' esw is for average conditions.",
        List.of("term", "effect", "SE", "t", "multiplier"),
        rows);
  }
}

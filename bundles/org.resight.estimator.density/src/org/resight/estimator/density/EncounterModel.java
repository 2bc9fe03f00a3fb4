package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.data.Numbers;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.inference.Criterion;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;
import org.resight.inference.Intervals;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/** The chosen model of the groups seen per segment, with its predictions and its report. */
final class EncounterModel {
  static final String NAME = "encounter";

  private static final double SIGHTINGS_PER_PARAMETER = 3;
  // A fitted density this far below the highest, in logs, is on its way to zero.
  private static final double VANISHING = 15;

  private final Sample whole;
  private final Encounters encounters;
  private final Gam gam;
  private final Optional<Grid> grid;
  private final TermFigures figures;
  private final int[] reported;
  private final Dispersion dispersion;
  private final List<List<Object>> dispersions;

  EncounterModel(Run run, Sample whole, DetectionFunction detection, Result.Builder result) {
    this.whole = whole;
    encounters = new Encounters(whole, detection, run.workers());
    Selection selection = new Selection(run, encounters, result);
    Formula formula = selection.choose();
    grid = run.find(DensityOptions.GRID).map(any -> Grid.of(run, formula, encounters.covariates()));
    gam = encounters.fit(formula);
    DensityOptions.require(
        Double.isFinite(gam.deviance()),
        "The encounter model " + formula
            + " cannot be fitted to these sightings. Use fewer terms, fewer degrees of freedom or larger spans.");
    figures = new TermFigures(gam);
    // Where there are curves, the constant and their own slopes have no meaning apart from them.
    boolean linear = formula.terms().stream().allMatch(Term.Linear.class::isInstance);
    reported = IntStream.range(0, gam.columns().size())
        .filter(j -> linear
            || formula.terms().contains(new Term.Linear(gam.columns().get(j).variable())))
        .toArray();
    dispersion = Dispersion.of(gam, run.workers());
    dispersions = new ArrayList<>(selection.dispersions());
    dispersions.add(dispersion.row(NAME));
  }

  static boolean isWanted(Run run) {
    return run.find(DensityOptions.FORMULA).isPresent()
        || run.find(DensityOptions.GRID).isPresent()
        || run.find(SharedOptions.MODELS).filter(names -> names.contains(NAME)).isPresent();
  }

  /** Names the coefficients, the points of the term plots, and the totals on any grid. */
  List<Quantity> quantities() {
    List<Quantity> quantities = new ArrayList<>();
    for (int j : reported) {
      quantities.add(new Quantity(
          gam.columns().get(j).name(),
          j == 0 ? "log groups per " + whole.survey().areaUnit() : "",
          Range.REAL));
    }
    quantities.addAll(figures.quantities());
    grid.ifPresent(cells -> quantities.addAll(cells.quantities()));
    return quantities;
  }

  double[] values(Sample sample, DetectionFunction detection, double groupSize) {
    Gam fitted = sample == whole ? gam : encounters.refit(gam, sample, detection);
    return Stream.of(
            Arrays.stream(reported)
                .mapToDouble(j -> fitted.isAliased(j) ? Double.NaN : fitted.coefficient(j))
                .toArray(),
            figures.values(fitted),
            grid.map(cells -> cells.values(fitted, groupSize)).orElse(new double[0]))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Reports the estimates of {@link #quantities}, with errors from the information if asked. */
  void report(List<Estimate> estimates, boolean analytic, double groupSize, Result.Builder result) {
    int firstOfGrid = reported.length + figures.quantities().size();
    List<Estimate> parameters = new ArrayList<>();
    for (int k = 0; k < reported.length; k++) {
      parameters.add(coefficient(estimates.get(k), reported[k], analytic));
    }
    List<Estimate> totals = estimates.subList(firstOfGrid, estimates.size());
    totals.stream().limit(2).forEach(parameters::add);
    result.summary("formula", gam.formula().toString()).model(describe(parameters));
    if (!gam.formula().terms().isEmpty()) {
      result.table(new ResultTable(
          "terms",
          "Terms of the encounter model",
          "The constant has one more degree of freedom. A slope that two terms share counts for the first.",
          List.of("term", "effective df"),
          gam.formula().terms().stream()
              .map(term -> List.<Object>of(term.toString(), gam.df(term)))
              .toList()));
    }
    result.table(new ResultTable(
        "dispersion",
        "Dispersion of the counts",
        "Poisson counts have a dispersion of 1; p is the share of replicates below 1. Intervals: "
            + dispersion.estimate().method() + ".",
        List.of("model", "dispersion", "lower", "upper", "p"),
        dispersions));
    grid.ifPresent(cells -> new GridReport(cells, gam, whole, groupSize).add(totals, result));
    figures.add(estimates.subList(reported.length, firstOfGrid), result);
    warn(result);
    if (analytic && grid.isPresent()) {
      result.warning("Abundance on the grid gets an interval only from " + SharedOptions.UNCERTAINTY
          + " bootstrap or jackknife.");
    }
  }

  private Estimate coefficient(Estimate estimate, int column, boolean analytic) {
    if (gam.isAliased(column)) {
      return estimate.withFlags(Set.of(Flag.UNIDENTIFIABLE));
    }
    Variable variable = gam.columns().get(column).variable();
    boolean unbounded = column == 0
        ? gam.formula().variables().stream()
            .anyMatch(other -> emptyLevels(other).contains(0))
        : emptyLevels(variable).stream()
            .anyMatch(level -> level == 0
                || estimate
                    .name()
                    .equals(
                        variable.column() + "[" + gam.frame().levels(variable).get(level) + "]"));
    if (unbounded) {
      return Estimate.of(estimate.name(), estimate.unit(), estimate.value())
          .withFlags(Set.of(Flag.BOUNDARY));
    }
    return analytic
        ? Intervals.wald(
            estimate,
            Range.REAL,
            Math.sqrt(dispersion.inflation() * gam.variance(column)),
            "Hessian, given detection and any curves")
        : estimate;
  }

  /** Returns the levels of a factor at which nothing was seen. */
  private List<Integer> emptyLevels(Variable variable) {
    if (!variable.isFactor()) {
      return List.of();
    }
    double[] seen = new double[gam.frame().levels(variable).size()];
    double[] observed = gam.observed();
    double[] codes = gam.frame().column(variable);
    IntStream.range(0, codes.length).forEach(i -> seen[(int) codes[i]] += observed[i]);
    return IntStream.range(0, seen.length)
        .filter(level -> seen[level] == 0)
        .boxed()
        .toList();
  }

  private FittedModel describe(List<Estimate> parameters) {
    double logLikelihood = gam.logLikelihood();
    double df = gam.df();
    double nullDeviance = encounters.fit(Formula.CONSTANT).deviance();
    return new FittedModel(
            NAME,
            logLikelihood,
            df,
            gam.converged() ? Set.of() : Set.of(Flag.NOT_CONVERGED),
            parameters,
            Map.of())
        .withStatistic("aic", Criterion.AIC.of(logLikelihood, df, encounters.size(), 1))
        .withStatistic("bic", Criterion.BIC.of(logLikelihood, df, encounters.size(), 1))
        .withStatistic("deviance", gam.deviance())
        .withStatistic("null-deviance", nullDeviance)
        .withStatistic("dispersion", dispersion.estimate().value());
  }

  private void warn(Result.Builder result) {
    if (!gam.converged()) {
      result.warning(
          "The encounter model did not converge, so do not use its predictions. Use fewer terms, fewer degrees of freedom or larger spans.");
    }
    double df = gam.df();
    if (SIGHTINGS_PER_PARAMETER * df > whole.distances().total()) {
      result.warning("The encounter model has " + Numbers.rounded(df, 3)
          + " effective parameters for " + Numbers.exact(whole.distances().total())
          + " sightings, so much of its pattern may be chance.");
    }
    if (dispersion.isSignificant()) {
      result.warning(
          "The counts vary " + Numbers.rounded(dispersion.estimate().value(), 3)
              + " times as much as Poisson counts would. Compare encounter models by QAIC or QBIC, and report bootstrap intervals.");
    }
    if (encounters.withAverageWidth() > 0) {
      result.warning(
          encounters.withAverageWidth()
              + " segments have no usable value of the detection covariates, and get the average strip width. Where conditions were poor, density is then too low.");
    }
    IntStream.of(reported)
        .filter(gam::isAliased)
        .mapToObj(j -> gam.columns().get(j).name())
        .reduce((some, more) -> some + ", " + more)
        .ifPresent(
            names -> result.warning("In the encounter model, the other terms already explain "
                + names + ", so no effect is estimated there."));
    gam.formula().terms().forEach(term -> warnOfTerm(term, result));
    double[] logs = gam.predict(gam.frame());
    if (StatUtils.min(logs) < StatUtils.max(logs) - VANISHING
        && gam.formula().variables().stream()
            .allMatch(variable -> emptyLevels(variable).isEmpty())) {
      result.warning(
          "The fitted density is practically 0 on some segments, because nothing was seen in conditions like theirs. Effects there are unbounded, and intervals do not allow for animals that were missed.");
    }
  }

  private void warnOfTerm(Term term, Result.Builder result) {
    Variable first = term.variables().get(0);
    emptyLevels(first).stream()
        .map(gam.frame().levels(first)::get)
        .reduce((some, more) -> some + ", " + more)
        .ifPresent(
            levels -> result.warning(
                "Nothing was seen where " + first.column() + " is " + levels
                    + ", so the fitted density is practically 0 there, with no allowance for animals that were missed. Consider merging levels."));
    if (term.variables().size() == 2
        && Scope.spreadRatio(gam.frame(), term.variables()) > Scope.UNLIKE_SPREADS) {
      result.warning(
          "One variable of " + term
              + " spreads far wider than the other, so the surface can bend only along that one. To weigh them equally, write each as scale(x).");
    }
  }
}

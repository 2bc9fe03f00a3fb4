package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.data.Numbers;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.inference.Criterion;

/** Chooses the span and the terms of the encounter model, in the order of Okamura et al. (2001). */
final class Selection {
  private static final int MOST_DIVISOR = 20;
  private static final int FEWEST_NEIGHBOURS = 15;
  // Settles a tie in favour of fewer terms.
  private static final double PER_TERM = 0.001;

  /** How well a model fits; the deviance is NaN if it could not be fitted. */
  private record Score(Formula formula, double deviance, double df) {}

  private final Run run;
  private final Encounters encounters;
  private final Result.Builder result;
  private final Map<Formula, Score> scores = new LinkedHashMap<>();
  private final List<List<Object>> dispersions = new ArrayList<>();
  private double span = Term.Loess.USUAL_SPAN;
  private double inflation = 1;

  Selection(Run run, Encounters encounters, Result.Builder result) {
    this.run = run;
    this.encounters = encounters;
    this.result = result;
  }

  Formula choose() {
    Formula formula =
        encounters.covariates().resolve(run.find(DensityOptions.FORMULA).orElse(Formula.CONSTANT));
    boolean searches = run.get(DensityOptions.SPAN_SEARCH);
    if (searches) {
      span = bestSpan(formula, Criterion.BIC, "span-search", "Choice of span");
      formula = formula.withSpan(span);
    }
    if (run.get(DensityOptions.SELECT) != DensityOptions.TermSelection.NONE) {
      Criterion criterion = Criterion.valueOf(run.get(DensityOptions.SELECT).name());
      formula = stepwise(formula, criterion);
      if (searches && formula.hasOpenSpan()) {
        span = bestSpan(
            formula, Criterion.QBIC, "span-sensitivity", "Choice of span for the chosen terms");
        formula = formula.withSpan(span);
      }
    }
    if (searches) {
      result.summary("span", span);
    }
    long failed =
        scores.values().stream().filter(score -> Double.isNaN(score.deviance())).count();
    if (failed > 0) {
      result.warning(
          failed + " of the " + scores.size()
              + " encounter models tried could not be fitted or did not converge, and were passed over.");
    }
    return formula;
  }

  /** Returns the table rows of the dispersions that selection used. */
  List<List<Object>> dispersions() {
    return dispersions;
  }

  private double bestSpan(Formula formula, Criterion criterion, String name, String title) {
    int most = Math.max(2, Math.min(MOST_DIVISOR, encounters.size() / FEWEST_NEIGHBOURS));
    List<Score> tried = score(
        title,
        IntStream.rangeClosed(1, most).mapToObj(h -> formula.withSpan(1.0 / h)).toList());
    Criterion lenient = criterion == Criterion.BIC ? Criterion.AIC : Criterion.QAIC;
    result.table(new ResultTable(
        name,
        title,
        "The lowest " + criterion + " is best. " + lenient + " usually prefers a rougher surface.",
        List.of("span", "df", "deviance", criterion.toString(), lenient.toString()),
        IntStream.range(0, most)
            .mapToObj(i -> List.<Object>of(
                1.0 / (i + 1),
                tried.get(i).df(),
                tried.get(i).deviance(),
                value(tried.get(i), criterion),
                value(tried.get(i), lenient)))
            .toList()));
    Score best = best(tried, criterion);
    return Double.isNaN(best.deviance()) ? span : 1.0 / (tried.indexOf(best) + 1);
  }

  private Formula stepwise(Formula first, Criterion criterion) {
    Covariates covariates = encounters.covariates();
    Formula candidates = run.find(DensityOptions.CANDIDATES)
        .map(covariates::resolve)
        .orElseGet(() -> Scope.pairs(first, covariates));
    Scope scope = new Scope(first, candidates.withSpan(span), covariates);
    estimateDispersion(scope.global(), first);
    Score current = score("Selecting terms", List.of(first)).get(0);
    List<Score> path = new ArrayList<>();
    while (!path.contains(current)) {
      path.add(current);
      List<Score> rivals = new ArrayList<>(List.of(current));
      rivals.addAll(score("Selecting terms, step " + path.size(), scope.steps(current.formula())));
      current = best(rivals, criterion);
    }
    double deviance = current.deviance();
    // Adding a slope that a smooth term already has gives the same model.
    List<Score> last = score("Selecting terms", scope.steps(current.formula())).stream()
        .filter(rival -> Math.abs(rival.deviance() - deviance) > PER_TERM)
        .toList();
    List<List<Object>> rows = new ArrayList<>();
    path.forEach(
        step -> rows.add(row(rows.isEmpty() ? "start" : "step " + rows.size(), step, criterion)));
    if (!last.isEmpty()) {
      rows.add(row("next best", best(last, criterion), criterion));
    }
    result.table(new ResultTable(
        "selection",
        "Stepwise choice of terms",
        "Each step makes the one change that lowers " + criterion + " most, with a dispersion of "
            + Numbers.rounded(inflation, 4) + ". Intervals take the chosen terms as given.",
        List.of("step", criterion.toString(), "df", "deviance", "formula"),
        rows));
    return current.formula();
  }

  private void estimateDispersion(Formula global, Formula first) {
    Optional<Gam> fitted = attempt(global);
    if (fitted.isEmpty()) {
      result.warning(
          "The model with every candidate term could not be fitted, so selection uses the dispersion of the formula itself.");
    }
    Dispersion dispersion =
        Dispersion.of(fitted.orElseGet(() -> encounters.fit(first)), run.workers());
    inflation = dispersion.inflation();
    dispersions.add(dispersion.row(fitted.isPresent() ? "all candidate terms" : "first formula"));
  }

  private List<Object> row(String label, Score score, Criterion criterion) {
    return List.of(
        label,
        value(score, criterion),
        score.df(),
        score.deviance(),
        score.formula().toString());
  }

  private Score best(List<Score> rivals, Criterion criterion) {
    return Collections.min(
        rivals,
        Comparator.comparingDouble(score ->
            value(score, criterion) + PER_TERM * score.formula().terms().size()));
  }

  private double value(Score score, Criterion criterion) {
    return criterion.of(-score.deviance() / 2, score.df(), encounters.size(), inflation);
  }

  private List<Score> score(String stage, List<Formula> formulas) {
    List<Formula> fresh =
        formulas.stream().filter(formula -> !scores.containsKey(formula)).toList();
    run.workers()
        .map(
            stage,
            fresh.size(),
            i -> attempt(fresh.get(i))
                .map(gam -> new Score(gam.formula(), gam.deviance(), gam.df()))
                .orElse(new Score(fresh.get(i), Double.NaN, Double.NaN)))
        .forEach(score -> scores.put(score.formula(), score));
    return formulas.stream().map(scores::get).toList();
  }

  private Optional<Gam> attempt(Formula formula) {
    try {
      return Optional.of(encounters.fit(formula)).filter(Gam::converged);
    } catch (InputException unsuited) {
      // The caller counts it, and the chosen model's own refusal reaches the user.
      return Optional.empty();
    }
  }
}

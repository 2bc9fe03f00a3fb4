package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.estimator.density.internal.gam.Formula;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.estimator.density.internal.gam.Variable.Transform;

/** The terms that stepwise selection may use, and the steps between models of them. */
final class Scope {
  /** Loess measures distance in raw units, so beyond this ratio of spreads it ignores one variable. */
  static final double UNLIKE_SPREADS = 10;

  private static final int MOST_PAIRED = 6;

  private final Formula global;
  private final List<Term> terms;

  Scope(Formula first, Formula candidates, Covariates covariates) {
    global = new Formula(
        Stream.concat(first.terms().stream(), candidates.terms().stream()).toList());
    terms = Stream.concat(
            global.terms().stream(),
            global.terms().stream()
                .filter(term -> term.variables().size() == 1)
                .flatMap(term -> numeric(term.variables().get(0), covariates).stream())
                .map(Term.Linear::new))
        .distinct()
        .toList();
  }

  /** Returns a surface for each pair of numeric variables that does not have one yet. */
  static Formula pairs(Formula first, Covariates covariates) {
    List<Variable> variables = first.variables().stream()
        .flatMap(variable -> numeric(variable, covariates).stream())
        .map(variable ->
            variable.transform() == Transform.SCALE ? variable.as(Transform.NONE) : variable)
        .distinct()
        .toList();
    DensityOptions.require(
        variables.size() <= MOST_PAIRED,
        "The formula has too many variables to try every pair. Name the terms to try with "
            + DensityOptions.CANDIDATES + ".");
    Frame frame = covariates.frame(covariates.reference(), variables);
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      for (Variable other : variables.subList(i + 1, variables.size())) {
        List<Variable> pair = List.of(variables.get(i), other);
        boolean rescaled = spreadRatio(frame, pair) > UNLIKE_SPREADS
            && pair.stream().allMatch(variable -> variable.transform() == Transform.NONE);
        Term term = new Term.Loess(
            rescaled
                ? pair.stream().map(variable -> variable.as(Transform.SCALE)).toList()
                : pair,
            Term.Loess.USUAL_SPAN,
            false);
        if (columns(term).size() == 2
            && first.terms().stream().noneMatch(known -> columns(known).equals(columns(term)))) {
          pairs.add(term);
        }
      }
    }
    return new Formula(pairs);
  }

  static double spreadRatio(Frame frame, List<Variable> pair) {
    double ratio = Math.sqrt(StatUtils.variance(frame.column(pair.get(0)))
        / StatUtils.variance(frame.column(pair.get(1))));
    return Math.max(ratio, 1 / ratio);
  }

  /** A factor such as month can also be used as a number. */
  private static Optional<Variable> numeric(Variable variable, Covariates covariates) {
    return Optional.of(variable.isFactor() ? variable.as(Transform.NONE) : variable)
        .filter(plain -> covariates.numericShare(plain) == 1);
  }

  private static Set<String> columns(Term term) {
    return term.variables().stream().map(Variable::column).collect(Collectors.toSet());
  }

  /** Returns the first model with every candidate. */
  Formula global() {
    return global;
  }

  /** Returns the models that drop a term, add one, or add one in place of those whose columns it has. */
  List<Formula> steps(Formula from) {
    Set<Formula> steps = new LinkedHashSet<>();
    for (Term term : terms) {
      if (from.terms().contains(term)) {
        steps.add(of(other -> from.terms().contains(other) && !other.equals(term)));
      } else {
        steps.add(of(other -> from.terms().contains(other) || other.equals(term)));
        steps.add(of(other -> other.equals(term)
            || from.terms().contains(other) && !columns(term).containsAll(columns(other))));
      }
    }
    return List.copyOf(steps);
  }

  private Formula of(Predicate<Term> included) {
    return new Formula(terms.stream().filter(included).toList());
  }
}

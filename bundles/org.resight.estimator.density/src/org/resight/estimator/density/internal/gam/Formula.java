package org.resight.estimator.density.internal.gam;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The terms of a model, beside its constant. */
public record Formula(List<Term> terms) {
  /** The constant alone. */
  public static final Formula CONSTANT = new Formula(List.of());

  /** Keeps each term once. */
  public Formula {
    terms = terms.stream().distinct().toList();
  }

  /**
   * Reads text such as {@code lo(longitude, latitude) + s(depth, 4) + factor(month)}.
   *
   * @throws org.resight.data.InputException if it is not a formula
   */
  public static Formula parse(String text) {
    return new FormulaParser(text).formula();
  }

  /** Returns the distinct variables in order of appearance. */
  public List<Variable> variables() {
    return terms.stream().flatMap(term -> term.variables().stream()).distinct().toList();
  }

  /** Returns this formula with each term replaced. */
  public Formula map(UnaryOperator<Term> change) {
    return new Formula(terms.stream().map(change).toList());
  }

  /** Returns this formula with another span in every loess term that does not state one. */
  public Formula withSpan(double span) {
    return map(term -> term instanceof Term.Loess loess && !loess.stated()
        ? new Term.Loess(loess.variables(), span, false)
        : term);
  }

  /** Tells whether {@link #withSpan} has anything to change. */
  public boolean hasOpenSpan() {
    return terms.stream().anyMatch(term -> term instanceof Term.Loess loess && !loess.stated());
  }

  @Override
  public String toString() {
    return terms.isEmpty()
        ? "1"
        : terms.stream().map(Term::toString).collect(Collectors.joining(" + "));
  }
}

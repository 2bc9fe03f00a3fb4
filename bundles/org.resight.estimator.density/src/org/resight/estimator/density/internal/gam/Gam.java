package org.resight.estimator.density.internal.gam;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.resight.inference.ChiSquare;

/** A fitted Poisson additive model with a log link. */
public final class Gam {
  private static final double START = 0.1;

  private final Formula formula;
  private final Frame frame;
  private final Counts counts;
  private final Design design;
  private final List<Curve> curves;
  private final LocalScoring scoring;
  private final boolean converged;

  private Gam(
      Formula formula,
      Frame frame,
      Counts counts,
      Design design,
      Function<Term, double[]> startOfCurve,
      double[] startOfLine,
      Runnable checkCancelled) {
    this.formula = formula;
    this.frame = frame;
    this.counts = counts;
    this.design = design;
    curves = formula.terms().stream()
        .filter(Curve::isNeededBy)
        .map(term ->
            new Curve(term, frame, counts.copies(), startOfCurve.apply(term), checkCancelled))
        .toList();
    scoring = new LocalScoring(design, curves, counts, startOfLine);
    converged = scoring.run(checkCancelled);
  }

  /**
   * Fits a model to rows that are each in the sample at least once.
   *
   * @throws org.resight.data.InputException if a term does not suit its variables
   */
  public static Gam fit(Formula formula, Frame frame, Counts counts, Runnable checkCancelled) {
    double[] start = new double[frame.size()];
    Arrays.setAll(start, i -> Math.log(counts.observed()[i] + START) - counts.offset()[i]);
    return new Gam(
        formula,
        frame,
        counts,
        Design.of(formula.variables(), frame),
        term -> new double[frame.size()],
        start,
        checkCancelled);
  }

  /** Fits the same model to another sample of the same rows, starting from this fit if that works. */
  public Gam refit(Counts resampled, Runnable checkCancelled) {
    int[] rows =
        IntStream.range(0, frame.size()).filter(i -> resampled.copies()[i] > 0).toArray();
    Frame kept = frame.select(rows);
    Counts keptCounts = resampled.select(rows);
    Gam warm = new Gam(
        formula,
        kept,
        keptCounts,
        design.on(kept),
        term -> Frame.pick(curvesOf(term).get(0).values(), rows),
        Frame.pick(scoring.linear(), rows),
        checkCancelled);
    return warm.converged ? warm : fit(formula, kept, keptCounts, checkCancelled);
  }

  private List<Curve> curvesOf(Term term) {
    return curves.stream().filter(curve -> curve.term().equals(term)).toList();
  }

  /** Returns the model's terms. */
  public Formula formula() {
    return formula;
  }

  /** Returns the values of the variables that it was fitted to. */
  public Frame frame() {
    return frame;
  }

  /** Returns the counts that it was fitted to. */
  public double[] observed() {
    return counts.observed().clone();
  }

  /** Tells whether the fit settled. */
  public boolean converged() {
    return converged;
  }

  /** Returns the fitted mean of each row. */
  public double[] expected() {
    double[] means = scoring.predictor();
    Arrays.setAll(means, i -> Math.exp(means[i] + counts.offset()[i]));
    return means;
  }

  /** Returns the Poisson deviance. */
  public double deviance() {
    double[] expected = expected();
    return IntStream.range(0, expected.length)
        .mapToDouble(
            i -> counts.copies()[i] * ChiSquare.deviance(counts.observed()[i], expected[i]))
        .sum();
  }

  /** Returns the Poisson log-likelihood, with its factorials. */
  public double logLikelihood() {
    double saturated = 0;
    for (int i = 0; i < frame.size(); i++) {
      double y = counts.observed()[i];
      if (y > 0) {
        saturated +=
            counts.copies()[i] * (y * Math.log(y) - y - CombinatoricsUtils.factorialLog((int) y));
      }
    }
    return saturated - deviance() / 2;
  }

  /** Returns the number of linear coefficients that the data determine. */
  public int rank() {
    return scoring.regression().rank();
  }

  /** Returns the effective number of parameters. */
  public double df() {
    return rank() + curves.stream().mapToDouble(Curve::df).sum();
  }

  /** Returns a term's effective degrees of freedom. A slope that two terms share counts for the first. */
  public double df(Term term) {
    return ownColumns(term).filter(column -> !isAliased(column)).count()
        + curvesOf(term).stream().mapToDouble(Curve::df).sum();
  }

  private IntStream ownColumns(Term term) {
    List<Variable> earlier =
        new Formula(formula.terms().subList(0, formula.terms().indexOf(term))).variables();
    return IntStream.range(1, columns().size()).filter(column -> {
      Variable variable = columns().get(column).variable();
      return term.variables().contains(variable) && !earlier.contains(variable);
    });
  }

  /** Returns the log of the mean for unit exposure, at each row of another frame. */
  public double[] predict(Frame other) {
    double[] sum = design.on(other).times(scoring.coefficients());
    curves.forEach(curve -> curve.addTo(sum, other));
    return sum;
  }

  /**
   * Returns a term's part in the prediction, less its mean over the fitted rows. It includes the
   * slopes of its variables even where another term shares them.
   */
  public double[] effect(Term term, Frame other) {
    List<Variable> variables = term.variables();
    Design own = design.only(variables, other);
    double[] slopes = new double[own.columns().size()];
    double[] copies = Arrays.stream(counts.copies()).asDoubleStream().toArray();
    double[] totals = design.totals(copies);
    for (int j = 1; j < slopes.length; j++) {
      int column = columns().indexOf(own.columns().get(j));
      slopes[j] = scoring.coefficients()[column];
      slopes[0] -= slopes[j] * totals[column] / totals[0];
    }
    for (Curve curve : curvesOf(term)) {
      for (int i = 0; i < copies.length; i++) {
        slopes[0] -= copies[i] * curve.values()[i] / totals[0];
      }
    }
    double[] sum = own.times(slopes);
    curvesOf(term).forEach(curve -> curve.addTo(sum, other));
    return sum;
  }

  /** Returns the columns of the linear part. */
  public List<Design.Column> columns() {
    return design.columns();
  }

  /** Tells whether earlier columns explain this one, so that it has no coefficient. */
  public boolean isAliased(int column) {
    return scoring.regression().isAliased(column);
  }

  /** Returns a column's coefficient in its variable's own units. */
  public double coefficient(int column) {
    double[] contrast = design.contrast(column);
    return IntStream.range(0, contrast.length)
        .mapToDouble(j -> contrast[j] * scoring.coefficients()[j])
        .sum();
  }

  /** Returns its Poisson variance, taking the curves as known. */
  public double variance(int column) {
    return scoring.regression().variance(design.contrast(column));
  }
}

package org.resight.inference;

/** A log-likelihood. It is called from several threads at once, so it must keep no state. */
@FunctionalInterface
public interface Likelihood {
  /**
   * Returns the log-likelihood, or negative infinity or NaN where the values are impossible.
   *
   * @param values the parameters in their declared order and units, possibly at a limit of their range
   */
  double logLikelihood(double[] values);

  /** A log-likelihood that also gives its gradient, which makes fitting faster and more exact. */
  @FunctionalInterface
  interface WithGradient extends Likelihood {
    /** Returns the log-likelihood and adds its partial derivatives to {@code gradient}, which starts at zero. */
    double logLikelihood(double[] values, double[] gradient);

    @Override
    default double logLikelihood(double[] values) {
      return logLikelihood(values, new double[values.length]);
    }
  }
}

package org.resight.inference;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * An estimate with its standard error and 95% interval. What was not computed is NaN.
 *
 * @param name the quantity's name
 * @param unit its unit, or empty
 * @param value the estimate
 * @param se the standard error
 * @param lower the lower limit
 * @param upper the upper limit
 * @param method how the error and interval were found, or empty if they were not
 * @param flags reasons to distrust it
 * @param correction the bias correction of a parametric bootstrap
 */
public record Estimate(
    String name,
    String unit,
    double value,
    double se,
    double lower,
    double upper,
    String method,
    Set<Flag> flags,
    Optional<Correction> correction) {
  /**
   * An estimate and its limits divided by the bias, as in Table 5 of Gero et al. (2007).
   *
   * @param bias the mean of the replicates divided by the estimate
   * @param value the corrected estimate
   * @param lower the corrected lower limit
   * @param upper the corrected upper limit
   */
  public record Correction(double bias, double value, double lower, double upper) {}

  /** Copies the flags into their natural order, and insists that an interval names its method. */
  public Estimate {
    flags = Collections.unmodifiableSet(new TreeSet<>(flags));
    if (method.isEmpty() && !(Double.isNaN(se) && Double.isNaN(lower) && Double.isNaN(upper))) {
      throw new IllegalArgumentException("The interval of " + name + " must name its method");
    }
  }

  /** Returns an estimate without an error or flags. */
  public static Estimate of(String name, String unit, double value) {
    return new Estimate(
        name, unit, value, Double.NaN, Double.NaN, Double.NaN, "", Set.of(), Optional.empty());
  }

  /** Returns this estimate with an error and an interval. */
  public Estimate withInterval(double newSe, double newLower, double newUpper, String newMethod) {
    return new Estimate(name, unit, value, newSe, newLower, newUpper, newMethod, flags, correction);
  }

  /** Returns this estimate with these flags. */
  public Estimate withFlags(Set<Flag> newFlags) {
    return new Estimate(name, unit, value, se, lower, upper, method, newFlags, correction);
  }

  /** Returns this estimate with a bias correction. */
  public Estimate withCorrection(Correction newCorrection) {
    return new Estimate(
        name, unit, value, se, lower, upper, method, flags, Optional.of(newCorrection));
  }
}

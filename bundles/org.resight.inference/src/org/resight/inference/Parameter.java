package org.resight.inference;

/**
 * A quantity that a model's likelihood depends on.
 *
 * @param quantity its name, unit and range
 * @param start a plausible value strictly inside the range, which also sets the scale of the search
 * @param spread how far random starts lie from {@code start}: a distance for {@link Range#REAL},
 *     otherwise a factor above 1 (on the odds, for a range with two limits)
 */
public record Parameter(Quantity quantity, double start, double spread) {
  private static final double USUAL_SPREAD = 10;

  /** Checks the start and the spread. */
  public Parameter {
    Range range = quantity.range();
    if (!(start > range.lower() && start < range.upper())) {
      throw new IllegalArgumentException(
          "The start of " + quantity.name() + " must be inside its range, not " + start);
    }
    if (!(spread > (range.shape() == Range.Shape.REAL ? 0 : 1) && Double.isFinite(spread))) {
      throw new IllegalArgumentException(
          "The spread of " + quantity.name() + " cannot be " + spread);
    }
  }

  /** Returns a parameter whose random starts lie within a factor of ten of {@code start}. */
  public static Parameter of(String name, String unit, Range range, double start) {
    return new Parameter(new Quantity(name, unit, range), start, USUAL_SPREAD);
  }

  /** Returns a parameter of either sign, such as a trend, that probably lies within {@code start ± spread}. */
  public static Parameter real(String name, String unit, double start, double spread) {
    return new Parameter(new Quantity(name, unit, Range.REAL), start, spread);
  }

  /** Returns this parameter with random starts that lie nearer or farther. */
  public Parameter withSpread(double newSpread) {
    return new Parameter(quantity, start, newSpread);
  }

  /** Returns the name. */
  public String name() {
    return quantity.name();
  }
}

package org.resight.data;

/** A unit of length. */
public enum LengthUnit {
  /** The centimetre. */
  CENTIMETRE("cm", 0.01),
  /** The metre. */
  METRE("m", 1),
  /** The kilometre. */
  KILOMETRE("km", 1000),
  /** The international foot. */
  FOOT("ft", 0.3048),
  /** The international yard. */
  YARD("yd", 0.9144),
  /** The statute mile. */
  MILE("mi", 1609.344),
  /** The nautical mile. */
  NAUTICAL_MILE("nmi", 1852);

  private final String symbol;
  private final double metres;

  LengthUnit(String symbol, double metres) {
    this.symbol = symbol;
    this.metres = metres;
  }

  /** Returns the length of one unit in metres. */
  public double metres() {
    return metres;
  }

  /** Returns the symbol, such as "km". */
  @Override
  public String toString() {
    return symbol;
  }
}

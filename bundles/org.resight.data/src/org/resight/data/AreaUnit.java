package org.resight.data;

/** A unit of area. */
public enum AreaUnit {
  /** The square metre. */
  SQUARE_METRE("m2", 1),
  /** The hectare. */
  HECTARE("ha", 1e4),
  /** The square kilometre. */
  SQUARE_KILOMETRE("km2", 1e6),
  /** The international acre. */
  ACRE("acre", 4046.8564224),
  /** The square statute mile. */
  SQUARE_MILE("mi2", 1609.344 * 1609.344),
  /** The square nautical mile. */
  SQUARE_NAUTICAL_MILE("nmi2", 1852.0 * 1852);

  private final String symbol;
  private final double squareMetres;

  AreaUnit(String symbol, double squareMetres) {
    this.symbol = symbol;
    this.squareMetres = squareMetres;
  }

  /** Returns the size of one unit in square metres. */
  public double squareMetres() {
    return squareMetres;
  }

  /** Returns the symbol, such as "km2". */
  @Override
  public String toString() {
    return symbol;
  }
}

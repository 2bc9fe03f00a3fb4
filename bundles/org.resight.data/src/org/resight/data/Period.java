package org.resight.data;

import java.util.Locale;

/** The stretch of time within which identifications count as one set. */
public enum Period {
  /** One day. */
  DAY(1),
  /** One calendar month. */
  MONTH(365.25 / 12),
  /** One calendar year. */
  YEAR(365.25);

  private final double days;

  Period(double days) {
    this.days = days;
  }

  /** Returns the mean length in days. */
  public double days() {
    return days;
  }

  /** Returns "day", "month" or "year". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

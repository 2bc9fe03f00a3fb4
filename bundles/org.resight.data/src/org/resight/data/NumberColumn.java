package org.resight.data;

import java.util.Arrays;

/** A column of numbers, with NaN for a missing cell. */
public final class NumberColumn implements Column {
  private final String header;
  private final double[] values;

  private NumberColumn(String header, double[] values) {
    this.header = header;
    this.values = values;
  }

  /** Returns a column of a copy of the values. */
  public static NumberColumn of(String header, double... values) {
    return new NumberColumn(header, values.clone());
  }

  /** Returns the value of a cell. */
  public double value(int index) {
    return values[index];
  }

  /** Returns a copy of all values. */
  public double[] values() {
    return values.clone();
  }

  @Override
  public String header() {
    return header;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean isMissing(int index) {
    return Double.isNaN(values[index]);
  }

  @Override
  public String text(int index) {
    return isMissing(index) ? "" : Numbers.exact(values[index]);
  }

  @Override
  public NumberColumn select(int[] indices) {
    return new NumberColumn(
        header, Arrays.stream(indices).mapToDouble(i -> values[i]).toArray());
  }
}

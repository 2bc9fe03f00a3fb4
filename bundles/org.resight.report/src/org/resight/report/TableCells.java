package org.resight.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;

/** The cells of a table as text. */
public final class TableCells {
  private static final int DIGITS = 5;
  private static final double LARGEST_FIXED = 1e12;
  private static final Set<String> LIKELIHOOD_SCALE = Set.of("log-likelihood", "delta");
  private static final Set<String> COORDINATES = Set.of("longitude", "latitude");

  private TableCells() {}

  /**
   * Returns a cell as it is shown: nothing for NaN, and five significant digits for most numbers.
   * Likelihoods and criteria, whose differences matter, keep two decimals.
   */
  public static String text(String column, Object cell) {
    if (!(cell instanceof Number number) || cell instanceof Long) {
      return cell.toString();
    }
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "";
    }
    if (Math.abs(value) < LARGEST_FIXED) {
      if (LIKELIHOOD_SCALE.contains(column) || ModelTables.criterion(column).isPresent()) {
        return fixed(value, 2);
      }
      if (column.equals("weight")) {
        return fixed(value, 3);
      }
    }
    return Numbers.rounded(value, COORDINATES.contains(column) ? DIGITS + 2 : DIGITS);
  }

  /** Returns a value of the summary as it is shown. */
  public static String summary(Object value) {
    return value instanceof Double number && number.isNaN() ? "not computed" : text("", value);
  }

  /** Returns a cell with every digit, or nothing for NaN. */
  public static String exact(Object cell) {
    if (!(cell instanceof Number number) || cell instanceof Long) {
      return cell.toString();
    }
    return Double.isNaN(number.doubleValue()) ? "" : Numbers.exact(number.doubleValue());
  }

  /** Tells whether a column has any number, and so is aligned to the right. */
  public static boolean isNumeric(ResultTable table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  /** Tells whether a column has nothing to show. */
  public static boolean isBlank(ResultTable table, int column) {
    return table.rows().stream()
        .map(row -> row.get(column))
        .allMatch(cell ->
            cell instanceof Number number ? Double.isNaN(number.doubleValue()) : cell.equals(""));
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}

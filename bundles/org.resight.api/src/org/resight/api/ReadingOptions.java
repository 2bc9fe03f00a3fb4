package org.resight.api;

import java.util.List;

/** The options of reading files that every estimator has without declaring them. */
public final class ReadingOptions {
  /** The order of the parts of a date. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** Headers that are not recognised by themselves. */
  public static final Option<List<String>> COLUMN = Option.lines(
      "column",
      "ROLE=HEADER names the column for a role, as in id=dolphin_id. It can be repeated.");

  /** The order within dates. */
  public static final Option<DateOrder> DATE_ORDER = Option.choice(
      "date-order",
      "The order of day, month and year, where the dates do not show it.",
      DateOrder.class);

  /** The sheet of a workbook. */
  public static final Option<String> SHEET =
      Option.text("sheet", "The sheet of a workbook to read.");

  /** Placeholders for an unknown animal. */
  public static final Option<List<String>> UNIDENTIFIED = Option.lines(
      "unidentified",
      "An identity that means that the animal was not identified. Its rows are left out and counted. It can be repeated.");

  /** Whether to go on without bad rows. */
  public static final Option<Boolean> SKIP_BAD_ROWS = Option.flag(
      "skip-bad-rows", "Leaves out the rows that cannot be used, and counts them in the result.");

  /** Conditions on rows. */
  public static final Option<List<String>> SUBSET = Option.lines(
      "subset",
      "Keeps only the rows that meet a condition, as in sex=F or date>=2005-01-01. It can be repeated.");

  /** All of these. */
  public static final List<Option<?>> ALL =
      List.of(COLUMN, DATE_ORDER, SHEET, UNIDENTIFIED, SKIP_BAD_ROWS, SUBSET);

  private ReadingOptions() {}
}

package org.resight.data;

/**
 * The columns of a table that says how many animals each two sets share, a set being one area in
 * one period. A row that pairs a set with itself gives its size.
 */
public final class PairCounts {
  /** The period of the first set. */
  public static final Role TIME_1 =
      Role.of("time_1", Role.Type.INTEGER, "the first set's period", "year_1");

  /** The area of the first set. */
  public static final Role AREA_1 = Role.of("area_1", Role.Type.TEXT, "the first set's area");

  /** The period of the second set. */
  public static final Role TIME_2 =
      Role.of("time_2", Role.Type.INTEGER, "the second set's period", "year_2");

  /** The area of the second set. */
  public static final Role AREA_2 = Role.of("area_2", Role.Type.TEXT, "the second set's area");

  /** The number of animals in both sets. */
  public static final Role SHARED =
      Role.of("shared", Role.Type.COUNT, "the number of animals in both sets");

  /** All five columns. */
  public static final Layout LAYOUT =
      Layout.of("pair-counts", "pair counts", TIME_1, AREA_1, TIME_2, AREA_2, SHARED);

  private PairCounts() {}
}

package org.resight.data;

/** The tables of a study in which tagged animals are released in groups and recovered once. */
public final class TagStudy {
  /** The release group. */
  public static final Role GROUP = Role.of(
      "group",
      Role.Type.TEXT,
      "the release group",
      "release group",
      "tag group",
      "group id",
      "cohort",
      "batch");

  /** The area of release, recovery or effort. */
  public static final Role AREA =
      Role.of("area", Role.Type.TEXT, "the area", "fishery", "square", "stratum", "site", "zone");

  /** When: a whole-number step or year, or a date. */
  public static final Role TIME = Role.of(
      "time",
      Role.Type.TIME,
      "a whole-number step or year, or a date",
      "step",
      "period",
      "date",
      "year",
      "quarter",
      "month",
      "week",
      "day");

  /** How many animals. Among recoveries, a missing count means "not observed". */
  public static final Role COUNT = Role.of(
      "count", Role.Type.COUNT, "the number of animals", "number", "n", "released", "recovered");

  /** The fishing effort in an area during a step. */
  public static final Role EFFORT =
      Role.of("effort", Role.Type.AMOUNT, "the fishing effort", "fishing effort");

  /** The size class of a release group. */
  public static final Role SIZE_CLASS =
      Role.of("size-class", Role.Type.TEXT, "the size class at release", "length class");

  /** How many tags each animal carried when it was released, or when it was recovered. */
  public static final Role TAGS_CARRIED = Role.of(
      "tags-carried", Role.Type.COUNT, "the tags on each animal, 1 or 2", "tags per animal");

  /** A square's place in a grid, counted eastwards. */
  public static final Role EAST =
      Role.of("east", Role.Type.INTEGER, "the square's column, counted eastwards", "x");

  /** A square's place in a grid, counted northwards. */
  public static final Role NORTH =
      Role.of("north", Role.Type.INTEGER, "the square's row, counted northwards", "y");

  /** The part of a grid whose squares share their rates. */
  public static final Role REGION =
      Role.of("region", Role.Type.TEXT, "the region whose squares share their rates");

  private static final String KIND = "tag-study";

  /** How many animals of each group were released, where and when. */
  public static final Layout RELEASES =
      Layout.of(KIND, "releases", GROUP, AREA, TIME, COUNT).allowing(SIZE_CLASS, TAGS_CARRIED);

  /** How many of each group were recovered, where and when. A missing row means none. */
  public static final Layout RECOVERIES = Layout.of(KIND, "recoveries", GROUP, AREA, TIME)
      .requiringWithBlanks(COUNT)
      .allowing(TAGS_CARRIED);

  /** The effort in each area and step. A missing row means none; an area with no rows has 1. */
  public static final Layout EFFORTS = Layout.of(KIND, "effort", AREA, TIME, EFFORT);

  /** Where each area lies in a grid of squares. */
  public static final Layout SQUARES =
      Layout.of(KIND, "squares", AREA, EAST, NORTH).allowing(REGION);

  private TagStudy() {}
}

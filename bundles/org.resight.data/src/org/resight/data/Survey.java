package org.resight.data;

/**
 * The tables of a line-transect survey, under the headers that the program Distance uses. Any
 * further column is a covariate.
 */
public final class Survey {
  /** The transect or segment. Labels need only be distinct within a stratum. */
  public static final Role SAMPLE = Role.of(
      "Sample.Label",
      Role.Type.TEXT,
      "the transect or segment",
      "segment",
      "segment label",
      "segment id",
      "sample",
      "sample id",
      "transect",
      "transect id",
      "line");

  /** The transect that a segment is part of. */
  public static final Role TRANSECT = Role.of(
      "Transect.Label",
      Role.Type.TEXT,
      "the transect that the segment is part of",
      "transect",
      "transect id");

  /** The length searched, in the effort unit. */
  public static final Role EFFORT = Role.of(
      "Effort",
      Role.Type.AMOUNT,
      "the length of line searched",
      "line length",
      "segment length",
      "transect length");

  /** The stratum. */
  public static final Role REGION =
      Role.of("Region.Label", Role.Type.TEXT, "the stratum", "stratum", "region");

  /** The area of a stratum or of a grid cell, in the area unit. */
  public static final Role AREA = Role.of(
      "Area",
      Role.Type.AMOUNT,
      "the area of the stratum or grid cell",
      "stratum area",
      "cell area");

  /** A sighting's distance from the line, in the distance unit. */
  public static final Role DISTANCE = Role.of(
      "distance",
      Role.Type.AMOUNT,
      "the perpendicular distance from the line",
      "perpendicular distance",
      "perp distance",
      "perp dist");

  /** The number of animals in a sighted group; 1 if there is no such column. */
  public static final Role SIZE = Role.of(
      "size",
      Role.Type.AMOUNT,
      "the number of animals in the group",
      "group size",
      "cluster size",
      "school size");

  /** A sighting's own label. */
  public static final Role OBJECT =
      Role.of("object", Role.Type.TEXT, "the sighting's label", "sighting", "sighting id");

  /** Degrees north. */
  public static final Role LATITUDE =
      Role.of("latitude", Role.Type.LATITUDE, "degrees north", "lat", "decimalLatitude");

  /** Degrees east. */
  public static final Role LONGITUDE = Role.of(
      "longitude", Role.Type.LONGITUDE, "degrees east", "lon", "long", "lng", "decimalLongitude");

  /** Position on a plane, eastwards. */
  public static final Role X =
      Role.of("x", Role.Type.NUMBER, "position on a plane, eastwards", "easting");

  /** Position on a plane, northwards. */
  public static final Role Y =
      Role.of("y", Role.Type.NUMBER, "position on a plane, northwards", "northing");

  private static final String KIND = "survey";

  /** One row for each sighting, and one without a distance for each transect that had none. */
  public static final Layout FLAT_FILE = Layout.of(KIND, "flat file", SAMPLE, EFFORT)
      .requiringWithBlanks(DISTANCE)
      .allowing(REGION, AREA, SIZE, OBJECT, TRANSECT, LONGITUDE, LATITUDE, X, Y);

  /** One row for each sighted group. */
  public static final Layout SIGHTINGS = Layout.of(KIND, "survey sightings", SAMPLE, DISTANCE)
      .allowing(REGION, SIZE, OBJECT, LONGITUDE, LATITUDE, X, Y);

  /** One row for each stretch of line searched, whether or not anything was seen. */
  public static final Layout SEGMENTS = Layout.of(KIND, "segments", SAMPLE, EFFORT)
      .allowing(TRANSECT, REGION, AREA, LONGITUDE, LATITUDE, X, Y);

  /** One row for each cell in which density is predicted. */
  public static final Layout GRID =
      Layout.of(KIND, "grid", AREA).allowing(REGION, LONGITUDE, LATITUDE, X, Y);

  private Survey() {}
}

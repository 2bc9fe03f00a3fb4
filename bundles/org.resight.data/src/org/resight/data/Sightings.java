package org.resight.data;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Identifications of known animals, one a record. */
public final class Sightings {
  /** Who was identified. */
  public static final Role ID = Role.of(
      "id",
      Role.Type.IDENTITY,
      "the animal's identity",
      "individual",
      "individual id",
      "animal",
      "animal id",
      "organismID",
      "individual-local-identifier",
      "identity",
      "catalog id",
      "catalogue id",
      "whale id",
      "ind",
      "ring number",
      "band number",
      "PIT tag",
      "tag id",
      "tag",
      "name");

  /** When: a date, or a whole-number day, year or step. */
  public static final Role TIME = Role.of(
      "date",
      Role.Type.TIME,
      "a date, or a whole-number day",
      "eventDate",
      "timestamp",
      "datetime",
      "sighting date",
      "survey date",
      "day",
      "year",
      "occasion",
      "step",
      "period",
      "time");

  /** In which study area. */
  public static final Role AREA = Role.of(
      "area",
      Role.Type.TEXT,
      "the study area",
      "study area",
      "site",
      "region",
      "LocationID",
      "location",
      "locality",
      "stratum");

  /** Degrees north. */
  public static final Role LATITUDE = Role.of(
      "lat", Role.Type.LATITUDE, "degrees north", "latitude", "decimalLatitude", "location-lat");

  /** Degrees east. */
  public static final Role LONGITUDE = Role.of(
      "lon",
      Role.Type.LONGITUDE,
      "degrees east",
      "longitude",
      "long",
      "lng",
      "decimalLongitude",
      "location-long");

  /** Position on a plane, eastwards. */
  public static final Role X =
      Role.of("x", Role.Type.NUMBER, "position on a plane, eastwards", "easting");

  /** Position on a plane, northwards. */
  public static final Role Y =
      Role.of("y", Role.Type.NUMBER, "position on a plane, northwards", "northing");

  /** With whom: animals of the same group on the same day were together. */
  public static final Role GROUP = Role.of(
      "group",
      Role.Type.TEXT,
      "the group or encounter",
      "group id",
      "group number",
      "encounter",
      "encounter id",
      "eventID");

  /** An identity and a time; estimators add what else they need. */
  public static final Layout LAYOUT = Layout.of("sightings", "sightings", ID, TIME);

  private final Records records;

  private Sightings(Records records) {
    this.records = records;
  }

  /** Views records that fit {@link #LAYOUT} as sightings. */
  public static Sightings of(Records records) {
    LAYOUT.required().forEach(records::column);
    if (records.size() == 0) {
      throw new InputException(records.source() + " has no identifications to analyse.");
    }
    return new Sightings(records);
  }

  /** Returns the records, for their further columns. */
  public Records records() {
    return records;
  }

  /** Returns the number of identifications. */
  public int size() {
    return records.size();
  }

  /** Returns the number of different animals. */
  public int individuals() {
    return identities().levels().size();
  }

  /** Returns who was identified in each record; the codes number the animals. */
  public TextColumn identities() {
    return records.text(ID);
  }

  /** Returns the time of each record. */
  public TimeColumn times() {
    return records.times(TIME);
  }

  /**
   * Returns, for each animal, the distinct sets in which it was identified, in rising order.
   *
   * @param setOfRecord the number of the set, such as the period, that a record belongs to
   */
  public int[][] setsByIndividual(IntUnaryOperator setOfRecord) {
    TextColumn identities = identities();
    int[] counts = new int[individuals()];
    for (int i = 0; i < size(); i++) {
      counts[identities.code(i)]++;
    }
    int[][] sets = new int[counts.length][];
    Arrays.setAll(sets, animal -> new int[counts[animal]]);
    for (int i = 0; i < size(); i++) {
      int animal = identities.code(i);
      sets[animal][--counts[animal]] = setOfRecord.applyAsInt(i);
    }
    Arrays.setAll(sets, animal -> sortedDistinct(sets[animal]));
    return sets;
  }

  private static int[] sortedDistinct(int[] values) {
    Arrays.sort(values);
    int kept = 0;
    for (int value : values) {
      if (kept == 0 || values[kept - 1] != value) {
        values[kept++] = value;
      }
    }
    return Arrays.copyOf(values, kept);
  }
}

package org.resight.estimator.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.AreaUnit;
import org.resight.data.Geometry;
import org.resight.data.LengthUnit;
import org.resight.data.NumberColumn;
import org.resight.data.Numbers;
import org.resight.data.Records;
import org.resight.data.Survey;
import org.resight.inference.RandomStream;

/**
 * A population in a band of latitude that moves north by month, surveyed on east-west transects at
 * random. The region runs from 150 to 160 degrees east and from 35 to 45 north.
 */
final class DensitySimulator implements Simulator {
  static final Option<Double> ANIMALS = Option.number(
          "animals", "How many animals are in the region in every month.", 1, 1e9)
      .byDefault(30_000.0);
  static final Option<Double> MEAN_SIZE =
      Option.number("mean-size", "The mean size of a group.", 1, 1000).byDefault(1.5);
  static final Option<Integer> MONTHS = Option.integer(
          "months", "How many months are surveyed, from April on.", 1, 9)
      .byDefault(6);
  static final Option<Double> SHIFT = Option.number(
          "shift", "How far the population's centre moves north each month.", -3, 3)
      .unit("degrees")
      .byDefault(1.2);
  static final Option<Double> BAND = Option.number(
          "band", "The standard deviation of the animals' latitude about that centre.", 0.5, 1000)
      .unit("degrees")
      .byDefault(2.5);
  static final Option<Integer> TRANSECTS = Option.integer(
          "transects", "How many transects there are, shared equally among the months.", 1, 100_000)
      .byDefault(120);
  static final Option<Integer> PIECES = Option.integer(
          "segments-per-transect", "How many segments each transect has.", 1, 1000)
      .byDefault(5);
  static final Option<Double> LENGTH = Option.number(
          "segment-length", "The length of a segment.", 0.01, 500)
      .unit("km")
      .byDefault(20.0);
  static final Option<Double> SCALE = Option.number(
          "detection-scale",
          "The scale of the half-normal detection function at Beaufort 2.",
          1,
          20_000)
      .unit("m")
      .byDefault(500.0);
  static final Option<Double> SEA = Option.number(
          "beaufort-effect",
          "The change in the log of that scale for each step of Beaufort, which runs from 0 to 4.",
          -1,
          1)
      .byDefault(0.0);

  private static final double WEST = 150;
  private static final double SOUTH = 35;
  private static final double SIDE = 10;
  private static final int CELLS_ACROSS = 20;
  private static final int FIRST_MONTH = 4;
  private static final int SEA_STATES = 5;
  private static final int STRIPS = 1000;
  private static final double MOST_ROWS = 2e6;
  private static final double KM_PER_DEGREE = Math.toRadians(Geometry.EARTH_RADIUS);

  private record Segment(
      int transect, int month, double longitude, double latitude, int beaufort) {}

  private record Sighting(int segment, double distance, int size) {}

  @Override
  public List<Option<?>> options() {
    return List.of(ANIMALS, MEAN_SIZE, MONTHS, SHIFT, BAND, TRANSECTS, PIECES, LENGTH, SCALE, SEA);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    DensityOptions.require(
        (double) design.get(TRANSECTS) * design.get(PIECES) <= MOST_ROWS,
        "At most " + Numbers.exact(MOST_ROWS) + " segments can be simulated.");
    List<Segment> segments = segments(design, random);
    double groups = design.get(ANIMALS) / design.get(MEAN_SIZE);
    Settings settings = Settings.EMPTY
        .with(
            DensityOptions.SIGHTINGS, sightingRecords(sightings(design, segments, groups, random)))
        .with(DensityOptions.SEGMENTS, segmentRecords(segments, design.get(LENGTH)))
        .with(DensityOptions.GRID, grid())
        .with(DensityOptions.DISTANCE_UNIT, LengthUnit.METRE)
        .with(DensityOptions.EFFORT_UNIT, LengthUnit.KILOMETRE)
        .with(DensityOptions.AREA_UNIT, AreaUnit.SQUARE_KILOMETRE)
        .withText(
            DensityOptions.FORMULA,
            design.get(MONTHS) > 1 ? "lo(month, latitude)" : "s(latitude, 4)");
    Map<String, Double> truth =
        new HashMap<>(Map.of("abundance", design.get(ANIMALS), "groups-on-grid", groups));
    if (design.get(SEA) == 0) {
      truth.put("esw", design.get(SCALE) * Math.sqrt(Math.PI / 2));
      return new Simulation(settings, truth);
    }
    return new Simulation(settings.withText(DensityOptions.COVARIATES, "beaufort"), truth);
  }

  /** A transect that leaves the region in the east goes on in the west, so that coverage is even. */
  private static List<Segment> segments(Settings design, RandomStream random) {
    List<Segment> segments = new ArrayList<>();
    for (int t = 0; t < design.get(TRANSECTS); t++) {
      double latitude = Math.toDegrees(Math.asin(random.uniform(sine(SOUTH), sine(SOUTH + SIDE))));
      double start = random.uniform(0, SIDE);
      double step = design.get(LENGTH) / (KM_PER_DEGREE * Math.cos(Math.toRadians(latitude)));
      for (int piece = 0; piece < design.get(PIECES); piece++) {
        segments.add(new Segment(
            t + 1,
            t % design.get(MONTHS),
            rounded(WEST + (start + piece * step) % SIDE, 1e4),
            rounded(latitude, 1e4),
            random.index(SEA_STATES)));
      }
    }
    return segments;
  }

  private static List<Sighting> sightings(
      Settings design, List<Segment> segments, double groups, RandomStream random) {
    double height = SIDE / STRIPS;
    double[] totals = new double[design.get(MONTHS)];
    Arrays.setAll(
        totals,
        month -> IntStream.range(0, STRIPS)
            .mapToDouble(i -> SOUTH + i * height)
            .map(south -> area(south, height, SIDE) * crowding(design, month, south + height / 2))
            .sum());
    List<Sighting> sightings = new ArrayList<>();
    for (int k = 0; k < segments.size(); k++) {
      Segment segment = segments.get(k);
      double scale = design.get(SCALE) * Math.exp(design.get(SEA) * (segment.beaufort() - 2));
      double searched = 2 * design.get(LENGTH) * scale / 1000 * Math.sqrt(Math.PI / 2);
      double expected = searched
          * groups
          * crowding(design, segment.month(), segment.latitude())
          / totals[segment.month()];
      DensityOptions.require(
          sightings.size() + expected <= MOST_ROWS,
          "This design gives over " + Numbers.exact(MOST_ROWS)
              + " sightings. Use fewer animals or less effort.");
      for (int seen = random.poisson(expected); seen > 0; seen--) {
        sightings.add(new Sighting(
            k,
            rounded(Math.abs(random.normal()) * scale, 100),
            1 + random.poisson(design.get(MEAN_SIZE) - 1)));
      }
    }
    return sightings;
  }

  private static double crowding(Settings design, int month, double latitude) {
    double centre = SOUTH + SIDE / 2 + design.get(SHIFT) * (month - (design.get(MONTHS) - 1) / 2.0);
    return Math.exp(-Math.pow((latitude - centre) / design.get(BAND), 2) / 2);
  }

  private static Records segmentRecords(List<Segment> segments, double length) {
    return Records.builder("simulated segments")
        .text(
            Survey.SAMPLE,
            IntStream.range(0, segments.size())
                .mapToObj(DensitySimulator::label)
                .toList())
        .text(
            Survey.TRANSECT,
            segments.stream().map(segment -> "T" + segment.transect()).toList())
        .numbers(Survey.EFFORT, values(segments, any -> length))
        .numbers(Survey.AREA, values(segments, any -> Math.rint(area(SOUTH, SIDE, SIDE))))
        .numbers(Survey.LONGITUDE, values(segments, Segment::longitude))
        .numbers(Survey.LATITUDE, values(segments, Segment::latitude))
        .other(NumberColumn.of("month", values(segments, segment -> FIRST_MONTH + segment.month())))
        .other(NumberColumn.of("beaufort", values(segments, Segment::beaufort)))
        .build();
  }

  private static Records sightingRecords(List<Sighting> sightings) {
    return Records.builder("simulated sightings")
        .text(
            Survey.SAMPLE,
            sightings.stream().map(sighting -> label(sighting.segment())).toList())
        .numbers(Survey.DISTANCE, values(sightings, Sighting::distance))
        .numbers(Survey.SIZE, values(sightings, Sighting::size))
        .build();
  }

  private static Records grid() {
    double side = SIDE / CELLS_ACROSS;
    List<Integer> cells =
        IntStream.range(0, CELLS_ACROSS * CELLS_ACROSS).boxed().toList();
    return Records.builder("simulated grid")
        .numbers(Survey.LONGITUDE, values(cells, i -> WEST + side * (i % CELLS_ACROSS + 0.5)))
        .numbers(Survey.LATITUDE, values(cells, i -> SOUTH + side * (i / CELLS_ACROSS + 0.5)))
        .numbers(
            Survey.AREA,
            values(cells, i -> rounded(area(SOUTH + side * (i / CELLS_ACROSS), side, side), 10)))
        .build();
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  private static String label(int segment) {
    return "S" + (segment + 1);
  }

  /** Returns the area in km² of a box whose sides are in degrees. */
  private static double area(double south, double height, double width) {
    return Geometry.EARTH_RADIUS * KM_PER_DEGREE * width * (sine(south + height) - sine(south));
  }

  private static double sine(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  private static double rounded(double value, double perUnit) {
    return Math.rint(value * perUnit) / perUnit;
  }
}

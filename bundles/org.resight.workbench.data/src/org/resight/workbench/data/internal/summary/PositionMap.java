package org.resight.workbench.data.internal.summary;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.TagStudy;

/** A map of the positions in records. */
final class PositionMap {
  private static final int CELLS_ACROSS = 100;
  private static final int MOST_DRAWN_WHOLE = 5000;
  private static final int MOST_COLOURS = 8;

  private static final List<List<Role>> COORDINATES = List.of(
      List.of(Sightings.LONGITUDE, Sightings.LATITUDE),
      List.of(Survey.LONGITUDE, Survey.LATITUDE),
      List.of(Sightings.X, Sightings.Y),
      List.of(Survey.X, Survey.Y),
      List.of(TagStudy.EAST, TagStudy.NORTH));

  private PositionMap() {}

  static Optional<Figure> of(Records records) {
    return COORDINATES.stream()
        .filter(pair -> pair.stream().allMatch(records::has))
        .flatMap(pair -> of(records, pair.get(0), pair.get(1)).stream())
        .findFirst();
  }

  private static Optional<Figure> of(Records records, Role east, Role north) {
    boolean degrees = east.type() == Role.Type.LONGITUDE;
    double[] x = degrees
        ? unbroken(records.numbers(east).values())
        : records.numbers(east).values();
    double[] y = records.numbers(north).values();
    int[] known =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    if (known.length == 0) {
      return Optional.empty();
    }
    boolean coloured =
        records.has(Sightings.AREA) && records.text(Sightings.AREA).levels().size() <= MOST_COLOURS;
    boolean thinned = known.length > MOST_DRAWN_WHOLE;
    double cell = Math.max(extent(x), extent(y)) / CELLS_ACROSS;
    Set<Layer.Point> covered = new HashSet<>();
    Map<String, List<Layer.Point>> byArea = new TreeMap<>();
    for (int i : known) {
      if (!thinned
          || covered.add(Layer.Point.of(Math.floor(x[i] / cell), Math.floor(y[i] / cell)))) {
        byArea
            .computeIfAbsent(
                coloured ? records.column(Sightings.AREA).text(i) : "", area -> new ArrayList<>())
            .add(Layer.Point.of(x[i], y[i]));
      }
    }
    List<Layer> layers = new ArrayList<>();
    byArea.forEach((area, points) -> layers.add(new Layer.Points(area, points)));
    Axis.Scale scale = degrees ? Axis.Scale.DEGREES : Axis.Scale.PLANE;
    return Optional.of(new Figure(
        "positions",
        thinned ? "Positions (near neighbours drawn once)" : "Positions",
        "",
        new Axis(degrees ? "Longitude" : records.column(east).header(), scale),
        new Axis(degrees ? "Latitude" : records.column(north).header(), scale),
        layers));
  }

  /** Counts longitudes from 0 to 360 where that keeps a study across the date line in one piece. */
  private static double[] unbroken(double[] longitudes) {
    double[] eastwards = DoubleStream.of(longitudes)
        .map(degrees -> degrees < 0 ? degrees + 360 : degrees)
        .toArray();
    return extent(eastwards) < extent(longitudes) - 1 ? eastwards : longitudes;
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

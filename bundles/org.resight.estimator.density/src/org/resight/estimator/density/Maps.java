package org.resight.estimator.density;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.data.Column;
import org.resight.data.Geometry;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Survey;
import org.resight.estimator.density.internal.gam.Variable;

/** Maps of the predictions, with the effort and the sightings. */
final class Maps {
  private static final int MOST_SLICES = 24;
  private static final int MOST_MARKS = 3000;
  private static final double METRES_PER_DEGREE = 1000 * Math.toRadians(Geometry.EARTH_RADIUS);
  // Places on a lattice, per cell, beyond which the cells cannot be on that lattice.
  private static final int SPARSEST_LATTICE = 30;

  private final Grid grid;
  private final Sample sample;
  private final boolean[] extrapolated;
  private final boolean degrees;
  private final Position cells;
  private final Position segments;
  private final double[] cellSize;

  private record Position(double[] x, double[] y) {}

  private Maps(Grid grid, Sample sample, boolean[] extrapolated, Role east, Role north) {
    this.grid = grid;
    this.sample = sample;
    this.extrapolated = extrapolated;
    degrees = east.equals(Survey.LONGITUDE);
    cells = position(grid.cells(), east, north);
    segments = position(sample.survey().segments(), east, north);
    cellSize = cellSize();
  }

  /** Prefers the coordinates that the segments have too; there is no map if the grid has none. */
  static Optional<Maps> of(Grid grid, Sample sample, boolean[] extrapolated) {
    return Stream.of(List.of(Survey.LONGITUDE, Survey.LATITUDE), List.of(Survey.X, Survey.Y))
        .filter(pair -> has(grid.cells(), pair))
        .min(Comparator.comparing(pair -> !has(sample.survey().segments(), pair)))
        .map(pair -> new Maps(grid, sample, extrapolated, pair.get(0), pair.get(1)));
  }

  private static boolean has(Records table, List<Role> roles) {
    return roles.stream().allMatch(role -> SurveyReader.isFilled(table, role));
  }

  private Position position(Records table, Role east, Role north) {
    if (!has(table, List.of(east, north))) {
      double[] unknown = new double[table.size()];
      Arrays.fill(unknown, Double.NaN);
      return new Position(unknown, unknown);
    }
    return new Position(
        new Covariates(grid.cells())
            .values(Variable.of(grid.cells().column(east).header()), table.column(east)),
        table.numbers(north).values());
  }

  /** Returns the spacing of a regular grid, or else the size of a typical cell. */
  private double[] cellSize() {
    double[] east = gaps(cells.x());
    double[] north = gaps(cells.y());
    int count = grid.rows(0).length;
    if (east.length > 0
        && north.length > 0
        && (double) east.length * north.length <= SPARSEST_LATTICE * count) {
      return new double[] {east[(east.length - 1) / 2], north[(north.length - 1) / 2]};
    }
    if (!degrees) {
      double longest = Math.max(StatUtils.sum(east), StatUtils.sum(north));
      double side =
          Math.max(longest / count, Math.sqrt(StatUtils.sum(east) * StatUtils.sum(north) / count));
      return new double[] {side, side};
    }
    double side = Math.sqrt(StatUtils.mean(grid.cells().numbers(Survey.AREA).values())
            * sample.survey().areaUnit().squareMetres())
        / METRES_PER_DEGREE;
    double latitude = (StatUtils.min(cells.y()) + StatUtils.max(cells.y())) / 2;
    return new double[] {side / Math.cos(Math.toRadians(latitude)), side};
  }

  /** Returns the gaps between neighbouring values, ascending, except those due to rounding. */
  private static double[] gaps(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double least = 1e-5 * (sorted[sorted.length - 1] - sorted[0]);
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(gap -> gap > least)
        .sorted()
        .toArray();
  }

  void add(double[] density, double[] index, Result.Builder result) {
    if (grid.slices().size() > MOST_SLICES) {
      result.warning("Only the first " + MOST_SLICES + " values of " + grid.by()
          + " are mapped. The grid table has them all.");
    }
    int slices = Math.min(MOST_SLICES, grid.slices().size());
    String unit = "Animals per " + sample.survey().areaUnit();
    add("density", "Density", surfaces(unit, density, slices), result);
    add("index", "Density index", surfaces("Standardised log density", index, slices), result);
  }

  private void add(String name, String title, List<Layer> surfaces, Result.Builder result) {
    for (int slice = 0; slice < surfaces.size(); slice++) {
      result.figure(map(name, title, surfaces.get(slice), slice));
    }
  }

  /** Returns the first slices on one colour scale, so that their maps can be compared. */
  private List<Layer> surfaces(String legend, double[] values, int slices) {
    DoubleSummaryStatistics all = IntStream.range(0, slices)
        .flatMap(slice -> Arrays.stream(grid.rows(slice)))
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .summaryStatistics();
    return IntStream.range(0, slices)
        .<Layer>mapToObj(slice -> new Layer.Cells(
            legend, "extrapolated", cells(values, slice), all.getMin(), all.getMax()))
        .toList();
  }

  private List<Layer.Cell> cells(double[] values, int slice) {
    return Arrays.stream(grid.rows(slice))
        .mapToObj(i -> new Layer.Cell(
            cells.x()[grid.cellOf()[i]],
            cells.y()[grid.cellOf()[i]],
            cellSize[0],
            cellSize[1],
            values[i],
            extrapolated[i]))
        .toList();
  }

  private Figure map(String name, String title, Layer surface, int slice) {
    boolean sliced = grid.slices().size() > 1;
    String label = grid.slices().get(slice);
    Optional<Column> by = sliced ? sample.survey().segments().find(grid.by()) : Optional.empty();
    IntPredicate surveyed = k -> Double.isFinite(segments.x()[k] + segments.y()[k])
        && by.map(column -> column.text(k).equals(label)).orElse(true);
    Axis.Scale scale = degrees ? Axis.Scale.DEGREES : Axis.Scale.PLANE;
    return new Figure(
        name + "-map" + (sliced ? "-" + (slice + 1) : ""),
        title + (sliced ? ", " + grid.by() + " " + label : ""),
        "Small grey marks are the segments searched, and circles the groups seen on them, by size."
            + (sliced ? " The maps of this series share one colour scale." : "")
            + (segments.x().length > MOST_MARKS
                ? " At most " + MOST_MARKS + " of each are drawn."
                : ""),
        new Axis(degrees ? "Longitude" : "x", scale),
        new Axis(degrees ? "Latitude" : "y", scale),
        List.of(surface, effort(surveyed), sightings(surveyed)));
  }

  private Layer effort(IntPredicate surveyed) {
    double east = (StatUtils.max(cells.x()) - StatUtils.min(cells.x()) + cellSize[0]) / 300;
    double north = east * cellSize[1] / cellSize[0];
    return new Layer.Segments(
        "effort",
        thinned(IntStream.range(0, segments.x().length).filter(surveyed).toArray())
            .boxed()
            .flatMap(k -> {
              double x = segments.x()[k];
              double y = segments.y()[k];
              return Stream.of(
                  new Layer.Segment(x - east, y, x + east, y),
                  new Layer.Segment(x, y - north, x, y + north));
            })
            .toList());
  }

  private Layer sightings(IntPredicate surveyed) {
    int[] segmentOf = sample.survey().segmentOf();
    return new Layer.Bubbles(
        "sightings",
        thinned(IntStream.range(0, segmentOf.length)
                .filter(i -> sample.weights()[i] > 0 && surveyed.test(segmentOf[i]))
                .toArray())
            .mapToObj(i -> new Layer.Bubble(
                segments.x()[segmentOf[i]],
                segments.y()[segmentOf[i]],
                sample.survey().sizes()[i]))
            .toList());
  }

  /** Returns all the indices, or an even choice of them if a figure cannot show so many. */
  static IntStream thinned(int[] indices) {
    int shown = Math.min(MOST_MARKS, indices.length);
    return IntStream.range(0, shown).map(i -> indices[(int) ((long) i * indices.length / shown)]);
  }
}

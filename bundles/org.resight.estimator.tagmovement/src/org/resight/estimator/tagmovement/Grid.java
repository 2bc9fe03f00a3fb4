package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Run;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.TagStudy;
import org.resight.data.TextColumn;

/** Areas as the squares of a grid, which may have any outline. */
final class Grid {
  /** The four ways out of a square. */
  enum Direction {
    NORTH(0, 1),
    EAST(1, 0),
    SOUTH(0, -1),
    WEST(-1, 0);

    final int east;
    final int north;

    Direction(int east, int north) {
      this.east = east;
      this.north = north;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The neighbour beyond an edge. */
  static final int OUTSIDE = -1;

  private record Place(long east, long north) {}

  private final List<String> areas;
  private final List<String> regions;
  private final int[] regionOfArea;
  private final Place[] places;
  private final Map<Place, Integer> areaAt = new HashMap<>();

  Grid(Run run, Records given) {
    Records squares = run.without(given, problems(given));
    TextColumn names = squares.text(TagStudy.AREA);
    areas = names.levels();
    regions = squares.has(TagStudy.REGION) ? squares.text(TagStudy.REGION).levels() : List.of();
    regionOfArea = new int[areas.size()];
    places = new Place[areas.size()];
    for (int i = 0; i < squares.size(); i++) {
      places[names.code(i)] = place(squares, i);
      areaAt.put(place(squares, i), names.code(i));
      regionOfArea[names.code(i)] =
          regions.isEmpty() ? 0 : squares.text(TagStudy.REGION).code(i);
    }
    if (IntStream.range(0, areas.size())
        .allMatch(area ->
            Stream.of(Direction.values()).allMatch(way -> neighbour(area, way) == OUTSIDE))) {
      throw new InputException(
          "No two squares of " + squares.source()
              + " adjoin. Number the columns (east) and rows (north) in steps of 1, not in degrees or kilometres.");
    }
  }

  List<String> areas() {
    return areas;
  }

  /** Returns the regions' names, for an option that needs them. */
  List<String> regions(Option<?> option) {
    if (regions.isEmpty()) {
      throw new InputException(option + " needs a region column in " + TagOptions.SQUARES + ".");
    }
    return regions;
  }

  int region(int area) {
    return regionOfArea[area];
  }

  int neighbour(int area, Direction way) {
    Place place = places[area];
    return areaAt.getOrDefault(
        new Place(place.east() + way.east, place.north() + way.north), OUTSIDE);
  }

  private static Place place(Records squares, int index) {
    return new Place((long) squares.numbers(TagStudy.EAST).value(index), (long)
        squares.numbers(TagStudy.NORTH).value(index));
  }

  private static List<Problem> problems(Records squares) {
    boolean regions =
        squares.has(TagStudy.REGION) && !squares.text(TagStudy.REGION).levels().isEmpty();
    Set<String> names = new HashSet<>();
    Set<Place> taken = new HashSet<>();
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < squares.size(); i++) {
      String name = squares.text(TagStudy.AREA).text(i);
      if (!names.add(name)) {
        problems.add(squares.problem(
            i, TagStudy.AREA, name + " is listed twice. Give each square one row."));
      } else if (!taken.add(place(squares, i))) {
        problems.add(squares.problem(
            i, TagStudy.EAST, name + " lies on an earlier square. Give it its own place."));
      } else if (regions && squares.column(TagStudy.REGION).isMissing(i)) {
        problems.add(
            squares.problem(i, TagStudy.REGION, name + " has no region. Give every square one."));
      }
    }
    return problems;
  }
}

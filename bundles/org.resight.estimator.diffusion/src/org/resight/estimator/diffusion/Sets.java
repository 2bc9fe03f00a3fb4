package org.resight.estimator.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.data.Geometry;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;

/** The identifications that share a period and a position, in order of time. */
final class Sets {
  private static final double FARTHEST = 1e15;
  private static final double SHORT_CHORD_SQUARED = 0.07;

  private final Periods periods;
  private final Geometry geometry;
  private final int[] setOfRecord;
  private final int[] period;
  private final int[][] setsOfAnimal;
  private final int[][] animalsOfSet;
  private final double[] points;

  Sets(Sightings sightings, Periods periods) {
    Records records = sightings.records();
    this.periods = periods;
    boolean sphere = records.has(Sightings.LATITUDE) && records.has(Sightings.LONGITUDE);
    geometry = sphere ? Geometry.SPHERE : Geometry.PLANE;
    double[] x = coordinates(records, sphere ? Sightings.LONGITUDE : Sightings.X);
    double[] y = coordinates(records, sphere ? Sightings.LATITUDE : Sightings.Y);
    if (sphere) {
      Arrays.setAll(x, i -> x[i] == -180 ? 180 : x[i]);
    }
    Comparator<Integer> order = Comparator.<Integer>comparingInt(i -> periods.number(i))
        .thenComparingDouble(i -> x[i])
        .thenComparingDouble(i -> y[i]);
    List<Integer> firsts = new ArrayList<>();
    setOfRecord = new int[records.size()];
    for (Integer i : IntStream.range(0, records.size()).boxed().sorted(order).toList()) {
      if (firsts.isEmpty() || order.compare(firsts.get(firsts.size() - 1), i) != 0) {
        firsts.add(i);
      }
      setOfRecord[i] = firsts.size() - 1;
    }
    period = firsts.stream().mapToInt(i -> periods.number(i)).toArray();
    points = firsts.stream()
        .flatMapToDouble(i -> sphere ? unitVector(x[i], y[i]) : DoubleStream.of(x[i], y[i], 0))
        .toArray();
    setsOfAnimal = sightings.setsByIndividual(i -> setOfRecord[i]);
    animalsOfSet = transposed(setsOfAnimal, period.length);
  }

  int count() {
    return period.length;
  }

  int ofRecord(int index) {
    return setOfRecord[index];
  }

  int period(int set) {
    return period[set];
  }

  /** Returns the number of periods from the first set to the last. */
  int span() {
    return period[period.length - 1] - period[0];
  }

  int[] animals(int set) {
    return animalsOfSet[set];
  }

  /** Returns, for each animal, its sets in rising order. */
  int[][] byAnimal() {
    return setsOfAnimal;
  }

  /** Returns the first set of this period or a later one, or the count if there is none. */
  int firstFrom(long number) {
    int low = 0;
    int high = period.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (period[middle] < number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the length of a period in the unit of time. */
  double periodLength() {
    return periods.period().map(Period::days).orElse(1.0);
  }

  double lag(int earlier, int later) {
    return (period[later] - period[earlier]) * periodLength();
  }

  String timeUnit() {
    return periods.period().isPresent() ? "day" : "step";
  }

  String distanceUnit() {
    return geometry == Geometry.SPHERE ? "km" : "unit";
  }

  /** Returns the square of {@link Geometry#distance}, without its trigonometry: there may be 10⁹ pairs. */
  double squaredDistance(int first, int second) {
    double dx = points[3 * first] - points[3 * second];
    double dy = points[3 * first + 1] - points[3 * second + 1];
    double dz = points[3 * first + 2] - points[3 * second + 2];
    double chord = dx * dx + dy * dy + dz * dz;
    if (geometry == Geometry.PLANE) {
      return chord;
    }
    // Halve the arc until the series of (2 asin(c / 2))² in c² is good to twelve digits.
    double scale = Geometry.EARTH_RADIUS * Geometry.EARTH_RADIUS;
    while (chord > SHORT_CHORD_SQUARED) {
      chord /= 2 + Math.sqrt(Math.max(0, 4 - chord));
      scale *= 4;
    }
    double tail = 1 / 560.0 + chord * (1 / 3150.0 + chord * (1 / 16632.0));
    return scale * chord * (1 + chord * (1 / 12.0 + chord * (1 / 90.0 + chord * tail)));
  }

  private static double[] coordinates(Records records, Role role) {
    double[] values = records.numbers(role).values();
    List<Problem> problems = IntStream.range(0, values.length)
        .filter(i -> !(Math.abs(values[i]) < FARTHEST))
        .mapToObj(i -> records.problem(i, role, "this is too large to be a position."))
        .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems, "Correct the file.");
    }
    // Adding zero makes -0.0 the same place as 0.0.
    Arrays.setAll(values, i -> values[i] + 0.0);
    return values;
  }

  private static DoubleStream unitVector(double longitude, double latitude) {
    double east = Math.toRadians(longitude);
    double north = Math.toRadians(latitude);
    return DoubleStream.of(
        Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
  }

  private static int[][] transposed(int[][] setsOfAnimal, int count) {
    int[] sizes = new int[count];
    Arrays.stream(setsOfAnimal).flatMapToInt(Arrays::stream).forEach(set -> sizes[set]++);
    int[][] animals = new int[count][];
    Arrays.setAll(animals, set -> new int[sizes[set]]);
    for (int animal = 0; animal < setsOfAnimal.length; animal++) {
      for (int set : setsOfAnimal[animal]) {
        animals[set][--sizes[set]] = animal;
      }
    }
    return animals;
  }
}

package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.data.Periods;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;

/**
 * Who was identified with whom, without a list of pairs. The identifications are put in order, so
 * that the companions of each lie in one window of places around it, and windows only move forward.
 */
final class Companions {
  private final int[] animals;
  private final int[] days;
  private final int[] windowStarts;
  private final int[] windowEnds;
  private final int[] occasionStarts;
  private final int[][] placesByAnimal;

  Companions(Sightings sightings, Periods periods, Association association) {
    long[] moments = association.moments(sightings.records());
    long[] distinct = sortedDistinct(moments.clone());
    int[] recordAt = new int[distinct.length];
    long[] packed = new long[moments.length];
    for (int i = 0; i < moments.length; i++) {
      int rank = Arrays.binarySearch(distinct, moments[i]);
      recordAt[rank] = i;
      packed[i] = (long) rank << Integer.SIZE | sightings.identities().code(i);
    }
    long[] ordered = sortedDistinct(packed);
    int[] records = Arrays.stream(ordered)
        .mapToInt(key -> recordAt[(int) (key >> Integer.SIZE)])
        .toArray();
    animals = Arrays.stream(ordered).mapToInt(key -> (int) key).toArray();
    days = numberDays(sightings.times(), records);
    occasionStarts = IntStream.rangeClosed(0, records.length)
        .filter(i -> i == 0
            || i == records.length
            || periods.number(records[i]) != periods.number(records[i - 1]))
        .toArray();
    windowStarts = new int[records.length];
    windowEnds = new int[records.length];
    findWindows(Arrays.stream(records).mapToLong(i -> moments[i]).toArray(), association.seconds());
    placesByAnimal = placesByAnimal(sightings.individuals());
  }

  int individuals() {
    return placesByAnimal.length;
  }

  int occasions() {
    return occasionStarts.length - 1;
  }

  /** Returns the number of days with an identification. */
  int days() {
    return days[days.length - 1] + 1;
  }

  /** Returns an occasion's first place, or for {@link #occasions} the number of places. */
  int firstPlace(int occasion) {
    return occasionStarts[occasion];
  }

  /** Returns an occasion's first day, or for {@link #occasions} the number of days. */
  int firstDay(int occasion) {
    return occasion == occasions() ? days() : days[occasionStarts[occasion]];
  }

  int animal(int place) {
    return animals[place];
  }

  /** Returns the day, counting only days with an identification. */
  int day(int place) {
    return days[place];
  }

  int windowStart(int place) {
    return windowStarts[place];
  }

  /** Returns the place after the last companion. */
  int windowEnd(int place) {
    return windowEnds[place];
  }

  /** Returns an animal's places in rising order; the caller must not change them. */
  int[] places(int animal) {
    return placesByAnimal[animal];
  }

  /** Tells whether some other animal was with this one on both occasions. */
  boolean keptAnAssociate(int animal, int earlier, int later) {
    int[] before = placesOn(animal, earlier);
    Set<Integer> tried = new HashSet<>();
    int place = 0;
    for (int own : placesOn(animal, later)) {
      for (place = Math.max(place, windowStarts[own]); place < windowEnds[own]; place++) {
        int other = animals[place];
        if (other != animal && tried.add(other) && isInAnyWindow(other, before)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the index of the first of some rising, distinct values that is at least {@code least}. */
  static int firstFrom(int[] values, int least) {
    int found = Arrays.binarySearch(values, least);
    return found >= 0 ? found : -found - 1;
  }

  private boolean isInAnyWindow(int animal, int[] centres) {
    int[] places = placesByAnimal[animal];
    for (int centre : centres) {
      int first = firstFrom(places, windowStarts[centre]);
      if (first < places.length && places[first] < windowEnds[centre]) {
        return true;
      }
    }
    return false;
  }

  private int[] placesOn(int animal, int occasion) {
    int[] places = placesByAnimal[animal];
    return Arrays.copyOfRange(
        places,
        firstFrom(places, occasionStarts[occasion]),
        firstFrom(places, occasionStarts[occasion + 1]));
  }

  private void findWindows(long[] moments, long reach) {
    for (int occasion = 0; occasion < occasions(); occasion++) {
      int start = occasionStarts[occasion];
      int end = start;
      int last = occasionStarts[occasion + 1];
      for (int place = start; place < last; place++) {
        while (moments[start] < moments[place] - reach) {
          start++;
        }
        while (end < last && moments[end] <= moments[place] + reach) {
          end++;
        }
        windowStarts[place] = start;
        windowEnds[place] = end;
      }
    }
  }

  private int[][] placesByAnimal(int individuals) {
    int[] counts = new int[individuals];
    Arrays.stream(animals).forEach(animal -> counts[animal]++);
    int[][] places = new int[individuals][];
    Arrays.setAll(places, animal -> new int[counts[animal]]);
    for (int place = animals.length - 1; place >= 0; place--) {
      places[animals[place]][--counts[animals[place]]] = place;
    }
    return places;
  }

  private static int[] numberDays(TimeColumn times, int[] records) {
    int[] numbers = new int[records.length];
    for (int i = 1; i < records.length; i++) {
      boolean same = Math.floor(times.value(records[i])) == Math.floor(times.value(records[i - 1]));
      numbers[i] = numbers[i - 1] + (same ? 0 : 1);
    }
    return numbers;
  }

  private static long[] sortedDistinct(long[] values) {
    Arrays.sort(values);
    return IntStream.range(0, values.length)
        .filter(i -> i == 0 || values[i] != values[i - 1])
        .mapToLong(i -> values[i])
        .toArray();
  }
}

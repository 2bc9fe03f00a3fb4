package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.data.Histories;
import org.resight.data.Periods;
import org.resight.data.Sightings;

/** The distinct histories and how many animals have each, in an order that does not depend on the file's. */
final class Catalogue {
  private final Occasions occasions;
  private final History[] histories;
  private final int[] counts;
  private final int[] identified;
  private final int[] newcomers;
  private final int[] removed;
  private final Tally tally;

  private Catalogue(Occasions occasions, History[] histories, int[] counts) {
    this.occasions = occasions;
    this.histories = histories;
    this.counts = counts;
    identified = new int[occasions.count()];
    newcomers = new int[occasions.count()];
    removed = new int[occasions.count()];
    tally = new Tally(occasions);
    for (int i = 0; i < histories.length; i++) {
      History history = histories[i];
      for (int occasion : history.seen()) {
        identified[occasion] += counts[i];
      }
      newcomers[history.first()] += counts[i];
      removed[history.last()] += history.removed() ? counts[i] : 0;
      tally.add(history, counts[i]);
    }
  }

  static Catalogue of(Occasions occasions, Map<History, Integer> counts) {
    History[] histories = counts.keySet().stream().sorted().toArray(History[]::new);
    return new Catalogue(
        occasions, histories, Stream.of(histories).mapToInt(counts::get).toArray());
  }

  static Catalogue of(Sightings sightings, Periods periods) {
    Occasions occasions = Occasions.of(periods);
    Map<History, Integer> counts = new HashMap<>();
    for (int[] seen : sightings.setsByIndividual(
        i -> Arrays.binarySearch(occasions.numbers(), periods.number(i)))) {
      counts.merge(new History(seen, false), 1, Integer::sum);
    }
    return of(occasions, counts);
  }

  static Catalogue of(Histories histories, Occasions occasions) {
    Map<History, Integer> counts = new HashMap<>();
    for (int i = 0; i < histories.size(); i++) {
      String text = histories.history(i);
      int[] seen = IntStream.range(0, text.length())
          .filter(j -> text.charAt(j) != Histories.NOT_SEEN)
          .toArray();
      counts.merge(new History(seen, histories.isRemoved(i)), histories.count(i), Integer::sum);
    }
    return of(occasions, counts);
  }

  /** Counts each animal so many times; animals are numbered history by history. */
  Catalogue weighted(int[] weights) {
    int[] sums = new int[counts.length];
    int animal = 0;
    for (int i = 0; i < counts.length; i++) {
      for (int copy = 0; copy < counts[i]; copy++) {
        sums[i] += weights[animal++];
      }
    }
    return new Catalogue(occasions, histories, sums);
  }

  Occasions occasions() {
    return occasions;
  }

  /** Returns the number of distinct histories. */
  int size() {
    return histories.length;
  }

  History history(int index) {
    return histories[index];
  }

  int count(int index) {
    return counts[index];
  }

  int individuals() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the sum of {@link #identified} over all occasions. */
  long identifications() {
    return Arrays.stream(identified).asLongStream().sum();
  }

  /** Returns n, the number of animals identified on an occasion. */
  int identified(int occasion) {
    return identified[occasion];
  }

  /** Returns the number identified for the first time. */
  int newcomers(int occasion) {
    return newcomers[occasion];
  }

  /** Returns the number of identifications after which an animal could have been identified again. */
  long releases() {
    return IntStream.range(0, identified.length - 1)
        .mapToLong(j -> identified[j] - removed[j])
        .sum();
  }

  /** Returns the share of the animals identified on an occasion that were not released. */
  double removedShare(int occasion) {
    return removed[occasion] == 0 ? 0 : (double) removed[occasion] / identified[occasion];
  }

  int removed() {
    return Arrays.stream(removed).sum();
  }

  /** Returns the totals of all animals, which must not be added to. */
  Tally tally() {
    return tally;
  }
}

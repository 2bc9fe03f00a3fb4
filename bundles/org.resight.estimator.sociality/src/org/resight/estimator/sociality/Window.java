package org.resight.estimator.sociality;

import org.resight.data.InputException;

/**
 * The animals in a window of places, and for each day of the study how many of them were identified
 * on it. The counts are kept in binary, one bit of 64 days' counts to a word, so that the work of
 * adding an animal depends neither on its days nor on the size of the window.
 */
final class Window {
  private static final long MOST_WORDS = 50_000_000;

  private final Companions companions;
  private final long[][] daysByAnimal;
  private final int[] timesInside;
  private final long[][] bits;
  private int inside;
  private int start;
  private int end;

  Window(Companions companions) {
    this.companions = companions;
    int words = companions.days() / Long.SIZE + 1;
    if ((long) words * companions.individuals() > MOST_WORDS) {
      throw new InputException(companions.individuals() + " animals on " + companions.days()
          + " days are too many for one analysis: the product must be below "
          + MOST_WORDS * Long.SIZE + ". Choose a part of the data with --subset.");
    }
    daysByAnimal = new long[companions.individuals()][words];
    for (int place = 0; place < companions.firstPlace(companions.occasions()); place++) {
      int day = companions.day(place);
      daysByAnimal[companions.animal(place)][day / Long.SIZE] |= 1L << day % Long.SIZE;
    }
    timesInside = new int[companions.individuals()];
    bits = new long[Integer.SIZE][words];
  }

  /** Returns the length of a set of days. */
  int words() {
    return bits[0].length;
  }

  /** Holds the companions of a place; this is quick if it follows the previous one. */
  void moveTo(int place) {
    int newStart = companions.windowStart(place);
    boolean apart = newStart < start || newStart >= end;
    while (start < (apart ? end : newStart)) {
      int animal = companions.animal(start++);
      if (--timesInside[animal] == 0) {
        count(animal, false);
      }
    }
    if (apart) {
      start = newStart;
      end = newStart;
    }
    while (end < companions.windowEnd(place)) {
      int animal = companions.animal(end++);
      if (timesInside[animal]++ == 0) {
        count(animal, true);
      }
    }
  }

  /** Returns the number of different animals inside. */
  int animals() {
    return inside;
  }

  /** Adds to a set the days on which any animal inside, other than this one, was identified. */
  void addDaysOfOthers(int animal, long[] days) {
    long[] own = daysByAnimal[animal];
    for (int word = 0; word < days.length; word++) {
      days[word] |= bits[0][word] & ~own[word];
    }
    for (int bit = 1; inside >> bit > 0; bit++) {
      long[] twoOrMore = bits[bit];
      for (int word = 0; word < days.length; word++) {
        days[word] |= twoOrMore[word];
      }
    }
  }

  private void count(int animal, boolean entering) {
    inside += entering ? 1 : -1;
    long[] days = daysByAnimal[animal];
    for (int word = 0; word < days.length; word++) {
      long carry = days[word];
      for (int bit = 0; carry != 0; bit++) {
        long before = bits[bit][word];
        bits[bit][word] = before ^ carry;
        carry &= entering ? before : ~before;
      }
    }
  }
}

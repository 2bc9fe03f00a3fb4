package org.resight.estimator.sociality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.inference.Workers;

/** Every animal's history as spells. Equal spells are merged, and a replicate only counts them anew. */
final class Society {
  private final double[] years;
  private final List<Spell> spells;
  private final int[][] spellsByAnimal;
  private final int[] counts;
  private final int[] accompanied;

  private Society(
      double[] years, List<Spell> spells, int[][] spellsByAnimal, IntUnaryOperator weight) {
    this.years = years;
    this.spells = spells;
    this.spellsByAnimal = spellsByAnimal;
    counts = new int[spells.size()];
    for (int animal = 0; animal < spellsByAnimal.length; animal++) {
      int times = weight.applyAsInt(animal);
      for (int spell : spellsByAnimal[animal]) {
        counts[spell] += times;
      }
    }
    accompanied = new int[years.length];
    for (int i = 0; i < counts.length; i++) {
      accompanied[spells.get(i).from()] += counts[i];
    }
  }

  /**
   * Cuts the histories into spells, from the last occasion backwards so that each spell's end is known.
   *
   * @param years the time of each occasion
   */
  static Society of(Companions companions, double[] years, Workers workers) {
    Window window = new Window(companions);
    Map<Spell, Integer> numbers = new LinkedHashMap<>();
    List<IntStream.Builder> histories =
        Stream.generate(IntStream::builder).limit(companions.individuals()).toList();
    int[] next = new int[companions.individuals()];
    for (int occasion = years.length - 1; occasion >= 0; occasion--) {
      long[][] days = daysOfAssociates(companions, window, occasion, workers);
      for (int animal = 0; animal < next.length; animal++) {
        if (days[animal].length > 0) {
          workers.checkCancelled();
          Spell spell =
              spell(companions, animal, occasion, next[animal], BitSet.valueOf(days[animal]));
          histories.get(animal).add(numbers.computeIfAbsent(spell, any -> numbers.size()));
          next[animal] = occasion;
        }
      }
    }
    return new Society(
        years,
        List.copyOf(numbers.keySet()),
        histories.stream().map(history -> history.build().toArray()).toArray(int[][]::new),
        animal -> 1);
  }

  /** Returns, for each animal, the days on which its associates of one occasion were identified; no words if it had none. */
  private static long[][] daysOfAssociates(
      Companions companions, Window window, int occasion, Workers workers) {
    long[][] days = new long[companions.individuals()][];
    Arrays.fill(days, new long[0]);
    for (int place = companions.firstPlace(occasion);
        place < companions.firstPlace(occasion + 1);
        place++) {
      window.moveTo(place);
      if (window.animals() > 1) {
        int animal = companions.animal(place);
        if (days[animal].length == 0) {
          workers.checkCancelled();
          days[animal] = new long[window.words()];
        }
        window.addDaysOfOthers(animal, days[animal]);
      }
    }
    return days;
  }

  /** {@code next} is 0 if the animal never had associates again. */
  private static Spell spell(Companions companions, int animal, int from, int next, BitSet days) {
    int[] efforts = new int[(next == 0 ? companions.occasions() - 1 : next) - from];
    Arrays.setAll(
        efforts,
        i -> days.get(companions.firstDay(from + i + 1), companions.firstDay(from + i + 2))
            .cardinality());
    if (next == 0) {
      return new Spell(from, efforts, Spell.Ending.NOT_SEEN_AGAIN);
    }
    return new Spell(
        from,
        efforts,
        companions.keptAnAssociate(animal, from, next)
            ? Spell.Ending.SAME_ASSOCIATES
            : Spell.Ending.OTHER_ASSOCIATES);
  }

  /** Counts each animal's own history so many times. It remains an associate of the others. */
  Society weighted(IntUnaryOperator weightOfAnimal) {
    return new Society(years, spells, spellsByAnimal, weightOfAnimal);
  }

  int occasions() {
    return years.length;
  }

  /** Returns the years since the first occasion. */
  double time(int occasion) {
    return years[occasion] - years[0];
  }

  List<Spell> spells() {
    return spells;
  }

  /** Returns how often one of {@link #spells} occurred. */
  int count(int spell) {
    return counts[spell];
  }

  /** Returns how many spells that pass a test occurred. */
  int count(Predicate<Spell> test) {
    return IntStream.range(0, counts.length)
        .filter(i -> test.test(spells.get(i)))
        .map(i -> counts[i])
        .sum();
  }

  /** Tells whether any animal was found again with none of its earlier associates. */
  boolean hasSwitches() {
    return count(spell -> spell.ending() == Spell.Ending.OTHER_ASSOCIATES) > 0;
  }

  /** Returns n(y), the number of animals that were identified with an associate on an occasion. */
  int accompanied(int occasion) {
    return accompanied[occasion];
  }

  /** Returns the animals that ever had an associate. */
  int[] members() {
    return IntStream.range(0, spellsByAnimal.length)
        .filter(animal -> spellsByAnimal[animal].length > 0)
        .toArray();
  }
}

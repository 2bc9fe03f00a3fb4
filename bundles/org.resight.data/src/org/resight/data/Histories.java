package org.resight.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Capture histories: one character an occasion, 0 for "not seen" and any other letter or digit for
 * the state, such as the area, in which the animal was seen.
 */
public final class Histories {
  /** The character for an occasion on which an animal was not seen. */
  public static final char NOT_SEEN = '0';

  /** The history itself. */
  public static final Role HISTORY = Role.of(
      "ch",
      Role.Type.HISTORY,
      "a capture history such as 0110",
      "history",
      "capture history",
      "encounter history");

  /** How many animals share the history; as in MARK, negative if they were not released again. */
  public static final Role FREQUENCY =
      Role.of("freq", Role.Type.INTEGER, "how many animals have this history", "frequency");

  /** A history, and optionally its frequency. */
  public static final Layout LAYOUT =
      Layout.of("histories", "capture histories", HISTORY).allowing(FREQUENCY);

  private static final int MOST_ANIMALS = 10_000_000;

  private final Records records;
  private final TextColumn histories;
  private final int[] frequencies;

  private Histories(Records records) {
    this.records = records;
    histories = records.text(HISTORY);
    frequencies =
        IntStream.range(0, records.size()).map(i -> (int) frequency(records, i)).toArray();
  }

  /** Views records that fit {@link #LAYOUT} as histories, or refuses them for their {@link #problems}. */
  public static Histories of(Records records) {
    List<Problem> problems = problems(records);
    if (!problems.isEmpty()) {
      throw new InputException(problems, "");
    }
    double animals = IntStream.range(0, records.size())
        .mapToDouble(i -> Math.abs(frequency(records, i)))
        .sum();
    if (animals == 0 || animals > MOST_ANIMALS) {
      throw new InputException(records.source() + " has histories of " + Numbers.exact(animals)
          + " animals, but must have from 1 to " + MOST_ANIMALS + ". Check the frequencies.");
    }
    return new Histories(records.filter(i -> frequency(records, i) != 0));
  }

  /** Lists the histories of the wrong length, with a stray character, or without a sighting or a frequency. */
  public static List<Problem> problems(Records records) {
    TextColumn column = records.text(HISTORY);
    Map<Integer, Integer> lengths = new TreeMap<>();
    IntStream.range(0, records.size())
        .forEach(i -> lengths.merge(column.text(i).length(), 1, Integer::sum));
    int usual = lengths.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      String history = column.text(i);
      if (history.length() != usual) {
        problems.add(records.problem(
            i,
            HISTORY,
            "'" + history + "' has " + history.length() + " occasions but most have " + usual
                + ". If a spreadsheet dropped leading zeros, format the column as text."));
      } else if (!history.chars().allMatch(Character::isLetterOrDigit)) {
        problems.add(records.problem(
            i,
            HISTORY,
            "'" + history + "' may hold only letters and digits, with 0 for not seen."));
      } else if (Double.isNaN(frequency(records, i))) {
        problems.add(records.problem(
            i,
            FREQUENCY,
            "the frequency is missing. Give the number of animals with this history."));
      } else if (frequency(records, i) != 0
          && history.chars().allMatch(state -> state == NOT_SEEN)) {
        problems.add(records.problem(
            i, HISTORY, "'" + history + "' has no sighting. Remove animals that were never seen."));
      }
    }
    return problems;
  }

  private static double frequency(Records records, int index) {
    return records.has(FREQUENCY) ? records.numbers(FREQUENCY).value(index) : 1;
  }

  /** Returns the records that stand for at least one animal. */
  public Records records() {
    return records;
  }

  /** Returns the number of records. */
  public int size() {
    return frequencies.length;
  }

  /** Returns the length of every history. */
  public int occasions() {
    return history(0).length();
  }

  /** Returns a record's history. */
  public String history(int index) {
    return histories.text(index);
  }

  /** Returns how many animals have a record's history. */
  public int count(int index) {
    return Math.abs(frequencies[index]);
  }

  /** Tells whether a record's animals were taken out of the population when last seen. */
  public boolean isRemoved(int index) {
    return frequencies[index] < 0;
  }

  /** Returns the number of animals. */
  public int individuals() {
    return IntStream.range(0, size()).map(this::count).sum();
  }

  /** Returns one sighting for each time that an animal was seen, with its state as the area. */
  public Sightings toSightings() {
    List<String> identities = new ArrayList<>();
    List<String> states = new ArrayList<>();
    DoubleStream.Builder steps = DoubleStream.builder();
    IntStream.Builder rows = IntStream.builder();
    int animal = 0;
    for (int i = 0; i < size(); i++) {
      String history = history(i);
      for (int copy = 0; copy < count(i); copy++) {
        String identity = Integer.toString(++animal);
        for (int occasion = 0; occasion < history.length(); occasion++) {
          if (history.charAt(occasion) != NOT_SEEN) {
            identities.add(identity);
            states.add(String.valueOf(history.charAt(occasion)).intern());
            steps.add(occasion + 1);
            rows.add(records.row(i));
          }
        }
      }
    }
    return Sightings.of(Records.builder(records.source())
        .rows(rows.build().toArray())
        .text(Sightings.ID, identities)
        .times(Sightings.TIME, TimeColumn.Scale.STEP, steps.build().toArray())
        .text(Sightings.AREA, states)
        .build());
  }
}

package org.resight.estimator.interarea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.SharedOptions;
import org.resight.api.sets.SetWeights;
import org.resight.data.InputException;
import org.resight.data.PairCounts;
import org.resight.data.Periods;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.TextColumn;
import org.resight.inference.Uncertainty;

/** Reads a table of the animals that each two sets share. */
final class PairTable {
  private record Key(int period, String area) {
    @Override
    public String toString() {
      return period + " " + area;
    }
  }

  private static final Comparator<Key> ORDER =
      Comparator.comparingInt(Key::period).thenComparing(Key::area);

  private final Records records;
  private final Map<Key, Integer> sizes = new TreeMap<>(ORDER);
  private final Map<List<Key>, Integer> shared = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private PairTable(Records records) {
    this.records = records;
    IntStream.range(0, records.size())
        .filter(i -> first(i).equals(second(i)))
        .forEach(i -> sizes.putIfAbsent(first(i), count(i)));
    IntStream.range(0, records.size()).forEach(this::add);
  }

  static Observations read(Run run, Result.Builder result) {
    if (run.find(SetWeights.RESAMPLE)
        .filter(unit -> unit != SetWeights.Unit.BLOCKS)
        .isPresent()) {
      throw new InputException("Pair counts do not say which animals were identified, so "
          + SetWeights.RESAMPLE + " can only be blocks. --uncertainty parametric works too.");
    }
    if (run.find(SharedOptions.PERIOD).isPresent()) {
      throw new InputException(SharedOptions.PERIOD
          + " does not apply to pair counts, whose times are already periods.");
    }
    Records records = run.get(InterAreaEstimator.DATA);
    return new PairTable(run.without(records, new PairTable(records).problems))
        .observations(run, result);
  }

  private Observations observations(Run run, Result.Builder result) {
    List<Key> sets = sizes.keySet().stream().filter(key -> sizes.get(key) > 0).toList();
    TextColumn areas = TextColumn.of("area", sets.stream().map(Key::area).toList());
    int[] periodOfSet = sets.stream().mapToInt(Key::period).toArray();
    Periods periods = Periods.ofSteps(periodOfSet);
    Design design = Design.of(run, areas.levels(), periodOfSet, areas.codes(), periods);
    int[][] counts = new int[sets.size()][];
    int unlisted = 0;
    for (int later = 0; later < counts.length; later++) {
      counts[later] = new int[later];
      for (int earlier = 0; earlier < later; earlier++) {
        List<Key> pair = List.of(sets.get(earlier), sets.get(later));
        counts[later][earlier] = shared.getOrDefault(pair, 0);
        unlisted += design.isUsed(design.lag(earlier, later)) && !shared.containsKey(pair) ? 1 : 0;
      }
    }
    if (unlisted > 0) {
      result.warning(
          unlisted
              + " pairs of sets have no row, and are taken to share no animal. If they were never compared, the populations are overestimated.");
    }
    int[] setSizes = sets.stream().mapToInt(sizes::get).toArray();
    result.summary("identifications", Arrays.stream(setSizes).sum());
    if (!run.find(SharedOptions.UNCERTAINTY).equals(Optional.of(Uncertainty.NONE))) {
      result.warning(
          "Pair counts do not say which animals were identified, so individuals cannot be resampled. The errors come from the method named beside each interval.");
    }
    Function<SetWeights, SetPairs> weigh =
        weights -> new SetPairs(design, setSizes, counts, weights);
    return new Observations(
        design,
        weigh.apply(SetWeights.ONCE),
        SetWeights.blocks(run, periods, periodOfSet, weigh),
        Double.NaN);
  }

  private void add(int index) {
    List<Key> pair = Stream.of(first(index), second(index)).sorted(ORDER).toList();
    Optional<Key> unknown = pair.stream().filter(key -> !sizes.containsKey(key)).findFirst();
    if (unknown.isPresent()) {
      object(
          index,
          "the size of set " + unknown.get()
              + " is not given. Add a row that pairs it with itself.");
    } else if (shared.getOrDefault(pair, count(index)) != count(index)) {
      object(
          index,
          "an earlier row gives " + shared.get(pair) + " for " + pair.get(0) + " and " + pair.get(1)
              + ", not " + count(index) + ". Keep the right one.");
    } else if (pair.stream().anyMatch(key -> sizes.get(key) < count(index))) {
      object(
          index,
          count(index) + " animals cannot be shared by sets of " + sizes.get(pair.get(0)) + " and "
              + sizes.get(pair.get(1)) + ". Check the count and both sizes.");
    } else {
      shared.put(pair, count(index));
    }
  }

  private void object(int index, String message) {
    problems.add(records.problem(index, PairCounts.SHARED, message));
  }

  private Key first(int index) {
    return new Key(
        (int) records.numbers(PairCounts.TIME_1).value(index),
        records.text(PairCounts.AREA_1).text(index));
  }

  private Key second(int index) {
    return new Key(
        (int) records.numbers(PairCounts.TIME_2).value(index),
        records.text(PairCounts.AREA_2).text(index));
  }

  private int count(int index) {
    return (int) records.numbers(PairCounts.SHARED).value(index);
  }
}

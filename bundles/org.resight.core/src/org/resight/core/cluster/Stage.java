package org.resight.core.cluster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.resight.core.Monitor;
import org.resight.inference.Replicate;
import org.resight.inference.Replicates;
import org.resight.inference.Workers;

/** One call of {@link Workers#replicate}, and those of its replicates that are known so far. */
final class Stage {
  private final int number;
  private final String name;
  private final int count;
  private final Replicate.Task task;
  private final Workers threads;
  private final Map<Integer, Replicate> known = new ConcurrentHashMap<>();

  /** {@code number} counts the calls of a run from 1, which every process that repeats it makes in the same order. */
  Stage(int number, String name, int count, Replicate.Task task, Workers threads) {
    this.number = number;
    this.name = name;
    this.count = count;
    this.task = task;
    this.threads = threads;
  }

  int number() {
    return number;
  }

  String name() {
    return name;
  }

  int count() {
    return count;
  }

  /** Returns a word that tells this stage's files from those of others. */
  String id() {
    return "stage" + number + "-" + count + "-" + Integer.toHexString(name.hashCode());
  }

  Map<Integer, Replicate> known() {
    return known;
  }

  IntStream missing() {
    return IntStream.range(0, count).filter(index -> !known.containsKey(index));
  }

  /** Computes replicates on this machine's threads, and passes on each as it is finished. */
  void compute(IntStream indices, BiConsumer<Integer, Replicate> finished) {
    int[] chosen = indices.toArray();
    String title = known.isEmpty() ? name : name + ", the rest";
    threads.map(title, chosen.length, i -> {
      Replicate replicate = Replicate.compute(threads.seed(), chosen[i], task);
      known.put(chosen[i], replicate);
      finished.accept(chosen[i], replicate);
      return replicate;
    });
  }

  /**
   * Computes one known replicate again, and tells whether it has the same bits. This catches what
   * the name of a folder cannot: changed code with an unchanged version, or other arithmetic.
   */
  boolean passesSpotCheck() {
    Optional<Integer> first = known.keySet().stream()
        .min(Comparator.comparing((Integer index) -> known.get(index).failure().isPresent())
            .thenComparing(index -> index));
    return first
        .map(index -> Arrays.equals(
            known.get(index).values(),
            threads
                .map(
                    "Checking a replicate",
                    1,
                    only -> Replicate.compute(threads.seed(), index, task))
                .get(0)
                .values()))
        .orElse(true);
  }

  /** Keeps what an earlier run left if it passes the check, and tells the user; returns false if it was dropped. */
  boolean resume(Monitor monitor) {
    if (!passesSpotCheck()) {
      monitor.notice(
          name
              + ": the replicates of an earlier run differ from what this one computes, so it starts afresh.");
      known.clear();
      return false;
    }
    if (!known.isEmpty()) {
      monitor.notice(name + ": resuming with " + known.size() + " of " + count
          + " replicates already finished.");
    }
    return true;
  }

  Replicates replicates() {
    return new Replicates(IntStream.range(0, count)
        .mapToObj(index -> Objects.requireNonNull(known.get(index)))
        .toList());
  }
}

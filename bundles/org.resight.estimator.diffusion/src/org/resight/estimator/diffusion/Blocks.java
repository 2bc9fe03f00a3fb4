package org.resight.estimator.diffusion;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.resight.data.Numbers;

/** The stretches of time that are resampled. Those without identifications do not count. */
final class Blocks {
  private static final int USUAL_COUNT = 30;
  private static final int FEWEST_USUAL = 25;

  private final String name;
  private final int[] blockOfSet;
  private final int[] starts;

  private Blocks(Sets sets, int length) {
    name = Numbers.rounded(length * sets.periodLength(), 1) + "-" + sets.timeUnit() + " blocks";
    IntUnaryOperator place = set -> (sets.period(set) - sets.period(0)) / length;
    starts = IntStream.rangeClosed(0, sets.count())
        .filter(set ->
            set == 0 || set == sets.count() || place.applyAsInt(set) != place.applyAsInt(set - 1))
        .toArray();
    blockOfSet = new int[sets.count()];
    for (int block = 0; block < count(); block++) {
      Arrays.fill(blockOfSet, starts[block], starts[block + 1], block);
    }
  }

  static Blocks of(Sets sets, Optional<Integer> chosenLength) {
    if (chosenLength.isPresent()) {
      return new Blocks(sets, chosenLength.get());
    }
    int length = Math.max(1, (sets.span() + 1) / USUAL_COUNT);
    Blocks blocks = new Blocks(sets, length);
    // Field seasons leave most of the span empty.
    while (length > 1 && blocks.count() < FEWEST_USUAL) {
      length = 3 * length / 4;
      blocks = new Blocks(sets, length);
    }
    return blocks;
  }

  /** Returns how often a pair counts. Copies of one block are not paired with each other. */
  static int pairWeight(int[] weights, int first, int second) {
    return first == second ? weights[first] : weights[first] * weights[second];
  }

  String name() {
    return name;
  }

  int count() {
    return starts.length - 1;
  }

  int of(int set) {
    return blockOfSet[set];
  }

  /** Returns the set after a block's last. */
  int end(int block) {
    return starts[block + 1];
  }
}

package org.resight.estimator.tagmovement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.data.InputException;

/** Release groups, each counted so many times: the data, or one resampling of them. */
record Sample(List<ReleaseGroup> groups, int[] weights) {
  static Sample of(List<ReleaseGroup> groups) {
    int[] once = new int[groups.size()];
    Arrays.fill(once, 1);
    return new Sample(groups, once);
  }

  Sample weighted(int[] newWeights) {
    if (IntStream.range(0, groups.size())
        .noneMatch(i -> newWeights[i] > 0 && groups.get(i).recovered() > 0)) {
      throw new InputException("None of the groups drawn has a recovery.");
    }
    return new Sample(groups, newWeights);
  }
}

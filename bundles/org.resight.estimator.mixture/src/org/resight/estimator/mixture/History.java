package org.resight.estimator.mixture;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The occasions on which an animal was identified, in rising order.
 *
 * @param removed whether it was taken out of the population on the last of them
 */
record History(int[] seen, boolean removed) implements Comparable<History> {
  int first() {
    return seen[0];
  }

  int last() {
    return seen[seen.length - 1];
  }

  @Override
  public int compareTo(@Nullable History other) {
    History known = Objects.requireNonNull(other);
    int order = Arrays.compare(seen, known.seen);
    return order != 0 ? order : Boolean.compare(removed, known.removed);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof History other && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    return 2 * Arrays.hashCode(seen) + (removed ? 1 : 0);
  }
}

package org.resight.estimator.sociality;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The time from one occasion on which an animal had associates to the next, or to the end of the study.
 *
 * @param from the occasion on which it began
 * @param efforts for each later occasion, the days on which any of those associates was identified
 */
record Spell(int from, int[] efforts, Ending ending) {
  enum Ending {
    SAME_ASSOCIATES,
    OTHER_ASSOCIATES,
    NOT_SEEN_AGAIN
  }

  int to() {
    return from + efforts.length;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Spell other
        && from == other.from
        && ending == other.ending
        && Arrays.equals(efforts, other.efforts);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(efforts) * 31 + from) * 31 + ending.ordinal();
  }
}

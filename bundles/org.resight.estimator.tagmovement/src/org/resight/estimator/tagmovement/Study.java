package org.resight.estimator.tagmovement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A tag study, checked and ready to fit.
 *
 * @param effort by step, then area
 * @param sizeClasses their names; one empty name unless catchability is by size
 */
record Study(
    List<String> areas,
    Timeline timeline,
    double[][] effort,
    List<String> sizeClasses,
    List<ReleaseGroup> groups) {
  /** Returns each area's greatest effort while some group is being followed. */
  double[] greatestEffort() {
    BitSet followed = new BitSet();
    groups.forEach(group -> followed.set(group.start(), group.start() + group.steps()));
    double[] greatest = new double[areas.size()];
    followed.stream()
        .forEach(step -> Arrays.setAll(greatest, a -> Math.max(greatest[a], effort[step][a])));
    return greatest;
  }

  /** Returns the number of fitted recoveries in each area. */
  long[] recoveredByArea() {
    long[] recovered = new long[areas.size()];
    for (ReleaseGroup group : groups) {
      int[] counts = group.counts();
      for (int cell = 0; cell < counts.length; cell++) {
        recovered[group.area(cell)] += Math.max(0, counts[cell]);
      }
    }
    return recovered;
  }

  /** Tells whether double tags were recovered with a record of how many remained. */
  boolean showsShedding() {
    return groups.stream()
        .anyMatch(group -> group.tagging() == Tagging.DOUBLE_RECORDED && group.recovered() > 0);
  }
}

package org.resight.estimator.tagmovement;

import java.util.List;
import org.apache.commons.math3.special.Gamma;

/** Animals tagged together, and their recoveries in cells numbered by lag, then area, then outcome. */
final class ReleaseGroup {
  /** The count of a cell that was not observed, or lies outside the lag limits. */
  static final int UNFITTED = -1;

  /** Animals set free in one area, so many steps after the group's first. */
  record Release(int lag, int area, int count) {}

  /**
   * What is known of a group before any recovery.
   *
   * @param start the step of its first release
   * @param releases in order of lag
   */
  record Origin(String name, int start, int sizeClass, Tagging tagging, List<Release> releases) {
    long released() {
      return releases.stream().mapToLong(Release::count).sum();
    }

    boolean isStaggered() {
      return releases.get(releases.size() - 1).lag() > 0;
    }
  }

  private final Origin origin;
  private final int areas;
  private final int[] counts;
  private final long released;
  private final long recovered;
  private final int cells;
  private final int largest;
  private final double logFactorials;
  private final double logArrangements;

  ReleaseGroup(Origin origin, int areas, int[] counts) {
    this.origin = origin;
    this.areas = areas;
    this.counts = counts;
    long sum = 0;
    int fitted = 0;
    int most = 0;
    double logs = 0;
    for (int count : counts) {
      fitted += count == UNFITTED ? 0 : 1;
      sum += Math.max(0, count);
      most = Math.max(most, count);
      logs += count > 1 ? Gamma.logGamma(count + 1.0) : 0;
    }
    released = origin.released();
    recovered = sum;
    cells = fitted;
    largest = most;
    logFactorials = logs;
    logArrangements =
        Gamma.logGamma(released + 1.0) - Gamma.logGamma(released - recovered + 1.0) - logFactorials;
  }

  ReleaseGroup withCounts(int[] others) {
    return new ReleaseGroup(origin, areas, others);
  }

  Origin origin() {
    return origin;
  }

  int start() {
    return origin.start();
  }

  Tagging tagging() {
    return origin.tagging();
  }

  /** Returns the number of steps for which it is followed, that of release included. */
  int steps() {
    return counts.length / (areas * tagging().outcomes());
  }

  int[] counts() {
    return counts;
  }

  int lag(int cell) {
    return cell / tagging().outcomes() / areas;
  }

  int area(int cell) {
    return cell / tagging().outcomes() % areas;
  }

  long released() {
    return released;
  }

  /** Returns the total of the fitted cells. */
  long recovered() {
    return recovered;
  }

  /** Returns the number of fitted cells. */
  int cells() {
    return cells;
  }

  int largestCount() {
    return largest;
  }

  /** Returns the sum of log(count!). */
  double logFactorials() {
    return logFactorials;
  }

  /** Returns the log of the multinomial coefficient of eq. 8. */
  double logArrangements() {
    return logArrangements;
  }
}

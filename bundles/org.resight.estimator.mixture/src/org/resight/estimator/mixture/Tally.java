package org.resight.estimator.mixture;

/** The sufficient statistics of one class of animal, to which a history may belong in part. */
final class Tally {
  private final double[] times;
  private final double[] reidentified;
  private final double[] spansBegun;
  private final double[] lastSeen;
  private double lived;

  Tally(Occasions occasions) {
    times = occasions.times();
    reidentified = new double[times.length];
    spansBegun = new double[times.length];
    lastSeen = new double[times.length];
  }

  void add(History history, double weight) {
    int[] seen = history.seen();
    if (seen.length > 1) {
      for (int k = 1; k < seen.length; k++) {
        reidentified[seen[k]] += weight;
      }
      spansBegun[history.first()] += weight;
      spansBegun[history.last()] -= weight;
      lived += weight * (times[history.last()] - times[history.first()]);
    }
    if (!history.removed()) {
      lastSeen[history.last()] += weight;
    }
  }

  double reidentified(int occasion) {
    return reidentified[occasion];
  }

  /** Returns, for each occasion, the animals that were identified before and after it but not on it. */
  double[] missed() {
    double[] missed = new double[times.length];
    double known = 0;
    for (int j = 1; j < times.length; j++) {
      known += spansBegun[j - 1];
      missed[j] = Math.max(0, known - reidentified[j]);
    }
    return missed;
  }

  /** Returns the animals that were released on an occasion and never identified again. */
  double lastSeen(int occasion) {
    return lastSeen[occasion];
  }

  /** Returns the total time from first to last identifications. */
  double lived() {
    return lived;
  }
}

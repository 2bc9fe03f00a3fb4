package org.resight.estimator.tagmovement;

import java.util.Arrays;

/**
 * Eqs 1 and 2 for one set of rates, and their adjoint: one pass back through time gives the
 * derivative by every rate, for about twice the cost of the pass forward. Not for several threads.
 */
final class Dynamics {
  private final Study study;
  private final Network network;
  private final Rates rates;
  private final double reported;
  private final int areas;
  /** By lag, then area, before that step's fishing. */
  private final double[] alive;
  /** By lag: the chance that a tag that was not shed at once is still on. */
  private final double[] lasting;

  private double[] worth;
  private double[] worthLater;

  /** {@code reported} is the reporting rate times the survival of tagging, which only scale the recoveries. */
  Dynamics(Study study, Network network, Rates rates, double reported, int longest) {
    this.study = study;
    this.network = network;
    this.rates = rates;
    this.reported = reported;
    areas = network.areas();
    alive = new double[(longest + 1) * areas];
    lasting = new double[longest];
    for (int lag = 0; lag < longest; lag++) {
      lasting[lag] = lag == 0 ? 1 : lasting[lag - 1] * (1 - rates.shedding);
    }
    worth = new double[areas];
    worthLater = new double[areas];
  }

  /** Fills in the expected count of each of the group's cells. */
  void forward(ReleaseGroup group, double[] expected) {
    int steps = group.steps();
    Arrays.fill(alive, 0, (steps + 1) * areas, 0);
    for (ReleaseGroup.Release release : group.origin().releases()) {
      if (release.lag() < steps) {
        alive[release.lag() * areas + release.area()] += release.count();
      }
    }
    for (int lag = 0; lag < steps; lag++) {
      advance(group, lag, expected);
    }
  }

  /** Adds derivatives by the rates, given those by the expected counts of the group last run forward. */
  void backward(ReleaseGroup group, double[] byExpected, Rates gradient) {
    Arrays.fill(worth, 0);
    for (int lag = group.steps() - 1; lag >= 0; lag--) {
      double[] spare = worthLater;
      worthLater = worth;
      worth = spare;
      retreat(group, lag, byExpected, gradient);
    }
  }

  private void advance(ReleaseGroup group, int lag, double[] expected) {
    double[] effort = study.effort()[group.start() + lag];
    double[] moves = rates.moves[study.timeline().season(group.start() + lag)];
    double[] catchability = rates.catchability[group.origin().sizeClass()];
    Tagging tagging = group.tagging();
    int outcomes = tagging.outcomes();
    double firstChance = reported * tagging.chance(0, kept(lag));
    double secondChance = reported * tagging.chance(1, kept(lag));
    int next = (lag + 1) * areas;
    for (int area = 0; area < areas; area++) {
      int at = lag * areas + area;
      double caught = alive[at] * Math.min(1, catchability[area] * effort[area]);
      expected[at * outcomes] = caught * firstChance;
      if (outcomes > 1) {
        expected[at * outcomes + 1] = caught * secondChance;
      }
      double left = alive[at] - caught;
      if (left > 0) {
        for (int move = network.first(area), end = network.first(area + 1); move < end; move++) {
          alive[next + network.to(move)] += left * moves[move];
        }
      }
    }
  }

  /** The worth of an animal is the derivative of the log-likelihood by the number alive in its area. */
  private void retreat(ReleaseGroup group, int lag, double[] byExpected, Rates gradient) {
    double[] effort = study.effort()[group.start() + lag];
    int season = study.timeline().season(group.start() + lag);
    double[] moves = rates.moves[season];
    double[] byMove = gradient.moves[season];
    double[] catchability = rates.catchability[group.origin().sizeClass()];
    double[] byCatchability = gradient.catchability[group.origin().sizeClass()];
    Tagging tagging = group.tagging();
    int outcomes = tagging.outcomes();
    double firstChance = reported * tagging.chance(0, kept(lag));
    double secondChance = reported * tagging.chance(1, kept(lag));
    double[] later = worthLater;
    double byFirstChance = 0;
    double bySecondChance = 0;
    for (int area = 0; area < areas; area++) {
      int at = lag * areas + area;
      double harvest = Math.min(1, catchability[area] * effort[area]);
      double caught = alive[at] * harvest;
      double left = alive[at] - caught;
      double ifLeft = 0;
      for (int move = network.first(area), end = network.first(area + 1); move < end; move++) {
        double there = later[network.to(move)];
        ifLeft += moves[move] * there;
        byMove[move] += left * there;
      }
      double first = byExpected[at * outcomes];
      double second = outcomes > 1 ? byExpected[at * outcomes + 1] : 0;
      double ifCaught = first * firstChance + second * secondChance;
      worth[area] = ifLeft + harvest * (ifCaught - ifLeft);
      byCatchability[area] += alive[at] * effort[area] * (ifCaught - ifLeft);
      byFirstChance += first * caught;
      bySecondChance += second * caught;
    }
    double byKept = reported
        * (byFirstChance * tagging.slope(0, kept(lag))
            + bySecondChance * tagging.slope(1, kept(lag)));
    gradient.initialShedding -= byKept * lasting[lag];
    gradient.shedding -=
        lag == 0 ? 0 : byKept * (1 - rates.initialShedding) * lag * lasting[lag - 1];
  }

  private double kept(int lag) {
    return (1 - rates.initialShedding) * lasting[lag];
  }
}

package org.resight.estimator.tagmovement;

/** Everything that the expected recoveries and their likelihood depend on; also the derivatives by these. */
final class Rates {
  /** By season, then move. */
  final double[][] moves;

  /** By size class, then area. */
  final double[][] catchability;

  double shedding;
  double initialShedding;
  double overdispersion;

  Rates(double[][] moves, double[][] catchability) {
    this.moves = moves;
    this.catchability = catchability;
  }

  Rates zeros() {
    return new Rates(
        new double[moves.length][moves[0].length],
        new double[catchability.length][catchability[0].length]);
  }
}

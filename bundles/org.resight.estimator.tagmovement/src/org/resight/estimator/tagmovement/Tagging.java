package org.resight.estimator.tagmovement;

/** How a group was tagged, and so what a recovery can look like. Tags are shed independently. */
enum Tagging {
  SINGLE,
  /** Two tags, with no record of how many remained. */
  DOUBLE,
  /** Two tags, recovered with one (outcome 0) or both (outcome 1). */
  DOUBLE_RECORDED;

  int outcomes() {
    return this == DOUBLE_RECORDED ? 2 : 1;
  }

  /** Returns the chance of an outcome when each tag is still on with the chance {@code kept}. */
  double chance(int outcome, double kept) {
    return switch (this) {
      case SINGLE -> kept;
      case DOUBLE -> kept * (2 - kept);
      case DOUBLE_RECORDED -> outcome == 0 ? 2 * kept * (1 - kept) : kept * kept;
    };
  }

  /** Returns the derivative of {@link #chance}. */
  double slope(int outcome, double kept) {
    return switch (this) {
      case SINGLE -> 1;
      case DOUBLE -> 2 - 2 * kept;
      case DOUBLE_RECORDED -> outcome == 0 ? 2 - 4 * kept : 2 * kept;
    };
  }
}

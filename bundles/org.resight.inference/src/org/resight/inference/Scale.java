package org.resight.inference;

/**
 * Maps one parameter to an unbounded working coordinate of order 1.
 *
 * <p>A limit that the parameter can reach is a fold: {@code sin²} or {@code sinh²} turns back there.
 * An estimate on the limit is then an ordinary maximum that the search reaches quickly, where a
 * logit or logarithm would push it to infinity. Limits that cannot be reached lie at the far ends.
 */
record Scale(Range range, double start, double spread) {
  private static final double FAR_LINEAR = 1e4;
  private static final double FAR_LOG = 30;
  private static final double FAR_SINH = 15;
  private static final double QUARTER_TURN = Math.PI / 2;

  static Scale of(Parameter parameter) {
    return new Scale(parameter.quantity().range(), parameter.start(), parameter.spread());
  }

  double natural(double coordinate) {
    double z = Math.max(-far(), Math.min(far(), coordinate));
    return switch (range.shape()) {
      case REAL -> start + spread * z;
      case POSITIVE -> start * Math.exp(z);
      case AT_LEAST -> range.lower() + (start - range.lower()) * square(Math.sinh(z));
      case DURATION -> start / square(Math.sinh(z));
      case BETWEEN -> range.clamp(range.lower() + width() * square(Math.sin(z)));
    };
  }

  /** Returns the derivative of {@link #natural}. */
  double slope(double z) {
    if (Math.abs(z) > far()) {
      return 0;
    }
    return switch (range.shape()) {
      case REAL -> spread;
      case POSITIVE -> start * Math.exp(z);
      case AT_LEAST -> (start - range.lower()) * Math.sinh(2 * z);
      case DURATION -> -2 * natural(z) / Math.tanh(z);
      case BETWEEN -> width() * Math.sin(2 * z);
    };
  }

  double working(double natural) {
    double value = range.clamp(natural);
    double z = switch (range.shape()) {
      case REAL -> (value - start) / spread;
      case POSITIVE -> Math.log(value / start);
      case AT_LEAST -> asinhOfRoot((value - range.lower()) / (start - range.lower()));
      case DURATION -> asinhOfRoot(start / value);
      case BETWEEN -> Math.asin(Math.sqrt((value - range.lower()) / width()));
    };
    return Math.max(-far(), Math.min(far(), z));
  }

  /** Returns a random starting value in natural units. */
  double draw(RandomStream random) {
    double u = random.uniform(-1, 1);
    double above = (start - range.lower()) * Math.pow(spread, u);
    return switch (range.shape()) {
      case REAL -> start + spread * u;
      case BETWEEN -> range.lower() + width() * above / (above + range.upper() - start);
      default -> range.lower() + above;
    };
  }

  /** Returns the coordinate of the nearest fold, or NaN if there is none. */
  double fold(double z) {
    return switch (range.shape()) {
      case AT_LEAST, DURATION -> 0;
      case BETWEEN -> Math.rint(z / QUARTER_TURN) * QUARTER_TURN;
      default -> Double.NaN;
    };
  }

  /** Returns z, or a coordinate at this distance from the nearest fold if z is nearer. */
  double awayFromFold(double z, double distance) {
    double fold = fold(z);
    return Math.abs(z - fold) < distance ? fold + Math.copySign(distance, z - fold) : z;
  }

  /** Returns the size of coordinate that stands for a limit that cannot be reached. */
  double far() {
    return switch (range.shape()) {
      case REAL -> FAR_LINEAR;
      case POSITIVE -> FAR_LOG;
      case AT_LEAST, DURATION -> FAR_SINH;
      case BETWEEN -> Double.POSITIVE_INFINITY;
    };
  }

  /** Returns the limit that a far coordinate stands for. */
  double limit(double z) {
    return natural(z) > start ? range.upper() : range.lower();
  }

  private double width() {
    return range.upper() - range.lower();
  }

  private static double square(double x) {
    return x * x;
  }

  private static double asinhOfRoot(double x) {
    return x > Double.MAX_VALUE ? x : Math.log1p(Math.sqrt(x) + x / (1 + Math.sqrt(1 + x)));
  }
}

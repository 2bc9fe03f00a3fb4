package org.resight.estimator.density;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.estimator.density.internal.gam.Design;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.LeastSquares;
import org.resight.estimator.density.internal.gam.Variable;

/**
 * The regression of log group size on the chance of detection. If large groups are seen farther
 * away, the mean size is too high, and the size predicted on the line is better.
 *
 * @param mean the mean size of the groups seen
 * @param onLine the size expected where detection is certain
 * @param extraSquaredCv what that prediction adds to the uncertainty of the mean
 */
record SizeBias(
    double mean, double onLine, double slope, double se, double count, double extraSquaredCv) {
  private static final double SIGNIFICANT = 0.05;
  private static final Variable CHANCE = Variable.of("g");

  static SizeBias of(Sample sample, DetectionFunction detection) {
    double[] weights = sample.weights();
    double[] sizes = sample.survey().sizes();
    double[] logs = Arrays.stream(sizes).map(Math::log).toArray();
    double[] chances = Arrays.stream(sample.adjusted())
        .map(x -> detection.at(Math.min(x, sample.truncation())) - 1)
        .toArray();
    Design design =
        Design.of(List.of(CHANCE), new Frame(logs.length, Map.of(CHANCE, chances), Map.of()));
    LeastSquares solver = new LeastSquares(design, weights);
    double[] coefficients = solver.solve(logs);
    double[] fitted = design.times(coefficients);
    double count = sample.distances().total();
    double residual = 0;
    double mean = 0;
    for (int i = 0; i < logs.length; i++) {
      residual += weights[i] * (logs[i] - fitted[i]) * (logs[i] - fitted[i]) / (count - 2);
      mean += weights[i] * sizes[i] / count;
    }
    double[] onLine = design.contrast(0);
    double leverage = solver.variance(onLine);
    // The mean of a log-normal size, as in Buckland et al. (2001).
    double expected =
        Math.exp(coefficients[0] + onLine[1] * coefficients[1] + residual * (1 + leverage) / 2);
    return new SizeBias(
        mean,
        expected,
        coefficients[1] * design.contrast(1)[1],
        Math.sqrt(residual * solver.variance(design.contrast(1))),
        count,
        residual * (leverage - 1 / count));
  }

  void report(Result.Builder result, boolean corrected) {
    double p = se > 0
        ? 2 * new TDistribution(null, count - 2).cumulativeProbability(-Math.abs(slope / se))
        : Double.NaN;
    result.table(new ResultTable(
        "size-bias",
        "Size bias",
        "The regression of log group size on the chance of detection. A negative slope means that distant groups are larger.",
        List.of("mean size", "size on the line", "slope", "SE", "p"),
        List.of(List.of(mean, onLine, slope, se, p))));
    if (p < SIGNIFICANT && !corrected) {
      result.warning("Group size changes with distance (p = " + Numbers.rounded(p, 2)
          + "): the mean is " + Numbers.rounded(mean, 3) + ", but " + Numbers.rounded(onLine, 3)
          + " is expected on the line. Numbers of animals may be biased; consider "
          + DensityOptions.GROUP_SIZE + " regression.");
    }
  }
}

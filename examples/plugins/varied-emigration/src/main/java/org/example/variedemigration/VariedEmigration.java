package org.example.variedemigration;

import java.util.List;
import org.resight.api.LagCurve;
import org.resight.inference.Parameter;
import org.resight.inference.Range;

/** Emigration rates that follow a gamma distribution among the animals present. */
public final class VariedEmigration implements LagCurve {
  @Override
  public List<Parameter> parameters(double typicalLag) {
    return List.of(
        Parameter.of("mean-rate", "per day", Range.RATE, 1 / typicalLag),
        Parameter.of("squared-cv", "", Range.RATE, 0.5));
  }

  /** P = (1 + cv² × rate × lag)^(-1/cv²), which is exp(-rate × lag) when the rates are equal. */
  @Override
  public double probability(double lag, double[] values) {
    double departures = values[0] * lag;
    double squaredCv = values[1];
    return Math.exp(squaredCv == 0 ? -departures : -Math.log1p(squaredCv * departures) / squaredCv);
  }
}

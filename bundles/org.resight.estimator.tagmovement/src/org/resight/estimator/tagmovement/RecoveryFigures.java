package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;

/** Plots of the fit: recoveries against time at liberty, and the residual of each cell. */
final class RecoveryFigures {
  private static final int MOST_POINTS = 3000;
  private static final double SLIGHT = 0.01;

  private RecoveryFigures() {}

  static void addTo(Result.Builder result, Study study, List<Residuals.Cell> cells) {
    result.figure(recoveries(study, cells)).figure(residuals(cells));
  }

  private static Figure recoveries(Study study, List<Residuals.Cell> cells) {
    int lags = study.groups().stream().mapToInt(ReleaseGroup::steps).max().orElseThrow();
    double[][] observed = new double[2][lags];
    double[][] expected = new double[2][lags];
    for (Residuals.Cell cell : cells) {
      int series = isAtHome(cell) ? 0 : 1;
      observed[series][cell.lag()] += cell.observed();
      expected[series][cell.lag()] += cell.expected();
    }
    List<Layer> layers = new ArrayList<>();
    for (int series = 0; series < 2; series++) {
      double[] means = expected[series];
      double[] counts = observed[series];
      int[] shown = IntStream.range(0, lags).filter(lag -> means[lag] > 0).toArray();
      String label = series == 0 ? "In the area of release" : "Elsewhere";
      if (shown.length > 0) {
        layers.add(new Layer.Line(
            label,
            Arrays.stream(shown)
                .mapToObj(lag -> Layer.Point.of(lag, means[lag]))
                .toList()));
        layers.add(new Layer.Points(
            label,
            Arrays.stream(shown)
                .mapToObj(lag -> Layer.Point.of(lag, counts[lag]))
                .toList()));
      }
    }
    return new Figure(
        "recoveries",
        "Observed and expected recoveries",
        "Points are observed and lines expected, summed over release groups. A misfit in the first steps alone calls for a mixing period.",
        new Axis("Time at liberty (" + study.timeline().unit() + "s)", Axis.Scale.WHOLE),
        new Axis("Tags recovered", Axis.Scale.FROM_ZERO),
        layers);
  }

  private static Figure residuals(List<Residuals.Cell> cells) {
    List<Residuals.Cell> telling = cells.stream()
        .filter(cell -> cell.observed() > 0 || cell.expected() >= SLIGHT)
        .toList();
    int every = (telling.size() + MOST_POINTS - 1) / MOST_POINTS;
    List<Layer.Point> points = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < telling.size(); i++) {
      Residuals.Cell cell = telling.get(i);
      // A multiplicative hash, because a fixed stride could keep picking one area.
      if (Integer.remainderUnsigned(i * 0x9E3779B9 >>> 8, every) == 0) {
        points.add(Layer.Point.of(cell.expected(), cell.residual()));
        least = Math.min(least, cell.expected());
        most = Math.max(most, cell.expected());
      }
    }
    return new Figure(
        "residuals",
        "Deviance residuals",
        "One point for each group, area and step, leaving out empty cells that expect less than "
            + SLIGHT
            + (every > 1 ? " and showing one in " + every + " of the rest" : "")
            + ". If the model fits, about 19 in 20 lie between the lines.",
        new Axis("Expected recoveries", Axis.Scale.LOG),
        new Axis("Signed root of the deviance", Axis.Scale.LINEAR),
        List.of(
            new Layer.Points("", points),
            new Layer.Segments(
                "",
                List.of(
                    new Layer.Segment(least, 2, most, 2),
                    new Layer.Segment(least, -2, most, -2)))));
  }

  private static boolean isAtHome(Residuals.Cell cell) {
    for (ReleaseGroup.Release release : cell.group().origin().releases()) {
      if (release.area() == cell.area()) {
        return true;
      }
    }
    return false;
  }
}

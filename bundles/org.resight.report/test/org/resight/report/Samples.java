package org.resight.report;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.api.Citation;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

/** A made-up report with one of everything, and awkward text and numbers. */
public final class Samples {
  private Samples() {}

  public static Report report() {
    return report(Result.builder()
        .summary("individuals", 538)
        .summary("dispersion", 2.0)
        .summary("a/b~c", POSITIVE_INFINITY)
        .summary("area", "<b>Açores</b>")
        .rankedBy("aic")
        .model(model(
            "emigration",
            -34300.92,
            0,
            0.75,
            List.of(
                Estimate.of("N", "animals", 120.05)
                    .withInterval(10.5, 101.25, 143.5, "parametric bootstrap")
                    .withCorrection(new Estimate.Correction(1.1, 109.1, 92, 130.5)),
                Estimate.of("residence", "days", POSITIVE_INFINITY)
                    .withInterval(NaN, 310, POSITIVE_INFINITY, "profile")
                    .withFlags(Set.of(Flag.BOUNDARY)))))
        .model(model("closed", -34302.02, 2.2, 0.25, List.of(Estimate.of("N", "animals", 250))))
        .table(new ResultTable(
            "places",
            "Places",
            "Where <i>they</i> were.",
            List.of("id", "longitude", "latitude", "=count"),
            List.of(
                List.of("=1+1", -90.5, 27.25, 3),
                List.of("<b>", 270.25, -0.5, NEGATIVE_INFINITY),
                List.of("a,\"b\"\n", NaN, 1.0, 5L))))
        .figure(rates())
        .figure(map())
        .figure(histogram())
        .warning("Residence in <b> is at a limit of its range.")
        .cite(new Citation("Whitehead, H. (2001) Analysis of animal movement.", "10.1000/a<b>"))
        .build());
  }

  public static Report report(Result result) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("max-lag", "0.50");
    options.put("trend", "false");
    options.put("area", "007");
    List<Provenance.Input> inputs =
        List.of(new Provenance.Input("data", "<b>.csv", "ab12".repeat(16)));
    String command = "resight run residency --data '<b>.csv'";
    return new Report(
        "residency",
        new Provenance("0.1.0", "a.plugin 0.1.0", options, Long.MAX_VALUE, inputs, command),
        result);
  }

  private static FittedModel model(
      String name, double logLikelihood, double delta, double weight, List<Estimate> estimates) {
    return new FittedModel(name, logLikelihood, 2, Set.of(), estimates, Map.of())
        .withStatistic("aic", 4 - 2 * logLikelihood)
        .withStatistic("bic", 9 - 2 * logLikelihood)
        .withStatistic("delta", delta)
        .withStatistic("weight", weight);
  }

  public static Figure rates() {
    return new Figure(
        "rates",
        "Lagged identification rate",
        "Bars are 95% intervals.",
        new Axis("Lag (days)", Axis.Scale.LOG),
        new Axis("Rate", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Line("emigration", curve(60, 300, 0.1)),
            new Layer.Line("closed <b>", curve(60, 3000, NaN)),
            new Layer.Points("observed", curve(9, 350, 0.2))));
  }

  private static List<Layer.Point> curve(int count, double residence, double error) {
    return IntStream.range(0, count)
        .mapToObj(i -> {
          double lag = Math.pow(2000, i / (count - 1.0));
          double rate = 0.001 + Math.exp(-lag / residence) / 120;
          return new Layer.Point(lag, rate, rate * (1 - error), rate * (1 + error));
        })
        .toList();
  }

  public static Figure map() {
    List<Layer.Cell> cells = IntStream.range(0, 200)
        .mapToObj(i -> new Layer.Cell(
            -95 + i % 20 / 2.0, 57 + i / 20 / 2.0, 0.5, 0.5, i % 20 * (i / 20) / 70.0, i % 20 > 15))
        .toList();
    return new Figure(
        "map",
        "Density",
        "",
        new Axis("Longitude", Axis.Scale.DEGREES),
        new Axis("Latitude", Axis.Scale.DEGREES),
        List.of(
            new Layer.Cells("Animals per km²", "extrapolated", cells, 0, Double.NaN),
            new Layer.Segments(
                "effort",
                List.of(
                    new Layer.Segment(-94, 58, -90, 61), new Layer.Segment(-90, 61, -88, 57.5))),
            new Layer.Bubbles(
                "groups",
                List.of(new Layer.Bubble(-92, 59.5, 5), new Layer.Bubble(-89, 59.2, 120)))));
  }

  public static Figure histogram() {
    return new Figure(
        "detection",
        "Detection",
        "",
        new Axis("Distance (m)", Axis.Scale.WHOLE),
        new Axis("Probability", Axis.Scale.LINEAR),
        List.of(
            new Layer.Bars(
                "seen",
                List.of(
                    new Layer.Bar(0, 1, 1.05), new Layer.Bar(1, 2, 0.6), new Layer.Bar(2, 3, 0.2))),
            new Layer.Line(
                "fitted",
                List.of(Layer.Point.of(0, 1), Layer.Point.of(1, 0.85), Layer.Point.of(3, 0.1)))));
  }
}

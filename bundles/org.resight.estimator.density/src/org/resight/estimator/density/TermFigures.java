package org.resight.estimator.density;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.estimator.density.internal.gam.Frame;
import org.resight.estimator.density.internal.gam.Gam;
import org.resight.estimator.density.internal.gam.Term;
import org.resight.estimator.density.internal.gam.Variable;
import org.resight.inference.ChiSquare;
import org.resight.inference.Estimate;
import org.resight.inference.Quantity;
import org.resight.inference.Range;

/** Plots of the encounter model's terms and residuals. */
final class TermFigures {
  private static final int CURVE_POINTS = 41;
  private static final int SURFACE_POINTS = 24;
  private static final int BINS = 12;
  private static final String EFFECT = "Effect on log density";

  private final Gam gam;
  // Where each term of one variable is drawn.
  private final Map<Term, Frame> curves = new LinkedHashMap<>();

  TermFigures(Gam gam) {
    this.gam = gam;
    for (Term term : gam.formula().terms()) {
      Variable variable = term.variables().get(0);
      if (term.variables().size() == 1) {
        double[] x = steps(
            variable, variable.isFactor() ? gam.frame().levels(variable).size() : CURVE_POINTS);
        curves.put(term, new Frame(x.length, Map.of(variable, x), gam.frame().levels()));
      }
    }
  }

  private double[] steps(Variable variable, int count) {
    double least = StatUtils.min(gam.frame().column(variable));
    double range = StatUtils.max(gam.frame().column(variable)) - least;
    return IntStream.range(0, count)
        .mapToDouble(i -> least + range * i / Math.max(1, count - 1))
        .toArray();
  }

  /** Names the points of the curves, which resampling gives their bands. */
  List<Quantity> quantities() {
    return curves.entrySet().stream()
        .flatMap(curve -> IntStream.range(0, curve.getValue().size())
            .mapToObj(i -> new Quantity(curve.getKey() + "[" + i + "]", "", Range.REAL)))
        .toList();
  }

  double[] values(Gam fitted) {
    return curves.entrySet().stream()
        .flatMapToDouble(curve -> Arrays.stream(fitted.effect(curve.getKey(), curve.getValue())))
        .toArray();
  }

  void add(List<Estimate> points, Result.Builder result) {
    int next = 0;
    int number = 0;
    for (Term term : gam.formula().terms()) {
      String name = "term-" + ++number;
      if (curves.containsKey(term)) {
        int size = curves.get(term).size();
        result.figure(curve(name, term, points.subList(next, next + size)));
        next += size;
      } else {
        result.figure(surface(name, term));
      }
    }
    result.figure(residuals("residuals", "Expected groups", gam.expected(), ""));
    number = 0;
    for (Variable variable : gam.formula().variables()) {
      result.figure(residuals(
          "residuals-" + ++number,
          variable.toString(),
          places(variable, gam.frame()),
          key(variable)));
    }
  }

  private Figure curve(String name, Term term, List<Estimate> estimates) {
    Variable variable = term.variables().get(0);
    double[] x = places(variable, curves.get(term));
    List<Layer.Point> points = IntStream.range(0, x.length)
        .mapToObj(i -> new Layer.Point(
            x[i],
            estimates.get(i).value(),
            estimates.get(i).lower(),
            estimates.get(i).upper()))
        .toList();
    String method = estimates.get(0).method();
    return new Figure(
        name,
        "Term " + term,
        "The effect is centred on its mean over the segments."
            + (method.isEmpty() ? "" : " 95% limits: " + method + ".") + key(variable),
        new Axis(variable.toString(), variable.isFactor() ? Axis.Scale.WHOLE : Axis.Scale.LINEAR),
        new Axis(EFFECT, Axis.Scale.LINEAR),
        List.of(variable.isFactor() ? new Layer.Points("", points) : new Layer.Line("", points)));
  }

  /** A level is drawn at its own value if all are whole numbers, and else at its rank. */
  private double[] places(Variable variable, Frame frame) {
    List<String> levels = gam.frame().levels(variable);
    boolean whole = key(variable).isEmpty();
    return Arrays.stream(frame.column(variable))
        .map(x -> variable.isFactor()
            ? whole ? Double.parseDouble(levels.get((int) Math.round(x))) : x + 1
            : x)
        .toArray();
  }

  private String key(Variable variable) {
    List<String> levels = gam.frame().levels(variable);
    return levels.stream().allMatch(level -> level.matches("-?\\d{1,4}"))
        ? ""
        : IntStream.range(0, levels.size())
            .mapToObj(i -> i + 1 + " is " + levels.get(i))
            .collect(Collectors.joining(", ", " Level ", "."));
  }

  private Figure surface(String name, Term term) {
    Variable first = term.variables().get(0);
    Variable second = term.variables().get(1);
    double[] across = steps(first, SURFACE_POINTS);
    double[] up = steps(second, SURFACE_POINTS);
    int size = across.length * up.length;
    double[] x =
        IntStream.range(0, size).mapToDouble(i -> across[i % across.length]).toArray();
    double[] y =
        IntStream.range(0, size).mapToDouble(i -> up[i / across.length]).toArray();
    Frame frame = new Frame(size, Map.of(first, x, second, y), Map.of());
    double[] effect = gam.effect(term, frame);
    boolean[] outside = Extrapolation.of(List.of(term), gam.frame(), frame);
    return new Figure(
        name,
        "Term " + term,
        "The effect is centred on its mean over the segments, and drawn only where they lie.",
        new Axis(first.toString(), Axis.Scale.LINEAR),
        new Axis(second.toString(), Axis.Scale.LINEAR),
        List.of(new Layer.Cells(
            EFFECT,
            "",
            IntStream.range(0, size)
                .filter(i -> !outside[i])
                .mapToObj(i -> new Layer.Cell(
                    x[i], y[i], across[1] - across[0], up[1] - up[0], effect[i], false))
                .toList())));
  }

  /** Single residuals of sparse counts show little, so pooled ones are drawn over them. */
  private Figure residuals(String name, String title, double[] x, String key) {
    double[] observed = gam.observed();
    double[] expected = gam.expected();
    List<Layer.Point> single = Maps.thinned(IntStream.range(0, x.length).toArray())
        .mapToObj(i -> Layer.Point.of(x[i], residual(observed[i], expected[i])))
        .toList();
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    double[][] sums = new double[BINS][4];
    for (int i = 0; i < x.length; i++) {
      double[] bin = sums[(int) ((long) BINS * Arrays.binarySearch(sorted, x[i]) / x.length)];
      bin[0]++;
      bin[1] += x[i];
      bin[2] += observed[i];
      bin[3] += expected[i];
    }
    List<Layer.Point> pooled = Stream.of(sums)
        .filter(bin -> bin[0] > 0)
        .map(bin -> Layer.Point.of(bin[1] / bin[0], residual(bin[2], bin[3])))
        .toList();
    return new Figure(
        name,
        "Residuals against " + title.replace("Expected", "expected"),
        "The line pools neighbouring segments. If the model fits, it stays mostly between -2 and 2 and has no trend."
            + key,
        new Axis(title, Axis.Scale.LINEAR),
        new Axis("Deviance residual", Axis.Scale.LINEAR),
        List.of(new Layer.Points("segments", single), new Layer.Line("pooled", pooled)));
  }

  private static double residual(double observed, double expected) {
    return Math.copySign(
        Math.sqrt(Math.max(0, ChiSquare.deviance(observed, expected))), observed - expected);
  }
}

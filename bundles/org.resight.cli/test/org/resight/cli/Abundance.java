package org.resight.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.api.Simulator;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.inference.Inference;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.RandomStream;
import org.resight.inference.Range;
import org.resight.inference.Units;

/** A small estimator for testing the host: the mean of Poisson counts. */
final class Abundance implements Estimator, Simulator {
  static final Role COUNT = Role.of("count", Role.Type.COUNT, "the animals counted");
  static final Option<Records> DATA =
      Option.data("data", "The counts.", Layout.of("counts", "counts", COUNT)).required();
  static final Option<Double> MOST = Option.positive("max-count", "The largest believable count.")
      .unit("animals")
      .byDefault(1000.0);
  static final Option<Boolean> CRASH = Option.flag("crash", "Fails.");
  static final Option<Double> MEAN = Option.positive("mean", "The true mean.").byDefault(4.0);

  @Override
  public Declaration declaration() {
    return Declaration.of("Estimates a mean count.")
        .options(DATA, MOST, CRASH)
        .model("poisson", "Counts are Poisson.")
        .cite(new Citation("A reference.", ""))
        .build();
  }

  @Override
  public Result estimate(Run run) {
    if (run.get(CRASH)) {
      throw new ArithmeticException("on purpose");
    }
    Records all = run.get(DATA);
    List<Problem> large = IntStream.range(0, all.size())
        .filter(i -> all.numbers(COUNT).value(i) > run.get(MOST))
        .mapToObj(i -> all.problem(i, COUNT, "too many."))
        .toList();
    double[] counts = run.without(all, large).numbers(COUNT).values();
    Function<int[], double[]> totals = weights -> new double[] {
      IntStream.range(0, counts.length).mapToDouble(i -> weights[i] * counts[i]).sum(),
      IntStream.of(weights).sum()
    };
    return Result.builder()
        .findings(run.infer(Inference.of(new double[] {Arrays.stream(counts).sum(), counts.length})
            .models(sum -> List.of(Model.named("poisson")
                .parameter(Parameter.of("mean", "animals", Range.POSITIVE, 1))
                .likelihood(mean -> sum[0] * Math.log(mean[0]) - sum[1] * mean[0])))
            .units(new Units<>("counts", counts.length, totals))))
        .build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(this);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MEAN);
  }

  @Override
  public Simulation simulate(Settings design, RandomStream random) {
    Records records = Records.builder("simulated")
        .numbers(
            COUNT,
            DoubleStream.generate(() -> random.poisson(design.get(MEAN)))
                .limit(25)
                .toArray())
        .build();
    return new Simulation(Settings.EMPTY.with(DATA, records), Map.of("mean", design.get(MEAN)));
  }
}

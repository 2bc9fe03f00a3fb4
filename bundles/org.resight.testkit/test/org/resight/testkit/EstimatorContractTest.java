package org.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.api.Simulation;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.inference.Inference;
import org.resight.inference.Model;
import org.resight.inference.Parameter;
import org.resight.inference.RandomStream;

/** A sound estimator passes the contract, and each kind of fault fails its test. */
class EstimatorContractTest extends EstimatorContract {
  private static final Role X = Role.of("x", Role.Type.NUMBER, "a measurement");
  private static final Option<Records> DATA = Option.data(
          "data", "The measurements.", Layout.of("test", "measurements", X))
      .required();

  private enum Fault {
    NONE,
    TERSE_HELP,
    LAX_OPTION,
    GRADIENT,
    BIAS,
    ORDER,
    SWALLOWS_CANCELLING
  }

  private Fault fault = Fault.NONE;

  @Override
  protected Estimator estimator() {
    return new Mean(fault);
  }

  @Override
  protected Simulation simulate(RandomStream random) {
    double[] values =
        DoubleStream.generate(() -> 10 + random.normal()).limit(30).toArray();
    return new Simulation(
        Settings.EMPTY.with(
            DATA, Records.builder("simulated").numbers(X, values).build()),
        Map.of("mean", 10.0));
  }

  @Test
  void eachFaultIsFound() {
    assertFails(Fault.TERSE_HELP, this::isDocumented);
    assertFails(Fault.LAX_OPTION, this::refusesBadValues);
    assertFails(Fault.GRADIENT, this::gradientsAreRight);
    assertFails(Fault.BIAS, this::recoversSimulatedTruth);
    assertFails(Fault.ORDER, this::seedRepeatsOnAnyNumberOfThreads);
    assertFails(Fault.SWALLOWS_CANCELLING, this::canBeCancelled);
  }

  private void assertFails(Fault injected, Runnable test) {
    fault = injected;
    assertThrows(AssertionError.class, test::run, injected.name());
  }

  private record Mean(Fault fault) implements Estimator {
    @Override
    public Declaration declaration() {
      String help = fault == Fault.TERSE_HELP ? "label" : "A label for the run.";
      Option<String> label = fault == Fault.LAX_OPTION
          ? Option.parsed("label", help, "anything", Optional::of, text -> text)
          : Option.text("label", help);
      return Declaration.of("The mean of normal measurements.")
          .options(DATA, label)
          .model("normal", "Unit variance.")
          .build();
    }

    @Override
    public Result estimate(Run run) {
      Result.Builder result = Result.builder();
      try {
        AtomicInteger counter = new AtomicInteger();
        List<Integer> order = run.workers()
            .map("Counting", 50, i -> fault == Fault.ORDER ? counter.getAndIncrement() : i);
        result.summary("order", order.toString());
        result.findings(run.infer(Inference.of(run.get(DATA).numbers(X).values())
            .models(values -> List.of(normal(values)))));
      } catch (CancellationException e) {
        if (fault != Fault.SWALLOWS_CANCELLING) {
          throw e;
        }
      }
      return result.build();
    }

    private Model normal(double[] values) {
      double centre =
          DoubleStream.of(values).average().orElseThrow() * (fault == Fault.BIAS ? 1.15 : 1);
      return Model.named("normal")
          .parameter(Parameter.real("mean", "", 5, 3))
          .likelihoodWithGradient((mean, gradient) -> {
            gradient[0] += values.length * (centre - mean[0]) * (fault == Fault.GRADIENT ? 1.1 : 1);
            return -values.length * Math.pow(centre - mean[0], 2) / 2;
          });
    }
  }
}

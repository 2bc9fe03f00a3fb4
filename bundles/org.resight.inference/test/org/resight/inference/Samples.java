package org.resight.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Models whose maxima are known in closed form. */
final class Samples {
  static final Workers WORKERS = Workers.sequential(1);
  static final double[] HEIGHTS = {4.1, 5.3, 3.8, 6.0, 5.1, 4.4, 5.9, 4.7, 5.5, 3.2, 4.9, 6.4};

  private Samples() {}

  static Model binomial(double successes, double trials) {
    return Model.named("binomial")
        .parameter(Parameter.of("p", "", Range.PROBABILITY, 0.5))
        .likelihood(p -> times(successes, p[0]) + times(trials - successes, 1 - p[0]));
  }

  /** The last count is of the share that the others leave. */
  static Model multinomial(double... counts) {
    int last = counts.length - 1;
    return Model.named("multinomial")
        .shares(IntStream.range(0, last)
            .mapToObj(i -> Parameter.of("p" + i, "", Range.PROBABILITY, 1.0 / counts.length))
            .toList())
        .derive("rest", "", Range.PROBABILITY, Samples::rest)
        .likelihoodWithGradient((p, gradient) -> {
          double sum = times(counts[last], rest(p));
          for (int i = 0; i < last; i++) {
            sum += times(counts[i], p[i]);
            gradient[i] = (counts[i] > 0 ? counts[i] / p[i] : 0)
                - (counts[last] > 0 ? counts[last] / rest(p) : 0);
          }
          return sum;
        });
  }

  static Model normal(double[] values) {
    return Model.named("normal")
        .parameter(Parameter.real("mean", "", 0, 10))
        .parameter(Parameter.of("sd", "", Range.POSITIVE, 1))
        .derive("variance", "", Range.POSITIVE, p -> p[1] * p[1])
        .likelihood(p -> Arrays.stream(values)
            .map(x -> -Math.log(p[1]) - Math.pow((x - p[0]) / p[1], 2) / 2)
            .sum());
  }

  static double[] repeated(double[] values, int[] weights) {
    return IntStream.range(0, values.length)
        .boxed()
        .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit(weights[i]))
        .toArray();
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static double sumOfSquares(double[] values) {
    return Arrays.stream(values).map(x -> Math.pow(x - mean(values), 2)).sum();
  }

  static Findings infer(Inference<?> inference, Uncertainty method, Integer... replicates) {
    return inference.run(
        new Inference.Choices(
            List.of(), Optional.of(method), Stream.of(replicates).findFirst()),
        WORKERS);
  }

  static Estimate estimate(Model model, Uncertainty method, String name) {
    return infer(Inference.of(model).models(List::of), method)
        .models()
        .get(0)
        .parameter(name)
        .orElseThrow();
  }

  static double times(double count, double probability) {
    return count == 0 ? 0 : count * Math.log(probability);
  }

  private static double rest(double[] shares) {
    return 1 - Arrays.stream(shares).sum();
  }
}

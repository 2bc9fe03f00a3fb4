package org.resight.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomStreamTest {
  @Test
  void aStreamDependsOnItsSeedAndIndexAlone() {
    assertEquals(RandomStream.of(7, 3).uniform(), RandomStream.of(7, 3).uniform());
    assertEquals(
        400,
        IntStream.range(0, 400)
            .mapToDouble(i -> RandomStream.of(i / 20, i % 20).uniform())
            .distinct()
            .count());
  }

  @ParameterizedTest
  @CsvSource({"10, 0.3", "1000, 0.002", "100000, 0.6", "50, 0", "50, 1"})
  void binomialCountsHaveTheirMeanAndVariance(int trials, double probability) {
    RandomStream random = RandomStream.of(1, 0);
    double[] counts = DoubleStream.generate(() -> random.binomial(trials, probability))
        .limit(10_000)
        .toArray();
    double variance = trials * probability * (1 - probability);
    double mean = Samples.mean(counts);
    assertEquals(trials * probability, mean, 4 * Math.sqrt(variance / counts.length));
    assertEquals(
        variance,
        Arrays.stream(counts)
            .map(count -> (count - mean) * (count - mean))
            .average()
            .orElseThrow(),
        0.06 * variance);
  }
}

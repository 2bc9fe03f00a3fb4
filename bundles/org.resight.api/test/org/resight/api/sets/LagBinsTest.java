package org.resight.api.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.inference.RandomStream;

class LagBinsTest {
  @Test
  void everyLagIsInExactlyOneBin() {
    RandomStream random = RandomStream.of(1, 0);
    for (int trial = 0; trial < 300; trial++) {
      int[] lags = IntStream.generate(() -> 1 + (int) Math.exp(random.uniform(0, 8)))
          .limit(1 + random.index(60))
          .distinct()
          .sorted()
          .toArray();
      int most = 1 + random.index(20);
      LagBins bins = LagBins.of(lags, most);
      assertEquals(Math.min(most, lags.length), bins.count());
      assertEquals(
          lags.length,
          IntStream.range(0, bins.count())
              .mapToDouble(bin -> bins.sum(bin, lag -> Arrays.binarySearch(lags, lag) >= 0 ? 1 : 0))
              .sum());
    }
  }
}

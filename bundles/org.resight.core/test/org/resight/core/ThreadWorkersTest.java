package org.resight.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.inference.Workers;

class ThreadWorkersTest {
  private static Workers workers(Monitor monitor) {
    return new ThreadWorkers(Settings.EMPTY.with(SharedOptions.THREADS, 3), monitor);
  }

  @Test
  void resultsKeepTheirOrderAndNestedCallsWork() {
    Workers workers = workers(Monitor.SILENT);
    assertEquals(
        IntStream.range(0, 50).mapToObj(i -> List.of(i, i + 1)).toList(),
        workers.map("outer", 50, i -> workers.map("inner", 2, j -> i + j)));
  }

  @Test
  void oneFailureStopsTheOtherTasksAndIsTheOneThrown() {
    Workers workers = workers(Monitor.SILENT);
    assertThrows(
        ArithmeticException.class,
        () -> workers.map("failing", 3, i -> {
          while (i < 2) {
            workers.checkCancelled();
          }
          throw new ArithmeticException();
        }));
    assertEquals(List.of(0, 1), workers.map("after", 2, i -> i));
  }

  @Test
  void cancellingIsNotAFailedReplicate() {
    AtomicInteger finished = new AtomicInteger();
    Workers workers = workers(new Monitor() {
      @Override
      public void progress(String stage, int done, int total) {
        finished.accumulateAndGet(done, Math::max);
      }

      @Override
      public boolean isCancelled() {
        return finished.get() >= 10;
      }
    });
    assertThrows(
        CancellationException.class,
        () -> workers.replicate("long", 1000, (index, random) -> new double[0]));
    assertTrue(finished.get() < 15);
  }
}

package org.resight.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import org.resight.inference.Workers;

/** Runs tasks on several threads and from last to first, so that any dependence on order shows. */
final class ThreadedWorkers implements Workers {
  private final long seed;
  private final int threads;
  private final Thread owner = Thread.currentThread();

  ThreadedWorkers(long seed, int threads) {
    this.seed = seed;
    this.threads = threads;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {
    // Never cancelled.
  }

  @Override
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    if (Thread.currentThread() != owner) {
      return Workers.sequential(seed).map(stage, count, task);
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<T>> futures = new ArrayList<>();
      for (int i = count - 1; i >= 0; i--) {
        int index = i;
        futures.add(CompletableFuture.supplyAsync(() -> task.apply(index), pool));
      }
      Collections.reverse(futures);
      return futures.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}

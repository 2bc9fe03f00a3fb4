package org.resight.core.cluster;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.resight.inference.Replicate;
import org.resight.inference.Replicates;
import org.resight.inference.Workers;

/** Hands each outermost call of {@link #replicate} to a strategy. Calls from inside a task are part of that task. */
final class StagedWorkers implements Workers {
  private final Workers threads;
  private final Consumer<Stage> completion;
  private final AtomicInteger depth = new AtomicInteger();
  private int stages;

  /** {@code completion} must make all of a stage's replicates known, or throw. */
  StagedWorkers(Workers threads, Consumer<Stage> completion) {
    this.threads = threads;
    this.completion = completion;
  }

  int stages() {
    return stages;
  }

  @Override
  public long seed() {
    return threads.seed();
  }

  @Override
  public void checkCancelled() {
    threads.checkCancelled();
  }

  @Override
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    depth.incrementAndGet();
    try {
      return threads.map(stage, count, task);
    } finally {
      depth.decrementAndGet();
    }
  }

  @Override
  public Replicates replicate(String name, int count, Replicate.Task task) {
    try {
      if (depth.getAndIncrement() > 0 || count == 0) {
        return threads.replicate(name, count, task);
      }
      Stage stage = new Stage(++stages, name, count, task, threads);
      completion.accept(stage);
      return stage.replicates();
    } finally {
      depth.decrementAndGet();
    }
  }
}

package org.resight.core;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.inference.Workers;

/** Spreads tasks over threads that live only as long as the tasks, so that nothing is left behind after a run. */
final class ThreadWorkers implements Workers {
  private final long seed;
  private final int threads;
  private final Monitor monitor;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile boolean failed;

  ThreadWorkers(Settings settings, Monitor monitor) {
    seed = settings.get(SharedOptions.SEED);
    threads =
        settings.find(SharedOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    this.monitor = monitor;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {
    monitor.checkCancelled();
    if (failed) {
      throw new CancellationException("Another task failed.");
    }
  }

  @Override
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    if (!busy.compareAndSet(false, true)) {
      return Workers.sequential(seed, this::checkCancelled).map(stage, count, task);
    }
    try {
      return new Stage<>(stage, count, task).run();
    } finally {
      failed = false;
      busy.set(false);
    }
  }

  /** Tasks that the threads take one at a time. */
  private final class Stage<T> {
    private final String name;
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Stage(String name, int count, IntFunction<T> task) {
      this.name = name;
      this.task = task;
      results = new AtomicReferenceArray<>(count);
    }

    List<T> run() {
      monitor.progress(name, 0, results.length());
      List<Thread> helpers = IntStream.range(1, Math.min(threads, results.length()))
          .mapToObj(i -> new Thread(this::work, "resight-worker-" + i))
          .toList();
      helpers.forEach(Thread::start);
      work();
      helpers.forEach(this::await);
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }

    private void work() {
      try {
        for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
          checkCancelled();
          results.set(i, task.apply(i));
          monitor.progress(name, done.incrementAndGet(), results.length());
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    private void await(Thread helper) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          fail(new CancellationException("Interrupted."));
        }
      }
    }

    private void fail(Throwable thrown) {
      failure.compareAndSet(null, thrown);
      failed = true;
    }
  }
}

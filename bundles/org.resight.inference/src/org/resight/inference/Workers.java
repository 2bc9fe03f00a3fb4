package org.resight.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The host's threads, seed, progress display and cancellation. Estimators start no threads; they
 * hand work to this. Results never depend on the number of threads. Only hosts implement it.
 */
public interface Workers {
  /** Returns workers that do everything on the caller's thread and are never cancelled. */
  static Workers sequential(long seed) {
    return sequential(seed, () -> {});
  }

  /** Returns workers that do everything on the caller's thread, and call {@code cancellation} to check. */
  static Workers sequential(long seed, Runnable cancellation) {
    return new Workers() {
      @Override
      public long seed() {
        return seed;
      }

      @Override
      public void checkCancelled() {
        cancellation.run();
      }

      @Override
      public <T> List<T> map(String stage, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          checkCancelled();
          results.add(task.apply(i));
        }
        return results;
      }
    };
  }

  /** Returns the run's seed. */
  long seed();

  /**
   * Throws {@link java.util.concurrent.CancellationException} if the user has cancelled. Fitting
   * does this by itself; call it in any other loop that may run for more than a second.
   */
  void checkCancelled();

  /**
   * Runs tasks 0 to {@code count - 1}, perhaps at once, and returns their results in order. The
   * first exception ends them all. A call from inside a task runs on that task's thread.
   *
   * @param stage what to show as progress, such as "Fitting emigration"
   */
  <T> List<T> map(String stage, int count, IntFunction<T> task);

  /**
   * Runs replicates, of which some may fail. The host may take finished ones from disk or from
   * other machines, so a task must have no effect but its result.
   */
  default Replicates replicate(String stage, int count, Replicate.Task task) {
    return new Replicates(map(stage, count, index -> Replicate.compute(seed(), index, task)));
  }
}

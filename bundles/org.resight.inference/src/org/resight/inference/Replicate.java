package org.resight.inference;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;

/** The numbers that one refit gave, or why it gave none. */
public final class Replicate {
  /** Computes one replicate. */
  @FunctionalInterface
  public interface Task {
    /** Returns the same quantities in the same order each time, or throws if it cannot. */
    double[] run(int index, RandomStream random);
  }

  private final double[] values;
  private final @Nullable String failure;

  private Replicate(double[] values, @Nullable String failure) {
    this.values = values;
    this.failure = failure;
  }

  /** Returns a replicate that succeeded. */
  public static Replicate of(double... values) {
    return new Replicate(values.clone(), null);
  }

  /** Returns a replicate that failed. */
  public static Replicate failed(String reason) {
    return new Replicate(new double[0], reason);
  }

  /** Runs a task on its own random stream. Only cancellation escapes; any other exception is a failure. */
  public static Replicate compute(long seed, int index, Task task) {
    try {
      return of(task.run(index, RandomStream.of(seed, index)));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return failed(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  /** Returns a copy of the numbers; none if it failed. */
  public double[] values() {
    return values.clone();
  }

  /** Returns why it failed, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  double value(int index) {
    return failure == null ? values[index] : Double.NaN;
  }
}

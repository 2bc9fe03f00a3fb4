package org.resight.workbench.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Background work of which only the latest request matters: each cancels the one before. */
public final class Latest {
  private final Widget owner;
  private final Consumer<String> failed;
  private final Job job =
      Job.createSystem("Reading data", (ICoreRunnable) monitor -> next().run());
  private final AtomicInteger serial = new AtomicInteger();
  private final AtomicReference<Runnable> waiting = new AtomicReference<>(() -> {});
  private boolean busy;

  /** Works for as long as the owner lives, and explains each failure to {@code failed}. */
  public Latest(Widget owner, Consumer<String> failed) {
    this.owner = owner;
    this.failed = failed;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  private Runnable next() {
    return waiting.getAndSet(() -> {});
  }

  /**
   * Starts work after a delay in milliseconds, and hands its outcome to the UI thread.
   *
   * @param work is given a check, to call now and then, that stops it by throwing
   */
  public <T> void start(int delay, Function<Runnable, T> work, Consumer<T> use) {
    int request = serial.incrementAndGet();
    busy = true;
    waiting.set(() -> {
      try {
        T outcome = work.apply(() -> {
          if (serial.get() != request) {
            throw new CancellationException();
          }
        });
        deliver(request, () -> use.accept(outcome));
      } catch (RuntimeException | OutOfMemoryError e) {
        if (serial.get() == request) {
          String explanation = Errors.explain(e);
          deliver(request, () -> failed.accept(explanation));
        }
      }
    });
    job.cancel();
    job.schedule(delay);
  }

  private void deliver(int request, Runnable outcome) {
    UiThread.later(() -> {
      if (serial.get() == request && !owner.isDisposed()) {
        busy = false;
        outcome.run();
      }
    });
  }

  public void cancel() {
    serial.incrementAndGet();
    next();
    busy = false;
  }

  public boolean isBusy() {
    return busy;
  }
}

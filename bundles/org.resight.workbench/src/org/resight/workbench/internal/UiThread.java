package org.resight.workbench.internal;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Moves work off the UI thread, and its outcome back. */
public final class UiThread {
  private UiThread() {}

  /** Work on files. */
  public interface FileWork<T> {
    /** Does the work. */
    T call() throws IOException;
  }

  /** Runs code on the UI thread soon, unless the workbench has closed. */
  public static void later(Runnable code) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    synchronized (Device.class) {
      if (!display.isDisposed()) {
        display.asyncExec(code);
      }
    }
  }

  /** Does work in another thread and waits for it, while the window goes on painting. */
  public static <T> T waitFor(FileWork<T> work) throws IOException {
    FutureTask<T> task = new FutureTask<>(work::call);
    Control focus = Display.getCurrent().getFocusControl();
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
        monitor.beginTask("Reading and writing files…", IProgressMonitor.UNKNOWN);
        task.run();
      });
      if (focus != null && !focus.isDisposed()) {
        focus.forceFocus();
      }
      return task.get();
    } catch (ExecutionException | java.lang.reflect.InvocationTargetException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      throw new IOException("Interrupted.", e);
    }
  }

  /** Computes a value in the background and hands it to the UI thread, if the owner still lives. */
  public static <T> void compute(Widget owner, Supplier<T> work, Consumer<T> use) {
    Job.createSystem("Resight", (ICoreRunnable) monitor -> {
          T value = work.get();
          later(() -> {
            if (!owner.isDisposed()) {
              use.accept(value);
            }
          });
        })
        .schedule();
  }

  /** Runs code on the UI thread at intervals, for as long as the owner lives. */
  public static void every(int milliseconds, Widget owner, Runnable code) {
    owner.getDisplay().timerExec(milliseconds, () -> {
      if (!owner.isDisposed()) {
        every(milliseconds, owner, code);
        code.run();
      }
    });
  }
}

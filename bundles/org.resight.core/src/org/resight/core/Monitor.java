package org.resight.core;

import java.util.concurrent.CancellationException;

/** A front end's view of a run. Both methods are called from any thread, and often. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = (stage, done, total) -> {};

  /** Says that so many of a stage's tasks are done. */
  void progress(String stage, int done, int total);

  /** Tells whether the user has cancelled. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the user has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }
}

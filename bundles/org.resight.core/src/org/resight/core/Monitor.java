package org.resight.core;

import java.util.concurrent.CancellationException;

/** A front end's view of a run. Its methods are called from any thread, and often. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = (stage, done, total) -> {};

  /** Says that so many of a stage's tasks are done. */
  void progress(String stage, int done, int total);

  /** Tells something about the course of the run that is no part of its result. */
  default void notice(String message) {
    // Only a front end with somewhere to show it need listen.
  }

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

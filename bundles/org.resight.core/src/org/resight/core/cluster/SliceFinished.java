package org.resight.core.cluster;

import java.util.concurrent.CancellationException;

/** Ends the run of an array task, successfully, once its replicates are on disk. */
public final class SliceFinished extends CancellationException {
  SliceFinished() {
    super("This task's replicates are finished.");
  }
}

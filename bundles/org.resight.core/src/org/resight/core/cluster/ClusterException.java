package org.resight.core.cluster;

import java.io.IOException;
import java.nio.file.Path;

/** The cluster could not do the work. The message gives the cause and the remedy. */
public final class ClusterException extends RuntimeException {
  ClusterException(String message) {
    super(message);
  }

  static ClusterException unwritable(Path folder, IOException cause) {
    return new ClusterException("Replicates cannot be written to " + folder + " ("
        + cause.getMessage() + "). Make room, or choose another " + ClusterOptions.FOLDER + ".");
  }
}

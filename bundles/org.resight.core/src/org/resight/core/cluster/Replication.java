package org.resight.core.cluster;

import java.util.function.Function;
import org.resight.core.Monitor;
import org.resight.inference.Workers;

/** Where replicates are computed and kept. It never changes a result. */
public interface Replication {
  /** Computes on this machine, keeping finished replicates in the user's cache until the run succeeds. */
  static Replication local() {
    return new LocalReplication(RunFolder.cache(), LocalReplication.SAVE_INTERVAL);
  }

  /** Does a job's work, giving it workers that wrap those of this machine. */
  <T> T run(Job job, Workers threads, Monitor monitor, Function<Workers, T> work);
}

package org.resight.core.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.resight.core.Monitor;
import org.resight.inference.Workers;

/**
 * Computes on this machine. Saving is a convenience here: if it fails, the run goes on.
 *
 * @param cache where runs keep their replicates, if anywhere
 * @param saveInterval the most work that a kill can lose, beyond the replicates under way
 */
record LocalReplication(Optional<Path> cache, Duration saveInterval) implements Replication {
  static final Duration SAVE_INTERVAL = Duration.ofSeconds(2);

  @Override
  public <T> T run(Job job, Workers threads, Monitor monitor, Function<Workers, T> work) {
    if (cache.isEmpty()) {
      return work.apply(threads);
    }
    Path root = cache.get();
    AtomicBoolean givenUp = new AtomicBoolean();
    StagedWorkers workers = new StagedWorkers(
        threads, stage -> complete(stage, root.resolve(job.key()), monitor, givenUp));
    T result = work.apply(workers);
    if (workers.stages() > 0) {
      RunFolder.remove(root.resolve(job.key()));
      RunFolder.removeAbandoned(root);
    }
    return result;
  }

  private void complete(Stage stage, Path folder, Monitor monitor, AtomicBoolean givenUp) {
    Journal journal = new Journal(folder, stage, saveInterval);
    journal.read();
    if (!stage.resume(monitor)) {
      journal.discard();
    }
    Consumer<IOException> unsaved = e -> {
      if (!givenUp.getAndSet(true)) {
        monitor.notice("Finished replicates cannot be saved (" + e.getMessage()
            + "). The run goes on, but may have to start again if it is interrupted.");
      }
    };
    try {
      stage.compute(stage.missing(), (index, replicate) -> {
        try {
          // A failure is not kept, in case the interruption itself caused it.
          if (replicate.failure().isEmpty() && !givenUp.get()) {
            journal.add(index, replicate);
          }
        } catch (IOException e) {
          unsaved.accept(e);
        }
      });
    } finally {
      try {
        if (journal.isStarted()) {
          journal.save();
        }
      } catch (IOException e) {
        unsaved.accept(e);
      }
    }
  }
}

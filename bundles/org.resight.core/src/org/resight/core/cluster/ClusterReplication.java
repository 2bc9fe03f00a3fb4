package org.resight.core.cluster;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.function.Function;
import org.resight.api.SharedOptions;
import org.resight.core.Monitor;
import org.resight.inference.Workers;

/**
 * Has a scheduler compute the replicates, which come back through a shared folder.
 *
 * @param scheduler the batch system
 * @param shared where runs keep their folders
 * @param tasks the most tasks in an array
 * @param retries how often the unfinished tasks of a stage are resubmitted
 * @param tick the shortest wait between looks at the queue
 */
record ClusterReplication(Scheduler scheduler, Path shared, int tasks, int retries, Duration tick)
    implements Replication {
  @Override
  public <T> T run(Job job, Workers threads, Monitor monitor, Function<Workers, T> work) {
    Path folder = shared.resolve(job.key());
    T result;
    try (FileChannel lock = openLock(folder)) {
      claim(lock, folder);
      StagedWorkers workers = new StagedWorkers(
          threads, stage -> new ArrayRun(this, job, folder, stage, monitor).complete());
      result = work.apply(workers);
      if (workers.stages() == 0) {
        monitor.notice(
            "Nothing went to the cluster, because this analysis makes no replicates. See "
                + SharedOptions.UNCERTAINTY + ".");
      }
    } catch (IOException e) {
      throw ClusterException.unwritable(folder, e);
    }
    RunFolder.remove(folder);
    RunFolder.cache().ifPresent(cache -> RunFolder.remove(cache.resolve(job.key())));
    if (shared.endsWith(ClusterOptions.USUAL_FOLDER)) {
      // This fails, as it should, while the folder of another run is in it.
      shared.toFile().delete();
    }
    return result;
  }

  private static FileChannel openLock(Path folder) throws IOException {
    Files.createDirectories(folder);
    return FileChannel.open(
        folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Two runs with one folder would cancel each other's job and remove each other's results. */
  private static void claim(FileChannel lock, Path folder) {
    boolean free;
    try {
      free = lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      free = false;
    } catch (IOException e) {
      // Some cluster file systems are mounted without locks.
      free = true;
    }
    if (!free) {
      throw new ClusterException("The same analysis is already running on the cluster, in " + folder
          + ". Wait for it, or choose another " + ClusterOptions.FOLDER + ".");
    }
  }
}

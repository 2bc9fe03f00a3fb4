package org.resight.core.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.resight.core.Monitor;
import org.resight.inference.Workers;

/**
 * The work of one array task. It repeats the whole command, takes earlier stages from disk,
 * computes every replicate of its stage whose index is {@code task} modulo {@code tasks}, and ends
 * with {@link SliceFinished}.
 *
 * @param stage the number of its stage
 * @param tasks how many tasks share the stage
 * @param task which of them this is, from 0
 * @param folder the run's folder
 */
record Slice(int stage, int tasks, int task, Path folder) implements Replication {
  private static final Pattern TEXT =
      Pattern.compile("(?s)(\\d{1,9}):([1-9]\\d{0,8}):(\\d{1,9}):(.+)");

  /** Reads STAGE:TASKS:TASK:FOLDER. */
  static Optional<Slice> parse(String text) {
    Matcher parts = TEXT.matcher(text);
    return parts.matches()
        ? Optional.of(new Slice(
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            Path.of(parts.group(4))))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return stage + ":" + tasks + ":" + task + ":" + folder;
  }

  @Override
  public <T> T run(Job job, Workers threads, Monitor monitor, Function<Workers, T> work) {
    if (!folder.endsWith(job.key())) {
      throw new ClusterException(
          "This node sees other data, plugins or another version of Resight than the run that"
              + " submitted the job. Leave them unchanged until it ends.");
    }
    if (!Files.isDirectory(folder)) {
      throw new ClusterException(
          "This node cannot see " + folder + ". Choose a shared " + ClusterOptions.FOLDER + ".");
    }
    work.apply(new StagedWorkers(threads, this::complete));
    throw new ClusterException("The run has no stage " + stage + " on this node.");
  }

  private void complete(Stage current) {
    Journal journal = new Journal(folder, current, LocalReplication.SAVE_INTERVAL);
    journal.read();
    if (current.number() < stage) {
      // Nothing is missing unless this node's view of the folder lags behind.
      current.compute(current.missing(), (index, replicate) -> {});
      return;
    }
    current.compute(
        current.missing().filter(index -> index % tasks == task), (index, replicate) -> {
          try {
            journal.add(index, replicate);
          } catch (IOException e) {
            throw ClusterException.unwritable(folder, e);
          }
        });
    try {
      journal.save();
    } catch (IOException e) {
      throw ClusterException.unwritable(folder, e);
    }
    throw new SliceFinished();
  }
}

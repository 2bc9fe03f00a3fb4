package org.resight.core.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.resight.core.Monitor;
import org.resight.inference.Replicate;

/** Sees one stage through the cluster: submits its tasks, gathers their replicates, and resubmits what is lost. */
final class ArrayRun {
  private static final int LONGEST_WAIT_TICKS = 30;
  private static final int MOST_SILENT_LOOKS = 20;
  private static final long NAP_MILLISECONDS = 100;
  private static final int LOG_LINES = 6;

  private final ClusterReplication cluster;
  private final Job job;
  private final Path folder;
  private final Stage stage;
  private final Monitor monitor;
  private final Journal journal;
  private final String name;
  private final int tasks;
  private boolean stopped;

  ArrayRun(ClusterReplication cluster, Job job, Path folder, Stage stage, Monitor monitor) {
    this.cluster = cluster;
    this.job = job;
    this.folder = folder;
    this.stage = stage;
    this.monitor = monitor;
    journal = new Journal(folder, stage, Duration.ofDays(1));
    name = "resight-" + Job.digest(folder.toString()).substring(0, 12) + "-" + stage.number();
    tasks = Math.min(cluster.tasks(), stage.count());
  }

  void complete() {
    Thread onExit = new Thread(this::cancel, "resight-cancel-job");
    try {
      resume();
      boolean checked = !stage.known().isEmpty();
      boolean adopted = cluster.scheduler().state(name).isPresent();
      Runtime.getRuntime().addShutdownHook(onExit);
      try {
        if (adopted) {
          monitor.notice("Waiting for " + name + ", the job that an earlier run submitted.");
          await();
        }
        submitUntilComplete();
      } catch (IOException | RuntimeException e) {
        cancel();
        throw e;
      }
      if (!checked && !stage.passesSpotCheck()) {
        monitor.notice(
            "Warning: a replicate from the cluster differs from the same one computed here, so the result"
                + " is not that of a local run. Check that all nodes have the same Java and kind of processor.");
      }
    } catch (IOException e) {
      throw new ClusterException(e.getMessage() + "\n" + kept());
    } finally {
      forget(onExit);
    }
  }

  /** Takes up what earlier runs finished, on the cluster or on this machine alone. */
  private void resume() throws IOException {
    journal.read();
    Set<Integer> shared = Set.copyOf(stage.known().keySet());
    RunFolder.cache()
        .ifPresent(cache -> new Journal(cache.resolve(job.key()), stage, Duration.ZERO).read());
    if (!stage.resume(monitor)) {
      cluster.scheduler().cancel(name);
      await();
      stage.known().clear();
      journal.discard();
    }
    for (Map.Entry<Integer, Replicate> known : stage.known().entrySet()) {
      if (!shared.contains(known.getKey())) {
        journal.add(known.getKey(), known.getValue());
      }
    }
    journal.save();
  }

  private void submitUntilComplete() throws IOException {
    for (int attempt = 0; !isComplete(); attempt++) {
      List<Slice> slices = stage
          .missing()
          .map(index -> index % tasks)
          .distinct()
          .sorted()
          .mapToObj(task -> new Slice(stage.number(), tasks, task, folder))
          .toList();
      if (attempt > cluster.retries()) {
        throw new ClusterException(slices.size() + " of " + tasks + " tasks did not finish in "
            + attempt + (attempt == 1 ? " attempt. " : " attempts. ") + lastWords(slices) + "\n"
            + kept());
      }
      String id = submit(slices);
      monitor.notice(stage.name() + ": " + (attempt == 0 ? "submitted " : "resubmitted ")
          + slices.size() + " of " + tasks + " tasks as job " + id + ".");
      await();
    }
  }

  private synchronized String submit(List<Slice> slices) throws IOException {
    if (stopped) {
      throw new CancellationException("Cancelled.");
    }
    return cluster.scheduler().submit(new Scheduler.Array(name, job, slices));
  }

  /** Waits until the job has left the queue, asking less often as time passes, to spare the scheduler. */
  private void await() throws IOException {
    int silent = 0;
    for (int look = 0; ; look++) {
      pause(
          isComplete() && silent == 0
              ? 1
              : Math.min(LONGEST_WAIT_TICKS, 1 + look / 5 + 5 * silent));
      journal.read();
      try {
        Optional<String> state = cluster.scheduler().state(name);
        if (state.isEmpty()) {
          break;
        }
        silent = 0;
        monitor.progress(
            stage.name() + " (tasks: " + state.get() + ")", stage.known().size(), stage.count());
      } catch (IOException e) {
        if (isComplete()) {
          break;
        }
        if (++silent == MOST_SILENT_LOOKS) {
          throw e;
        }
      }
    }
    if (!isComplete()) {
      // A network file system may show the last writes late.
      pause(2);
      journal.read();
    }
  }

  private boolean isComplete() {
    return stage.known().size() == stage.count();
  }

  private void pause(int ticks) {
    try {
      for (long left = ticks * cluster.tick().toMillis(); left > 0; left -= NAP_MILLISECONDS) {
        monitor.checkCancelled();
        Thread.sleep(Math.min(left, NAP_MILLISECONDS));
      }
    } catch (InterruptedException e) {
      throw new CancellationException("Interrupted.");
    }
  }

  private synchronized void cancel() {
    stopped = true;
    try {
      cluster.scheduler().cancel(name);
    } catch (IOException e) {
      monitor.notice("The job " + name + " could not be cancelled, and may still be running: "
          + e.getMessage());
    }
  }

  private static boolean forget(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return false;
    }
  }

  private String kept() {
    return stage.known().size() + " of " + stage.count() + " replicates are kept in " + folder
        + ", and the same command resumes from them.";
  }

  /** Returns the end of the newest log of an unfinished task. */
  private String lastWords(List<Slice> unfinished) throws IOException {
    Optional<File> log = RunFolder.children(folder).stream()
        .filter(file -> unfinished.stream()
            .anyMatch(slice -> file.getName().endsWith("_" + slice.task() + ".log")))
        .max(Comparator.comparingLong(File::lastModified));
    if (log.isEmpty()) {
      return "They left no log, so the nodes may not see this folder. Choose a shared "
          + ClusterOptions.FOLDER + ".";
    }
    List<String> lines = new String(Files.readAllBytes(log.get().toPath()), StandardCharsets.UTF_8)
        .lines()
        .toList();
    return "If they ran out of time or memory, raise " + ClusterOptions.TIME + " or "
        + ClusterOptions.MEMORY + ". "
        + log.get().getName() + (lines.isEmpty() ? " is empty." : " ends:")
        + lines.stream()
            .skip(Math.max(0, lines.size() - LOG_LINES))
            .map(line -> "\n  " + line)
            .collect(Collectors.joining());
  }
}

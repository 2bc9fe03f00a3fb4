package org.resight.core.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.resight.api.SharedOptions;
import org.resight.core.ShellWords;
import org.resight.io.AtomicFile;

/**
 * Slurm, through sbatch, squeue and scancel.
 *
 * @param launcher the script that starts Resight, on every node
 * @param cpus the cores of each task
 * @param requests further arguments of sbatch, such as {@code --time=30}
 */
record Slurm(Path launcher, int cpus, List<String> requests) implements Scheduler {
  static final List<String> COMMANDS = List.of("sbatch", "squeue", "scancel");

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Override
  public String submit(Array array) throws IOException {
    Path folder = array.slices().get(0).folder();
    Path script = folder.resolve("task.sh");
    AtomicFile.write(script, script(array));
    List<String> command = new ArrayList<>(List.of(
        "sbatch",
        "--parsable",
        // A requeued task can be held for ever; one that is lost is resubmitted instead.
        "--no-requeue",
        "--job-name=" + array.name(),
        "--array=" + ranges(array.slices().stream().map(Slice::task).toList()),
        "--cpus-per-task=" + cpus,
        "--chdir=/",
        "--output=" + folder.toString().replace("%", "%%") + "/task-%A_%a.log"));
    command.addAll(requests);
    command.add(script.toString());
    return execute(command).strip().split(";")[0];
  }

  /** Returns the script. Slurm reads directives only above the first command, where there is no user's text. */
  String script(Array array) {
    Slice any = array.slices().get(0);
    List<String> words = new ArrayList<>(List.of(launcher.toString()));
    words.addAll(array.job().arguments());
    words.addAll(List.of(
        SharedOptions.THREADS.toString(), String.valueOf(cpus), ClusterOptions.TASK.toString()));
    return "#!/bin/sh\nset -eu\n"
        + ShellWords.join(List.of("cd", array.job().folder().toString())) + "\n"
        + "exec " + ShellWords.join(words) + " " + any.stage() + ":" + any.tasks()
        + ":\"$SLURM_ARRAY_TASK_ID\":"
        + ShellWords.join(List.of(any.folder().toString())) + "\n";
  }

  /** Returns ascending numbers as in "0-3,7". */
  static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= numbers.size(); i++) {
      if (i == numbers.size() || numbers.get(i) != numbers.get(i - 1) + 1) {
        ranges.add(numbers.get(start) + (i - 1 > start ? "-" + numbers.get(i - 1) : ""));
        start = i;
      }
    }
    return String.join(",", ranges);
  }

  @Override
  public Optional<String> state(String name) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    for (String line : queue(name, "%T|%r")) {
      String[] fields = line.split("\\|", 2);
      boolean explained =
          fields[0].equals("PENDING") && fields.length > 1 && !fields[1].equals("None");
      counts.merge(
          fields[0].toLowerCase(Locale.ROOT) + (explained ? " for " + fields[1] : ""),
          1,
          Integer::sum);
    }
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .reduce((some, more) -> some + ", " + more);
  }

  @Override
  public void cancel(String name) throws IOException {
    List<String> jobs = queue(name, "%F").stream().distinct().toList();
    if (!jobs.isEmpty()) {
      execute(Stream.concat(Stream.of("scancel"), jobs.stream()).toList());
    }
  }

  private static List<String> queue(String name, String format) throws IOException {
    return execute(List.of(
            "squeue",
            "--me",
            "--all",
            "--noheader",
            "--array",
            "--name=" + name,
            "--format=" + format))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Runs a command without a shell, and returns its output. */
  private static String execute(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // These change what squeue lists and what scancel does, and make sbatch block.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT"));
    Process process = builder.start();
    process.getOutputStream().close();
    Future<byte[]> output = drain(process.getInputStream());
    Future<byte[]> errors = drain(process.getErrorStream());
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException(
            command.get(0) + " did not answer in " + PATIENCE.toMinutes() + " minutes");
      }
      if (process.exitValue() != 0) {
        throw new IOException(command.get(0) + " failed: "
            + new String(errors.get(), StandardCharsets.UTF_8).strip());
      }
      return new String(output.get(), StandardCharsets.UTF_8);
    } catch (InterruptedException e) {
      throw new CancellationException("Interrupted.");
    } catch (ExecutionException e) {
      throw new IOException(command.get(0) + " could not be heard: " + e.getCause(), e);
    } finally {
      process.destroy();
    }
  }

  private static Future<byte[]> drain(InputStream stream) {
    FutureTask<byte[]> reading = new FutureTask<>(stream::readAllBytes);
    Thread reader = new Thread(reading, "resight-slurm");
    reader.setDaemon(true);
    reader.start();
    return reading;
  }
}

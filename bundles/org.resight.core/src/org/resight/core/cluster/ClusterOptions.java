package org.resight.core.cluster;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.data.InputException;

/** The options that send replicates to a cluster. They are no part of a result's provenance, since they cannot change it. */
public final class ClusterOptions {
  /** The batch systems. */
  enum Kind {
    SLURM
  }

  static final String USUAL_FOLDER = "resight-cluster";

  static final Option<Kind> CLUSTER = Option.choice(
      "cluster",
      "Spreads the replicates over a job array. The digits are those of a local run.",
      Kind.class);
  static final Option<String> PARTITION = matching(
      "cluster-partition",
      "The partition, if not the cluster's usual one.",
      "a partition's name",
      "[^\\s\\p{Cc}]+");
  static final Option<String> ACCOUNT = matching(
      "cluster-account",
      "The account to charge, if not your usual one.",
      "an account's name",
      "[^\\s\\p{Cc}]+");
  static final Option<String> TIME = matching(
      "cluster-time",
      "The time limit of each task, if not the partition's.",
      "minutes, H:MM:SS or DAYS-H:MM:SS",
      "(\\d+-)?\\d+(:\\d+){0,2}");
  static final Option<String> MEMORY = matching(
      "cluster-memory",
      "The memory of each task, if not the partition's usual amount.",
      "a size such as 800M or 4G",
      "\\d+[KMGTkmgt]");
  static final Option<Integer> TASKS = Option.integer(
          "cluster-tasks", "The number of tasks in the array.", 1, 10_000)
      .byDefault(20);
  static final Option<Integer> CPUS =
      Option.integer("cluster-cpus", "The cores of each task.", 1, 1024).byDefault(1);
  static final Option<Integer> RETRIES = Option.integer(
          "cluster-retries", "How often tasks that failed or were killed are resubmitted.", 0, 100)
      .byDefault(3);
  static final Option<String> FOLDER = Option.text(
          "cluster-folder", "A folder that all nodes see, for finished replicates and logs.")
      .byDefault(USUAL_FOLDER);
  static final Option<Slice> TASK = Option.parsed(
      "cluster-task",
      "Marks a task of the array; only the batch script gives it.",
      "STAGE:TASKS:TASK:FOLDER",
      Slice::parse,
      Slice::toString);

  /** Those to show in help. */
  public static final List<Option<?>> FOR_USERS =
      List.of(CLUSTER, PARTITION, ACCOUNT, TIME, MEMORY, TASKS, CPUS, RETRIES, FOLDER);

  private ClusterOptions() {}

  /** Returns a command's own options and these. */
  public static List<Option<?>> with(List<Option<?>> own) {
    List<Option<?>> all = new ArrayList<>(own);
    all.addAll(FOR_USERS);
    all.add(TASK);
    return all;
  }

  /**
   * Takes these options out of the texts, and returns what they ask for.
   *
   * @throws InputException if they are wrong, or this machine cannot submit jobs
   */
  public static Replication take(Map<String, String> texts) {
    if (texts.containsKey(TASK.name())) {
      return TASK.parse(texts.remove(TASK.name()));
    }
    if (!texts.containsKey(CLUSTER.name())) {
      refuse(texts, CLUSTER);
      return Replication.local();
    }
    Settings settings = Settings.EMPTY;
    for (Option<?> option : FOR_USERS) {
      if (texts.containsKey(option.name())) {
        settings = settings.withText(option, texts.remove(option.name()));
      }
    }
    List<String> requests = new ArrayList<>();
    settings.find(PARTITION).ifPresent(text -> requests.add("--partition=" + text));
    settings.find(ACCOUNT).ifPresent(text -> requests.add("--account=" + text));
    settings.find(TIME).ifPresent(text -> requests.add("--time=" + text));
    settings.find(MEMORY).ifPresent(text -> requests.add("--mem=" + text));
    Slurm.COMMANDS.forEach(ClusterOptions::requireCommand);
    Path launcher = Path.of(System.getProperty("resight.launcher", "resight"));
    return new ClusterReplication(
        new Slurm(launcher, settings.get(CPUS), requests),
        Path.of(settings.get(FOLDER)).toAbsolutePath(),
        settings.get(TASKS),
        settings.get(RETRIES),
        Duration.ofSeconds(1));
  }

  /** Refuses any of these options, as having no effect without another. */
  public static void refuse(Map<String, String> texts, Option<?> needed) {
    for (Option<?> option : FOR_USERS) {
      if (texts.containsKey(option.name())) {
        throw new InputException(
            option + " has no effect without " + needed + ". Add that, or leave it out.");
      }
    }
  }

  private static void requireCommand(String command) {
    if (Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .noneMatch(folder -> new File(folder, command).canExecute())) {
      throw new InputException(CLUSTER + " slurm needs the command " + command
          + ", which is not on the PATH. Run this on the cluster's login node, or leave out "
          + CLUSTER + ".");
    }
  }

  private static Option<String> matching(
      String name, String help, String expected, String pattern) {
    return Option.parsed(
        name,
        help,
        expected,
        text -> Optional.of(text).filter(given -> given.matches(pattern)),
        text -> text);
  }
}

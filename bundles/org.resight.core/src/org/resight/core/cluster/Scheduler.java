package org.resight.core.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What is needed of a batch system. A job is known by its name, so that a later process can find it again. */
interface Scheduler {
  /**
   * An array of tasks to run.
   *
   * @param name the job's name
   * @param job the command that each task repeats
   * @param slices the work of each task; they differ only in {@link Slice#task}
   */
  record Array(String name, Job job, List<Slice> slices) {}

  /** Submits an array, and returns what the user can look it up by. */
  String submit(Array array) throws IOException;

  /** Describes the tasks of this name that wait or run, as in "3 running", or returns nothing if there are none. */
  Optional<String> state(String name) throws IOException;

  /** Cancels every task of this name. */
  void cancel(String name) throws IOException;
}

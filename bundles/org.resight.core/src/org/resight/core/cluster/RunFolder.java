package org.resight.core.cluster;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The folders that hold the replicates of unfinished runs, one for each {@link Job#key}. */
final class RunFolder {
  private static final Duration KEPT = Duration.ofDays(90);

  private RunFolder() {}

  /** Returns where local runs keep theirs, if the launcher has named a cache. */
  static Optional<Path> cache() {
    return Optional.ofNullable(System.getProperty("resight.cache"))
        .map(cache -> Path.of(cache, "replicates"));
  }

  static List<File> children(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : List.of(files);
  }

  /** Removes a run's folder, as far as it can. */
  static void remove(Path folder) {
    children(folder).forEach(File::delete);
    folder.toFile().delete();
  }

  /** Removes the folders in the cache of runs that nobody came back to. */
  static void removeAbandoned(Path cache) {
    long limit = System.currentTimeMillis() - KEPT.toMillis();
    for (File run : children(cache)) {
      if (run.lastModified() < limit
          && children(run.toPath()).stream().allMatch(file -> file.lastModified() < limit)) {
        remove(run.toPath());
      }
    }
  }
}

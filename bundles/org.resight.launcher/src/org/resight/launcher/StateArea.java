package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * The folder in which Equinox keeps the resolved state of one exact set of jars. The first run
 * works in a folder of its own and publishes it by a rename when it ends, so that runs at the same
 * time, and runs that are killed, never leave a half-made state for others.
 */
final class StateArea {
  private static final Duration KEPT_UNUSED = Duration.ofDays(180);

  private final Path folder;
  private final Path published;

  private StateArea(Path folder, Path published) {
    this.folder = folder;
    this.published = published;
  }

  /** Opens the state of this name. Without a usable cache it is made anew for every run. */
  static StateArea open(Path cache, String name) throws IOException {
    Path published = cache.resolve(name);
    if (Files.isDirectory(published) && Files.isWritable(published)) {
      published.toFile().setLastModified(System.currentTimeMillis());
      return new StateArea(published, published);
    }
    cache.toFile().mkdirs();
    if (!Files.isWritable(cache)) {
      return new StateArea(Files.createTempDirectory("resight"), published);
    }
    removeUnused(cache);
    return new StateArea(Files.createTempDirectory(cache, "draft"), published);
  }

  Path folder() {
    return folder;
  }

  boolean isNew() {
    return !folder.equals(published);
  }

  /** Call after Equinox has stopped. A new state that is not published is removed. */
  void close(boolean complete) {
    if (isNew() && !(complete && folder.toFile().renameTo(published.toFile()))) {
      delete(folder.toFile());
    }
  }

  private static void removeUnused(Path cache) {
    long limit = System.currentTimeMillis() - KEPT_UNUSED.toMillis();
    for (File state : children(cache.toFile())) {
      if (state.lastModified() < limit) {
        delete(state);
      }
    }
  }

  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      for (File child : children(file)) {
        delete(child);
      }
    }
    file.delete();
  }

  private static File[] children(File folder) {
    File[] children = folder.listFiles();
    return children == null ? new File[0] : children;
  }
}

package org.resight.workbench.internal.session;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.core.study.Study;
import org.resight.core.study.StudyFile;
import org.resight.io.AtomicFile;

/**
 * The folder in which one running workbench keeps edited data and unsaved work. It is locked while
 * that workbench lives, so a folder that can be locked was left by one that was killed.
 */
public final class Scratch {
  private static final Duration GRACE = Duration.ofHours(1);

  private final Path folder;
  private @Nullable FileChannel lock;

  private Scratch(Path folder) {
    this.folder = folder;
  }

  /** Returns a folder that is made when it is first needed, so that a full disk cannot stop the start. */
  public static Scratch under(Path root) {
    return new Scratch(root.resolve(UUID.randomUUID().toString()));
  }

  /** Locks and returns the folders with unsaved work that no workbench holds, and removes those without. */
  public List<Scratch> abandoned() throws IOException {
    List<Scratch> found = new ArrayList<>();
    for (Path other : children(Objects.requireNonNull(folder.getParent()))) {
      Scratch scratch = new Scratch(other);
      if (!other.equals(folder) && Files.exists(other.resolve("lock")) && scratch.tryLock()) {
        if (Files.exists(scratch.studyFile())) {
          found.add(scratch);
        } else {
          scratch.discard();
        }
      }
    }
    return found;
  }

  /** Returns where the unsaved study is kept. */
  public Path studyFile() {
    return folder.resolve("unsaved" + StudyFile.EXTENSION);
  }

  /** Returns the file that the unsaved work belongs to, if it has one. */
  public Optional<SavedFile> source() throws IOException {
    Path note = folder.resolve("source.txt");
    String[] parts = Files.exists(note) ? Files.readString(note).split("\n", 2) : new String[0];
    return parts.length == 2
        ? Optional.of(new SavedFile(Path.of(parts[1]), parts[0]))
        : Optional.empty();
  }

  /** Keeps a study for recovery. */
  public synchronized void keep(Study study, Optional<SavedFile> source) throws IOException {
    claim();
    String note = source.map(file -> file.hash() + "\n" + file.path()).orElse("");
    AtomicFile.write(folder.resolve("source.txt"), note);
    StudyFile.write(study, studyFile());
  }

  synchronized void forget() throws IOException {
    Files.deleteIfExists(studyFile());
  }

  synchronized Path newDataFile(String name) throws IOException {
    claim();
    return Files.createTempDirectory(folder, "data")
        .resolve(String.valueOf(Path.of(name).getFileName()));
  }

  boolean holds(Path file) {
    return file.startsWith(folder.toAbsolutePath().normalize());
  }

  /** Removes edited data that the study has long since replaced. */
  synchronized void prune(Study study) throws IOException {
    Instant limit = Instant.now().minus(GRACE);
    for (Path child : children(folder)) {
      if (Files.isDirectory(child)
          && Files.getLastModifiedTime(child).toInstant().isBefore(limit)
          && study.dataSets().stream()
              .noneMatch(
                  dataSet -> dataSet.file().startsWith(child.toAbsolutePath().normalize()))) {
        delete(child);
      }
    }
  }

  /** Unlocks the folder, leaving its work for another time. */
  public synchronized void release() throws IOException {
    FileChannel held = lock;
    lock = null;
    if (held != null) {
      held.close();
    }
  }

  /** Removes the folder with all that is in it. */
  public synchronized void discard() throws IOException {
    forget();
    release();
    delete(folder);
  }

  private void claim() throws IOException {
    if (lock == null) {
      Files.createDirectories(folder);
      tryLock();
    }
  }

  private boolean tryLock() throws IOException {
    FileChannel channel = FileChannel.open(
        folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock = channel;
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException | IOException e) {
      // Some network drives have no locks. Work is still kept there, but never taken for abandoned.
      locked = false;
    }
    if (!locked) {
      release();
    }
    return locked;
  }

  private static void delete(Path path) throws IOException {
    if (!Files.isSymbolicLink(path)) {
      for (Path child : children(path)) {
        delete(child);
      }
    }
    Files.deleteIfExists(path);
  }

  private static List<Path> children(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(path)) {
      return children.sorted().toList();
    }
  }
}

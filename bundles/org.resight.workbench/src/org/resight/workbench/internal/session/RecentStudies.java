package org.resight.workbench.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.resight.io.AtomicFile;

/** The studies last opened or saved. The list is a file, which several workbenches can share. */
public final class RecentStudies {
  private static final int MOST = 8;

  private RecentStudies() {}

  /** Returns them, latest first. */
  public static List<Path> list() {
    try {
      return Files.readAllLines(file()).stream().limit(MOST).map(Path::of).toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  static void add(Path study) {
    String text = Stream.concat(Stream.of(study.toAbsolutePath().normalize()), list().stream())
        .distinct()
        .limit(MOST)
        .map(Path::toString)
        .collect(Collectors.joining("\n"));
    try {
      AtomicFile.write(file(), text);
    } catch (IOException e) {
      ILog.of(RecentStudies.class).warn("The list of recent studies could not be written", e);
    }
  }

  private static Path file() {
    return Session.workspace().resolve("recent.txt");
  }
}

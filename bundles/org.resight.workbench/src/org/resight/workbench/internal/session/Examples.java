package org.resight.workbench.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.resight.core.study.Study;
import org.resight.core.study.StudyFile;
import org.resight.data.InputException;
import org.resight.workbench.internal.Plugins;

/** The studies in the installation's examples folder whose estimators are installed. */
public final class Examples {
  private Examples() {}

  /** Returns them in the order of their folders. */
  public static List<Study> installed() {
    List<Study> studies = new ArrayList<>();
    if (!Files.isDirectory(folder())) {
      return studies;
    }
    try (Stream<Path> files = Files.walk(folder(), 2, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      files
          .filter(file -> file.toString().endsWith(StudyFile.EXTENSION))
          .sorted()
          .forEach(file -> read(file).filter(Examples::canRun).ifPresent(studies::add));
    } catch (IOException | UncheckedIOException e) {
      ILog.of(Examples.class).warn("The examples could not be listed", e);
    }
    return studies;
  }

  static boolean holds(Path file) {
    return file.startsWith(folder());
  }

  private static Optional<Study> read(Path file) {
    try {
      return Optional.of(StudyFile.read(file));
    } catch (IOException | InputException e) {
      ILog.of(Examples.class).warn("The example " + file + " could not be read", e);
      return Optional.empty();
    }
  }

  private static boolean canRun(Study study) {
    return !study.analyses().isEmpty()
        && study.analyses().stream()
            .allMatch(analysis -> Plugins.REGISTRY.find(analysis.estimator()).isPresent());
  }

  private static Path folder() {
    return Path.of(System.getProperty("resight.home", "."), "examples")
        .toAbsolutePath()
        .normalize();
  }
}

package org.resight.workbench.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import org.resight.core.study.Basis;

/**
 * A study's file as it was when last read or written.
 *
 * @param path where it is
 * @param hash the hash of its bytes
 */
public record SavedFile(Path path, String hash) {
  static SavedFile at(Path path) {
    return new SavedFile(path.toAbsolutePath().normalize(), Basis.hash(path));
  }

  /** Tells whether something else, such as a second workbench, has written it since. */
  public boolean hasChanged() {
    return Files.exists(path) && !Basis.hash(path).equals(hash);
  }
}

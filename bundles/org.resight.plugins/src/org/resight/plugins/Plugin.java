package org.resight.plugins;

import java.nio.file.Path;

/**
 * A jar in the user's plugin folder or in dropins.
 *
 * @param name its symbolic name, or its file's name if that cannot be read
 * @param version its version, or empty
 * @param file the jar
 * @param state whether it is in use
 * @param problem why it is not loaded, or empty
 */
public record Plugin(String name, String version, Path file, State state, String problem) {
  /** Whether a plugin is in use. */
  public enum State {
    /** It is in use. */
    LOADED,
    /** It was added after this start. */
    NEW,
    /** It cannot be used. */
    FAILED
  }
}

package org.resight.core.study;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.resight.data.InputException;
import org.resight.io.AtomicFile;

/** Reads and writes the file of a study. */
public final class StudyFile {
  /** How the name of a study's file ends. */
  public static final String EXTENSION = ".resight";

  static final String FORMAT_KEY = "resightStudy";
  static final int FORMAT = 1;
  static final int LARGEST = 128 << 20;

  private static final String LIMIT = (LARGEST >> 20) + " MB";

  private StudyFile() {}

  /**
   * Reads a study. Its data files need not be there.
   *
   * @throws InputException if it is not a study, is too large, or is of a newer format
   */
  public static Study read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          file + " is not a file. The name of a study ends in " + EXTENSION + ".");
    }
    if (Files.size(file) > LARGEST) {
      throw new InputException(
          file.getFileName() + " is larger than " + LIMIT + ", the limit for a study.");
    }
    try {
      String text = Files.readString(file);
      return StudyReader.read(text.startsWith("\uFEFF") ? text.substring(1) : text, file);
    } catch (CharacterCodingException e) {
      throw new InputException(
          file.getFileName() + " is damaged or is not a Resight study: it is not UTF-8 text.");
    }
  }

  /**
   * Writes a study in one step: whatever happens, the file is wholly the old one or the new one.
   * The data files stay where they are; {@link StudyData#gather} brings them together.
   *
   * @throws InputException if it would be too large to open again
   */
  public static void write(Study study, Path file) throws IOException {
    byte[] bytes = bytes(study, folder(file));
    AtomicFile.write(file, out -> out.write(bytes));
  }

  /** Tells whether a file's name is that of a study. */
  public static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** Returns the name of a study's file without its ending. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return isStudy(file) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  static byte[] bytes(Study study, Path folder) throws IOException {
    byte[] bytes = StudyWriter.write(study, folder).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > LARGEST
        || Math.max(study.analyses().size(), study.dataSets().size()) > Members.MOST) {
      throw new InputException("A study can hold " + LIMIT + " and " + Members.MOST
          + " analyses. Export the largest results, delete their analyses, and save again.");
    }
    return bytes;
  }

  static Path folder(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }
}

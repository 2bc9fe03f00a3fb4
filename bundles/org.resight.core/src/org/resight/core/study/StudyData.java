package org.resight.core.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.resight.io.AtomicFile;

/** Keeps a study and its data together, so that they can move between computers. */
public final class StudyData {
  private static final String FOLDER_ENDING = "-data";

  private StudyData() {}

  /** Returns the folder of a study's own copies of its data. */
  public static Path folder(Path studyFile) {
    return StudyFile.folder(studyFile).resolve(StudyFile.stem(studyFile) + FOLDER_ENDING);
  }

  /**
   * Copies the data into the folder NAME-data beside a study's file, and returns the study that
   * refers to the copies. No file is overwritten. Files that are missing, or already lie beside the
   * study or in that folder, stay as they are.
   *
   * @param isOriginal tells the user's own files, which a copy remembers, from temporary ones
   */
  public static Study gather(Study study, Path studyFile, Predicate<Path> isOriginal)
      throws IOException {
    Path folder = StudyFile.folder(studyFile);
    Path dataFolder = folder(studyFile);
    Study gathered = study;
    for (DataSet dataSet : study.dataSets()) {
      Path file = dataSet.file();
      if (!folder.equals(file.getParent())
          && !file.startsWith(dataFolder)
          && Files.isRegularFile(file)) {
        Optional<Path> origin = dataSet.origin().or(() -> Optional.of(file).filter(isOriginal));
        gathered = gathered.with(dataSet.withCopy(copy(file, dataFolder), origin));
      }
    }
    return gathered;
  }

  /**
   * Writes a study and all its data as one zip file, which unpacks into one folder.
   *
   * @param name the name of that folder and of the study in it
   */
  public static void pack(Study study, String name, Path zip) throws IOException {
    Path folder = StudyFile.folder(zip);
    Map<Path, String> entries = new LinkedHashMap<>();
    Study packed = study;
    for (DataSet dataSet : study.dataSets()) {
      if (!Files.isRegularFile(dataSet.file())) {
        throw new NoSuchFileException(dataSet.file().toString());
      }
      for (int n = 1; !entries.containsKey(dataSet.file()); n++) {
        String entry = name + FOLDER_ENDING + "/" + numbered(dataSet.file(), n);
        if (entries.values().stream().noneMatch(entry::equalsIgnoreCase)) {
          entries.put(dataSet.file(), entry);
        }
      }
      packed = packed.with(dataSet.withFile(folder.resolve(entries.get(dataSet.file()))));
    }
    byte[] text = StudyFile.bytes(packed, folder);
    AtomicFile.write(zip, stream -> {
      ZipOutputStream out = new ZipOutputStream(stream);
      out.putNextEntry(new ZipEntry(name + "/" + name + StudyFile.EXTENSION));
      out.write(text);
      for (Map.Entry<Path, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(name + "/" + entry.getValue()));
        Files.copy(entry.getKey(), out);
      }
      out.finish();
    });
  }

  private static Path copy(Path file, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (int n = 1; ; n++) {
      Path copy = folder.resolve(numbered(file, n));
      if (!Files.exists(copy)) {
        AtomicFile.write(copy, out -> Files.copy(file, out));
        return copy;
      }
      if (Files.isRegularFile(copy) && Files.mismatch(file, copy) < 0) {
        return copy;
      }
    }
  }

  /** The number goes before the endings, which choose the reader. */
  private static String numbered(Path file, int n) {
    String name = String.valueOf(file.getFileName());
    return n == 1 ? name : name.replaceFirst("(\\.\\w+(?i:\\.gz)?)?$", "-" + n + "$0");
  }
}

package org.resight.workbench.data.internal.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.resight.api.ReadingOptions;
import org.resight.core.study.DataSet;
import org.resight.core.study.Study;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.data.internal.sheet.Layouts;
import org.resight.workbench.data.internal.sheet.Sheet;

/** Puts an edited sheet into the study as a new CSV file. The user's own file is only ever read. */
final class Store {
  private static final int FILES_KEPT = 3;

  private final Sheet first;
  private final Deque<Path> written = new ArrayDeque<>();
  private DataSet original;
  private long originalStamp;
  private DataSet current;
  private long currentStamp;
  private Sheet stored;

  /** Starts from a data set and the sheet that was read from it. */
  Store(DataSet dataSet, Sheet sheet) {
    first = sheet;
    stored = sheet;
    original = dataSet;
    current = dataSet;
    currentStamp = stamp(dataSet);
    originalStamp = currentStamp;
  }

  private static long stamp(DataSet dataSet) {
    return dataSet.file().toFile().lastModified();
  }

  static boolean isReadAlike(DataSet one, DataSet other) {
    return OpenStudy.get().sameData(one.file(), other.file())
        && skipping(one, false).reading().equals(skipping(other, false).reading())
        && one.kind().equals(other.kind())
        && one.layout().equals(other.layout());
  }

  static boolean skips(DataSet dataSet) {
    return Boolean.parseBoolean(dataSet.reading().get(ReadingOptions.SKIP_BAD_ROWS.name()));
  }

  /** Returns a data set whose bad rows are, or are not, left out of analyses. */
  static DataSet skipping(DataSet dataSet, boolean skip) {
    Map<String, String> reading = new LinkedHashMap<>(dataSet.reading());
    reading.put(ReadingOptions.SKIP_BAD_ROWS.name(), Boolean.toString(skip));
    reading.remove(ReadingOptions.SKIP_BAD_ROWS.name(), "false");
    return dataSet.withReading(reading);
  }

  /** Tells whether a data set still has the stored cells, following it if saving has moved its file. */
  boolean follows(DataSet now) {
    if (!isReadAlike(current, now)
        || now.file().equals(current.file()) && stamp(now) != currentStamp) {
      return false;
    }
    remember(now, stored);
    return true;
  }

  private void remember(DataSet dataSet, Sheet sheet) {
    current = dataSet;
    currentStamp = stamp(dataSet);
    stored = sheet;
    if (sheet == first) {
      original = dataSet;
      originalStamp = currentStamp;
    }
  }

  boolean holds(Sheet sheet) {
    return sheet == stored;
  }

  boolean isEdited() {
    return stored != first;
  }

  /** Returns the writing of a sheet, for any thread. With every edit undone, the first file serves again. */
  Function<Runnable, DataSet> writing(Sheet sheet) {
    DataSet from = sheet == first && stamp(original) == originalStamp ? original : current;
    if (sheet == first && from == original) {
      return checkCancelled -> from;
    }
    return checkCancelled -> {
      Map<String, String> reading = new LinkedHashMap<>(from.reading());
      Layouts.ABOUT_FORMAT.forEach(option -> reading.remove(option.name()));
      try {

        Path file = OpenStudy.get().newDataFile(from.id() + "-edited.csv");
        sheet.writeCsv(file, checkCancelled);
        return from.withFile(file).withReading(reading);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Points the study at what was written. */
  void publish(Sheet sheet, DataSet saved) {
    // The user's choice about bad rows outlasts an undo.
    Map<String, String> reading = skipping(saved, skips(current)).reading();
    remember(saved, sheet);
    OpenStudy.get()
        .update(study -> study.withDataSet(
            saved.id(), now -> now.withCopy(saved.file(), saved.origin()).withReading(reading)));
    if (sheet != first) {
      written.add(saved.file());
    }
    prune();
  }

  /** A million rows would soon fill the disk. The last few files stay, for runs and for recovery. */
  private void prune() {
    Study study = OpenStudy.get().study();
    while (written.size() > FILES_KEPT
        && study.analyses().stream()
            .noneMatch(analysis -> OpenStudy.get().isRunning(analysis.id()))) {
      Path old = written.remove();
      if (study.dataSets().stream().noneMatch(dataSet -> dataSet.file().equals(old))) {
        old.toFile().delete();
      }
    }
  }
}

package org.resight.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Widget;
import org.resight.core.study.Study;
import org.resight.workbench.internal.session.Session;

/**
 * The study in the window. There always is one, at first empty. It alone is saved and recovered:
 * editors put their changes into it. Call all but {@link #study} and {@link #newDataFile} on the UI thread.
 */
public interface OpenStudy {
  /** Returns the only instance. */
  static OpenStudy get() {
    return Session.get();
  }

  /** Returns the study as it now stands. */
  Study study();

  /** Changes the study and tells the listeners. */
  void update(UnaryOperator<Study> change);

  /** Calls a listener after each change to the study, its files or its runs, until the owner is disposed. */
  void listen(Widget owner, Runnable listener);

  /** Returns a new path for edited data, in a folder that exists. Saving copies it beside the study. */
  Path newDataFile(String fileName) throws IOException;

  /** Tells whether two paths are equal, or saving has copied the first to the second. */
  boolean sameData(Path before, Path after);

  /** Tells whether an analysis has a result from other data or options than it now has. */
  boolean isStale(String analysisId);

  /** Tells whether an analysis is running or waiting its turn. */
  boolean isRunning(String analysisId);

  /**
   * Saves the study with its data, asking nothing.
   *
   * @throws IOException if it cannot; the file and the open study are then as they were
   */
  void saveAs(Path file) throws IOException;

  /**
   * Opens a study in place of this one, asking nothing.
   *
   * @throws org.resight.data.InputException if the file is not a study that this version reads
   */
  void open(Path file) throws IOException;
}

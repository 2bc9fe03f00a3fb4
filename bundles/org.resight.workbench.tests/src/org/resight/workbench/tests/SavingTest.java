package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.study.Study;
import org.resight.core.study.StudyFile;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.RecoveryPrompt;
import org.resight.workbench.internal.session.RecentStudies;
import org.resight.workbench.internal.session.Session;

@NonNullByDefault({})
class SavingTest {
  private final Session session = Session.get();
  private Path folder;
  private Path data;
  private Path file;

  @BeforeEach
  void open(@TempDir Path temporary) throws IOException {
    folder = temporary;
    data = Counter.openStudy(folder);
    file = folder.resolve("trip/s.resight");
  }

  @Test
  void savedStudyNoticesThatTheOriginalHasChanged() throws IOException {
    Ui.run("count");
    session.saveAs(file);
    assertFalse(session.isDirty());
    assertEquals(file, RecentStudies.list().get(0));
    assertTrue(session.sameData(data, session.study().dataSets().get(0).file()));
    Files.writeString(data, "D,M\n", StandardOpenOption.APPEND);
    Ui.await(() -> Ui.texts().contains("has changed since the study took its copy"));
    Ui.press("Use the New Version");
    assertTrue(session.isStale("count"));
    Ui.run("count");
    assertEquals(4, Counter.count("count"));
  }

  @Test
  void failedSaveGivesMessageAndLosesNothing() throws IOException {
    session.saveAs(file);
    Ui.enter("scale", "7");
    Files.move(file.getParent(), folder.resolve("unplugged"));
    Files.createFile(file.getParent());
    String message = Ui.answering("OK", () -> assertFalse(FileActions.save()));
    assertTrue(message.contains("could not be saved"), message);
    assertTrue(session.isDirty());
    assertEquals("7", session.study().analyses().get(0).options().get("scale"));
    assertTrue(
        Errors.explain(new IOException("No space left on device")).startsWith("The disk is full."));
  }

  @Test
  void saveAsksBeforeOverwritingAnotherWindowsWork() throws IOException {
    session.saveAs(file);
    Study theirs = session.study().withAnalysis("count", analysis -> analysis.withName("Theirs"));
    StudyFile.write(theirs, file);
    Ui.enter("scale", "7");
    Ui.answering("Cancel", () -> assertFalse(FileActions.save()));
    assertEquals(theirs, StudyFile.read(file));
  }

  @Test
  void unsavedChangesAreNotDroppedUnasked() {
    Study before = session.study();
    Ui.answering("Cancel", FileActions::newStudy);
    assertEquals(before, session.study());
    Ui.answering("Don’t Save", FileActions::newStudy);
    assertEquals(Study.EMPTY, session.study());
  }

  @Test
  void unsavedWorkIsRecoveredWithItsEditedData() throws IOException {
    session.saveAs(file);
    Path edited = Files.writeString(session.newDataFile("animals.csv"), "id\nA\n");
    session.update(study -> study.withDataSet("animals", dataSet -> dataSet.withFile(edited)));
    Ui.run("count");
    Path kept = session.scratch().studyFile();
    Ui.await(() -> holds(kept, session.study()));

    // What a kill leaves: the same files, with no lock on them.
    Path left = kept.getParent().resolveSibling("killed");
    try (Stream<Path> files = Files.walk(kept.getParent())) {
      for (Path each : files.toList()) {
        Files.copy(each, left.resolve(kept.getParent().relativize(each)));
      }
    }
    session.openUntitled(Study.EMPTY);
    Ui.answering("Recover", () -> assertTrue(RecoveryPrompt.offer()));

    assertEquals(1, Counter.count("count"));
    assertFalse(session.isStale("count"));
    assertTrue(session.isDirty());
    assertTrue(FileActions.save());
    assertEquals(
        "id\nA\n", Files.readString(StudyFile.read(file).dataSets().get(0).file()));
    Ui.await(() -> !Files.exists(left.resolve(kept.getFileName())));
  }

  @Test
  void studyWithMissingPluginOpensAndKeepsThatPart() throws IOException {
    Ui.run("count");
    session.saveAs(file);
    Files.writeString(file, Files.readString(file).replace(Counter.NAME, "absent"));
    Study before = StudyFile.read(file);
    FileActions.open(file);
    assertEquals(3, Counter.count("count"));
    Editors.openAnalysis("count");
    Ui.assertShows("whose plugin is not installed");
    session.update(study -> study.withDataSet("animals", dataSet -> dataSet.withName("Renamed")));
    assertTrue(FileActions.save());
    assertEquals(before.analyses(), StudyFile.read(file).analyses());
  }

  @Test
  void newerFormatIsRefusedAndTheOpenStudyStays() throws IOException {
    session.saveAs(file);
    Path newer = Files.writeString(folder.resolve("newer.resight"), "{\"resightStudy\": 2}");
    String message = Ui.answering("OK", () -> FileActions.open(newer));
    assertTrue(message.contains("saved by a newer Resight"), message);
    assertEquals(file, session.file().orElseThrow().path());
  }

  private static boolean holds(Path kept, Study study) {
    try {
      return StudyFile.read(kept).equals(study);
    } catch (IOException e) {
      return false;
    }
  }
}

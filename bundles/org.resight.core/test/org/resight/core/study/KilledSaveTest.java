package org.resight.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
  private static final int ROWS = 20_000;
  private static final int KILLS = 4;

  @TempDir
  Path folder;

  /** Saves a study again and again, with new data each time, until it is killed. */
  static final class Saver {
    private Saver() {}

    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      Path data = Files.createDirectories(file.resolveSibling("edits")).resolve("w.csv");
      Study study = Studies.withResult(Studies.of(data), ROWS);
      for (int save = 0; save < 500; save++) {
        Files.writeString(data, "save " + save + "\n".repeat(100_000));
        String name = "save " + save;
        StudyFile.write(
            StudyData.gather(
                study.withAnalysis("count", each -> each.withName(name)), file, any -> false),
            file);
        System.out.println("saved");
      }
    }
  }

  @Test
  void killDuringSaveLeavesWholeStudyWithItsData() throws IOException, InterruptedException {
    for (int kill = 0; kill < KILLS; kill++) {
      Path file = Files.createDirectory(folder.resolve("kill" + kill)).resolve("s.resight");
      Process saver = new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              Saver.class.getName(),
              file.toString())
          .redirectErrorStream(true)
          .start();
      try {
        assertEquals("saved", saver.inputReader().readLine());
        // In turn, while the study's text is being written and while its data are.
        awaitDraft(saver, kill % 2 == 0 ? file.getParent() : StudyData.folder(file));
      } finally {
        saver.destroyForcibly().waitFor();
      }
      Study study = StudyFile.read(file);
      StudyAnalysis analysis = study.analyses().get(0);
      assertEquals(
          Optional.of(Studies.report(ROWS)), analysis.result().orElseThrow().report());
      assertEquals(
          analysis.name() + "\n".repeat(100_000),
          Files.readString(study.dataSets().get(0).file()));
    }
  }

  private static void awaitDraft(Process saver, Path place) {
    while (Stream.of(place.toFile().list()).noneMatch(name -> name.endsWith(".tmp"))) {
      assertTrue(saver.isAlive(), "No save was seen under way");
    }
  }
}

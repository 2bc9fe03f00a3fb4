package org.resight.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyDataTest {
  @TempDir
  Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void studyMovesWithItsFolderAndStaysFresh() throws IOException {
    Path original = write("field/whales.csv", "id,day\nA,1\n");
    Path file = folder.resolve("here/trip.resight");
    Study saved = StudyData.gather(Studies.withResult(Studies.of(original), 1), file, data -> true);
    StudyFile.write(saved, file);
    assertEquals(Optional.of(original), saved.dataSets().get(0).origin());
    Files.delete(original);
    Files.move(folder.resolve("here"), folder.resolve("là bas"));

    Study moved = StudyFile.read(folder.resolve("là bas/trip.resight"));
    assertEquals("id,day\nA,1\n", Files.readString(moved.dataSets().get(0).file()));
    assertFalse(Studies.isStale(moved));
  }

  @Test
  void gatheringOverwritesNothingAndCopiesOnce() throws IOException {
    Path earlier = write("trip-data/w.csv.gz", "earlier");
    Study study = Studies.of(write("a/w.csv.gz", "one"))
        .with(DataSet.of("b", "B", write("b/w.csv.gz", "two"), ""))
        .with(DataSet.of("c", "C", write("c/w.csv.gz", "one"), ""))
        .with(DataSet.of("beside", "D", write("beside.csv", "three"), ""))
        .with(DataSet.of("missing", "E", folder.resolve("gone/x.csv"), ""));
    Study gathered = StudyData.gather(study, folder.resolve("trip.resight"), data -> false);
    assertEquals(
        Stream.of(
                "trip-data/w-2.csv.gz",
                "trip-data/w-3.csv.gz",
                "trip-data/w-2.csv.gz",
                "beside.csv",
                "gone/x.csv")
            .map(folder::resolve)
            .toList(),
        gathered.dataSets().stream().map(DataSet::file).toList());
    assertEquals("earlier", Files.readString(earlier));
    assertEquals(
        gathered, StudyData.gather(gathered, folder.resolve("trip.resight"), data -> true));
  }

  @Test
  void packedStudyOpensWhereItIsUnpacked() throws IOException {
    Study study = Studies.withResult(Studies.of(write("a/w.csv", "one")), 1)
        .with(DataSet.of("b", "B", write("b/W.csv", "two"), ""));
    StudyData.pack(study, "trip", folder.resolve("trip.zip"));
    try (ZipFile zip = new ZipFile(folder.resolve("trip.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        write(
            "far/" + entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    Study far = StudyFile.read(folder.resolve("far/trip/trip.resight"));
    assertEquals(
        folder.resolve("far/trip/trip-data/W-2.csv"), far.dataSets().get(1).file());
    assertEquals("two", Files.readString(far.dataSets().get(1).file()));
    assertFalse(Studies.isStale(far));
  }

  @Test
  void resultIsStaleExactlyWhenItsDataOrOptionsChange() throws IOException {
    Study study = Studies.withResult(Studies.of(write("w.csv", "one")), 1);
    assertFalse(Studies.isStale(study
        .withAnalysis(
            "count",
            each -> each.withName("N")
                .withOption("threads", "1")
                .withDiagram(Map.of("A", new Position(1, 2))))
        .withDataSet("whales", each -> each.withName("W").withFilter(List.of("sex=F")))));
    assertTrue(Studies.isStale(study.withAnalysis("count", each -> each.withOption("lag", "3"))));
    assertTrue(
        Studies.isStale(study.withAnalysis("count", each -> each.withOption("subset", "sex=F"))));
    assertTrue(Studies.isStale(
        study.withDataSet("whales", each -> each.withReading(Map.of("date-order", "dmy")))));
    assertTrue(Studies.isStale(
        study.withDataSet("whales", each -> each.withUnits(Map.of("distance-unit", "m")))));
    assertTrue(Studies.isStale(study.without("whales")));
    write("w.csv", "two");
    assertTrue(Studies.isStale(study));
    write("w.csv", "one");
    assertFalse(Studies.isStale(study));
  }
}

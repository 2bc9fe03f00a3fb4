package org.resight.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.data.InputException;

class StudyFileTest {
  private static final String HEAD = "{\"resightStudy\": 1, ";

  @TempDir
  Path folder;

  private Path file() {
    return folder.resolve("s.resight");
  }

  private Study read(String text) throws IOException {
    return StudyFile.read(Files.writeString(file(), text));
  }

  private void assertRefused(String text, String reason) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("s.resight") && message.contains(reason), message);
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    Random random = new Random(1);
    String[] pieces = {"a", "é", "\"", "\\", "\n", "<b>", "=1+1", "🐋", "{", " ", "\u0000", "null"};
    Supplier<String> text = () -> random
        .ints(6, 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining("", "x", ""));
    for (int trial = 0; trial < 40; trial++) {
      Study study = Studies.withResult(Studies.of(folder.resolve("sub folder/whales.csv")), 3)
          .withDataSet(
              "whales",
              data -> data.withName(text.get())
                  .withLayout(text.get())
                  .withReading(Map.of("column", text.get()))
                  .withUnits(Map.of(text.get(), "km"))
                  .withFilter(List.of(text.get(), text.get()))
                  .withCopy(data.file(), Optional.of(folder.resolveSibling("w.csv"))))
          .withAnalysis(
              "count",
              analysis -> analysis
                  .withName(text.get())
                  .withOption(text.get(), text.get())
                  .withDiagram(
                      Map.of(text.get(), new Position(random.nextInt(), random.nextInt()))));
      StudyFile.write(study, file());
      Study back = StudyFile.read(file());
      assertEquals(study, back);
      assertEquals(
          Optional.of(Studies.report(3)),
          back.analyses().get(0).result().orElseThrow().report());
    }
  }

  @Test
  void whatIsNotUnderstoodIsKept() throws IOException {
    Study study = read(HEAD + """
        "lab": {"rate": 1.50, "big": 1e999, "none": null},
        "dataSets": [{"id": "d", "file": "d.xyz", "kind": "acoustic", "hydrophone": [1, 2]}],
        "analyses": [{"id": "a", "estimator": "absent", "options": {"k": 3}, "colour": "red",
                      "result": {"basis": "b", "report": {"format": 99}, "signed": true}}]}""");
    assertTrue(study.analyses().get(0).result().orElseThrow().report().isEmpty());
    StudyFile.write(study.withAnalysis("a", analysis -> analysis.withName("Renamed")), file());
    String saved = Files.readString(file()).replaceAll("\\s", "");
    for (String part : List.of(
        "\"lab\":{\"rate\":1.50,\"big\":1e999,\"none\":null}",
        "\"hydrophone\":[1,2]",
        "\"colour\":\"red\"",
        "\"k\":\"3\"",
        "\"report\":{\"format\":99},\"signed\":true",
        "Renamed")) {
      assertTrue(saved.contains(part), part + " is not in " + saved);
    }
  }

  @Test
  void newerFormatIsRefusedWhateverItHolds() {
    assertRefused("{\"analyses\": 7, \"resightStudy\": 2}", "newer Resight");
  }

  @Test
  void faultsAreNamed() {
    assertRefused("", "JSON object");
    assertRefused("id,date\nA,1", "line 1");
    assertRefused("{\"format\": 1}", "no format number");
    assertRefused(HEAD + "\"analyses\": [{\"id\": \"a\"}]}", "analysis 1 needs 'estimator'");
    assertRefused(
        HEAD + "\"analyses\": [{\"id\": \"../a\", \"estimator\": \"e\"}]}",
        "letters, digits and hyphens");
    assertRefused(
        HEAD
            + "\"dataSets\": [{\"id\": \"a\", \"file\": \"f\"}, {\"id\": \"A\", \"file\": \"g\"}]}",
        "repeats the id");
    assertRefused(HEAD + "\"title\": \"a\", \"title\": \"b\"}", "twice");
  }

  @Test
  void limitsGiveRefusals() throws IOException {
    assertRefused(HEAD + "\"x\": " + "[".repeat(100_000), "nested more than 64");
    assertRefused(HEAD + "\"analyses\": [" + "{},".repeat(10_001) + "{}]}", "more than 10000");
    try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(file().toFile(), "rw")) {
      sparse.setLength(StudyFile.LARGEST + 1L);
    }
    assertTrue(assertThrows(InputException.class, () -> StudyFile.read(file()))
        .getMessage()
        .contains("128 MB"));
  }

  @Test
  void damagedTextIsRefusedOrSurvivesAnotherSave() throws IOException {
    byte[] whole =
        StudyFile.bytes(Studies.withResult(Studies.of(folder.resolve("w.csv")), 2), folder);
    Random random = new Random(2);
    String marks = "{}[]\",:0-a\\ ";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(new String(whole, StandardCharsets.UTF_8));
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(12),
          String.valueOf(marks.charAt(random.nextInt(marks.length()))));
      Study study;
      try {
        study = StudyReader.read(text.toString(), file());
      } catch (InputException e) {
        refused++;
        continue;
      }
      study.analyses().forEach(analysis -> analysis.result().ifPresent(StoredResult::report));
      assertEquals(study, StudyReader.read(StudyWriter.write(study, folder), file()));
    }
    assertTrue(refused > 500 && refused < 2000, "refused " + refused);
  }
}

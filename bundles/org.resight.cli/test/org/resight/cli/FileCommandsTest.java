package org.resight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.core.Registry;

class FileCommandsTest {
  @TempDir
  Path folder;

  private static void expect(int status, List<String> words, String... phrases) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    assertEquals(
        status,
        new Cli(Registry.of(Map.of()), new Terminal(both, both, false)).run(words),
        text::toString);
    for (String phrase : phrases) {
      assertTrue(
          text.toString().replaceAll(" +", " ").contains(phrase), () -> phrase + " in " + text);
    }
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text).toString();
  }

  @Test
  void inspectShowsDecisionsCountsAndProblems() throws IOException {
    String data = file("Whales\nID;Date;Lat\nA;13.05.2001;44,5\nA;01.06.2001;43\n;02.06.2001;43\n");
    expect(
        0,
        List.of("inspect", "--data", data),
        "encoding UTF-8",
        "separator semicolon",
        "header row 2",
        "column for lat Lat",
        "date order dmy",
        "decimal mark comma",
        "individuals 1",
        "bad-rows 1",
        "2001-05-13 to 2001-06-01",
        "row 5, column ID");
    expect(
        0,
        List.of("inspect", "--data", data, "--format", "json"),
        "\"records\" : 2",
        "\"row\" : 5");
  }

  @Test
  void inspectShowsHowFarItGotWithAFileItMustRefuse() throws IOException {
    expect(
        2,
        List.of("inspect", "--data", file("id,date\nA,03/04/2021\n")),
        "separator comma",
        "--date-order");
    expect(2, List.of("inspect"), "--data FILE is needed");
  }

  @Test
  void exportWritesHistoriesAndOverwritesOnlyWhenAsked() throws IOException {
    Path target = folder.resolve("out.inp");
    String data = file("id,year\nA,2001\nA,2004\nB,2002\n");
    List<String> words = List.of("export", "--data", data, "--to", target.toString());
    expect(0, words, "2 animals over 3 occasions", "unevenly spaced");
    assertTrue(Files.readString(target).endsWith("/* A */ 101 1;\n/* B */ 010 1;\n"));
    expect(2, words, "--overwrite");
  }
}

package org.resight.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Result;
import org.resight.core.Contribution;
import org.resight.core.ShellWords;
import org.resight.core.study.StudyFile;
import org.resight.inference.Estimate;
import org.resight.report.JsonReport;
import org.resight.report.TableCells;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.result.ResultEditor;

/** Each installed estimator's example gives the same digits in the window and on the command line. */
@NonNullByDefault({})
class ExamplesTest {
  @TempDir
  Path folder;

  @TestFactory
  Stream<DynamicTest> exampleGivesTheNumbersOfTheCommandLine() {
    List<String> estimators = Plugins.REGISTRY.estimators().stream()
        .map(Contribution::name)
        .filter(name -> !name.equals(Counter.NAME))
        .toList();
    assertFalse(estimators.isEmpty());
    return estimators.stream().map(name -> DynamicTest.dynamicTest(name, () -> check(name)));
  }

  private void check(String estimator) throws IOException {
    String id = Ui.openExample(estimator);
    Ui.run(id);
    Result shown = Ui.report(id).result();
    assertFalse(shown.models().isEmpty());
    assertTrue(Editors.page().getActiveEditor() instanceof ResultEditor);
    assertTableShows(shown.best().orElseThrow().parameters().get(0));

    Editors.openAnalysis(id);
    Ui.press("Copy as Command Line");
    List<String> words = ShellWords.split(Ui.clipboard());
    assertEquals(
        shown,
        JsonReport.read(new java.io.StringReader(json(words.subList(1, words.size()))))
            .result());

    Path file = folder.resolve(estimator + StudyFile.EXTENSION);
    OpenStudy.get().saveAs(file);
    try (JsonParser parser = new JsonFactory()
        .createParser(json(List.of("run", file.toString(), "--analyses", id, "--threads", "1")))) {
      while (!"report".equals(parser.nextFieldName())) {
        assertNotNull(parser.currentToken());
      }
      assertEquals(shown, JsonReport.read(parser).result());
    }

    OpenStudy.get().open(file);
    assertEquals(shown, Ui.report(id).result());
    assertFalse(OpenStudy.get().isStale(id));
  }

  private static void assertTableShows(Estimate estimate) {
    String number = TableCells.text("estimate", estimate.value());
    assertTrue(
        Ui.all(Table.class).stream()
            .flatMap(table -> Stream.of(table.getItems()))
            .anyMatch(row -> {
              List<String> cells = IntStream.range(0, row.getParent().getColumnCount())
                  .mapToObj(row::getText)
                  .toList();
              return cells.contains(estimate.name()) && cells.contains(number);
            }),
        estimate + " is not on the screen");
  }

  private static String json(List<String> words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> all =
        Stream.concat(words.stream(), Stream.of("--format", "json")).toList();
    assertEquals(
        0,
        org.resight.cli.CliApplication.run(all, new PrintWriter(out), new PrintWriter(err)),
        err::toString);
    return out.toString();
  }
}

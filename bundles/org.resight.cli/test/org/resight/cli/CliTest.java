package org.resight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Citation;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.core.Registry;
import org.resight.core.ShellWords;
import org.resight.report.JsonReport;

class CliTest {
  private record Outcome(int status, String out, String err) {
    Report report() throws IOException {
      assertEquals(0, status, err);
      return JsonReport.read(new StringReader(out));
    }
  }

  @TempDir
  Path folder;

  private String data;

  private static Outcome resight(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = new Cli(
            Registry.of(Map.of("abundance", new Abundance())),
            new Terminal(new PrintWriter(out), new PrintWriter(err), false))
        .run(ShellWords.split(line));
    return new Outcome(status, out.toString(), err.toString());
  }

  private static double cell(Report report, int table, int row, String column) {
    ResultTable cells = report.result().tables().get(table);
    return ((Number) cells.rows().get(row).get(cells.columns().indexOf(column))).doubleValue();
  }

  @BeforeEach
  void writeCounts() throws IOException {
    Path file = Files.writeString(folder.resolve("it's $here.csv"), "count\n3\n5\n2\n9\n4\n7\n");
    data = " " + ShellWords.join(List.of("--data", file.toString()));
  }

  @Test
  void theCommandInTheProvenanceRepeatsTheRun() throws IOException {
    Report report = resight(
            "run abundance --uncertainty bootstrap --seed -7 --skip-bad-rows --format json" + data)
        .report();
    assertEquals(5, report.result().best().orElseThrow().parameters().get(0).value(), 1e-6);
    assertEquals("1000", report.provenance().options().get("max-count"));
    assertEquals(List.of(new Citation("A reference.", "")), report.result().citations());
    assertEquals(
        report,
        resight(report.provenance().command().replaceFirst("resight ", "") + " --format json")
            .report());
  }

  @Test
  void aSavedStudyRunsEveryAnalysisThoughOneFails() throws IOException {
    String text = """
        {"resightStudy": 1, "dataSets": [{"id": "d", "file": "it's $here.csv"}], "analyses": [
          {"id": "gone", "estimator": "absent"},
          {"id": "good", "estimator": "abundance", "inputs": {"data": "d"}, "options": {"uncertainty": "bootstrap", "seed": 4}}]}""";
    Path study = Files.writeString(folder.resolve("s.resight"), text);
    String line = ShellWords.join(
        List.of("run", study.toString(), "--out", folder.resolve("out").toString()));
    Outcome all = resight(line + " --format json");
    assertEquals(Cli.BAD_INPUT, all.status());
    assertTrue(all.err().contains("1 of 2 analyses failed: gone."), all.err());
    assertTrue(all.out().contains("No estimator called 'absent'"), all.out());
    assertEquals(
        resight("run abundance --uncertainty bootstrap --seed 4 --format json" + data)
            .report(),
        JsonReport.read(new StringReader(
            all.out().substring(all.out().indexOf('{', all.out().indexOf("\"report\""))))));
    assertTrue(Files.isDirectory(folder.resolve("out/good")));
    assertEquals(Cli.SUCCESS, resight(line + " --analyses good").status());
    assertTrue(resight(line + " --analyses god").err().contains("It has gone, good."));
    assertEquals(Cli.BAD_INPUT, resight("run nowhere.resight").status());
    assertEquals(text, Files.readString(study));
  }

  @Test
  void threadsDoNotChangeTheDigitsButTheSeedDoes() throws IOException {
    String line = "run abundance --uncertainty bootstrap --format json" + data;
    Result alone = resight(line + " --threads 1").report().result();
    assertEquals(alone, resight(line + " --threads 5").report().result());
    assertNotEquals(alone, resight(line + " --seed 2").report().result());
  }

  @Test
  void rowsThatTheEstimatorRejectsAreSkippedOnlyOnRequestAndCounted() throws IOException {
    Outcome refused = resight("run abundance --max-count 6" + data);
    assertEquals(Cli.BAD_INPUT, refused.status());
    assertTrue(refused.err().matches("(?s).*row 5, column count.*row 7.*--skip-bad-rows.*"));
    Outcome skipped = resight("run abundance --max-count 6 --skip-bad-rows --format json" + data);
    assertEquals(2, skipped.report().result().summary("skipped-rows"));
    assertTrue(skipped.err().startsWith("Warning: 2 rows were left out."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "run abundance --max-counts 5 | Did you mean --max-count?",
        "run abundance --max-count NaN | --max-count must be a number above 0",
        "run abundance --seed 1 --seed 2 | --seed is given more than once",
        "run abundance --models other | the models are poisson",
        "run abundance --format xml | one of text, json",
        "run abundance stray | 'stray' belongs to no option",
        "run abundance --seed | --seed needs a value: a whole number",
        "run abundance --crash maybe | 'maybe' belongs to no option",
        "run nothing | The estimators are: abundance",
        "abundance | Did you mean: resight run abundance?"
      })
  void aMistakeGetsItsRemedy(String line, String words) {
    Outcome outcome = resight(line + data);
    assertEquals(Cli.BAD_INPUT, outcome.status());
    assertTrue(outcome.err().contains(words), outcome.err());
    assertEquals("", outcome.out());
  }

  @Test
  void aFailingEstimatorIsNamedWithoutAStackTrace() {
    Outcome outcome = resight("run abundance --crash" + data);
    assertEquals(Cli.FAILURE, outcome.status());
    assertTrue(
        outcome.err().matches("resight: abundance \\(plugin .*on purpose.*\\R"), outcome.err());
  }

  @Test
  void helpComesFromTheDeclaration() {
    String help = resight("help abundance").out().replaceAll("\\s+", " ");
    assertTrue(
        help.contains(
            "--max-count The largest believable count. Takes a number above 0 (animals); the default is 1000."),
        help);
    assertTrue(help.contains("--mean") && help.contains("A reference."));
    assertEquals(resight("help abundance"), resight("run abundance --help"));
  }

  @Test
  void simulatedDataCanBeFitted() throws IOException {
    Outcome written = resight(
        "simulate abundance --mean 50 " + ShellWords.join(List.of("--out", folder.toString())));
    assertEquals(
        resight("simulate abundance --mean 50").out(),
        Files.readString(folder.resolve("data.csv")));
    Report fitted = resight(
            written.err().strip().replaceFirst(".*: resight ", "") + " --format json")
        .report();
    assertEquals(50, fitted.result().best().orElseThrow().parameters().get(0).value(), 5);
  }

  /** The mean of 25 counts of mean 4 is unbiased, with a standard deviation of 0.4. */
  @Test
  void aStudyFindsTheKnownBiasErrorAndCoverage() throws IOException {
    Report report = resight(
            "simulate abundance --runs 400 --format json --fit abundance --fit 'abundance --max-count 4 --skip-bad-rows'")
        .report();
    assertEquals(0, cell(report, 0, 0, "bias"), 0.06);
    assertEquals(0.4, cell(report, 0, 0, "RMSE"), 0.04);
    assertEquals(95, cell(report, 1, 0, "coverage %"), 3);
    assertEquals(-31, cell(report, 0, 1, "bias %"), 2);
    assertTrue(report.result().warnings().get(0).contains("held the truth in only"));
  }
}

package org.resight.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.core.Monitor;
import org.resight.core.Registry;
import org.resight.core.Runner;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Sightings;

class StudyRunnerTest {
  private static final Layout VISITS = Layout.of("visits", "visits", Sightings.ID, Sightings.TIME);
  private static final Option<Records> FIRST =
      Option.data("first", "A file.", VISITS).required();
  private static final Option<Records> SECOND = Option.data("second", "Another.", VISITS);
  private static final Option<String> UNIT = Option.text("distance-unit", "A unit.");

  /** Reports the first row of each file. */
  private record Echo(Option<Records> second) implements Estimator {
    @Override
    public Declaration declaration() {
      return Declaration.of("Echoes.").options(FIRST, second, UNIT).build();
    }

    @Override
    public Result estimate(Run run) {
      Result.Builder result = Result.builder();
      for (Option<Records> input : List.of(FIRST, SECOND)) {
        run.find(input)
            .ifPresent(records -> result.summary(
                input.name(),
                records.column(Sightings.ID).text(0) + " "
                    + records.column(Sightings.TIME).text(0)));
      }
      return result.build();
    }
  }

  @TempDir
  Path folder;

  private final Runner runner = new Runner(Registry.of(Map.of(
      "echo",
      new Echo(SECOND),
      "other",
      new Echo(Option.data("second", "With areas.", VISITS.allowing(Sightings.AREA))))));
  private final StudyAnalysis both =
      StudyAnalysis.of("e", "E", "echo").withInput("first", "a").withInput("second", "b");

  private Study study(Map<String, String> first, Map<String, String> second) throws IOException {
    Path file = Files.writeString(folder.resolve("v.csv"), "left,right,date\nL,R,01/02/2020\n");
    return Study.EMPTY
        .with(DataSet.of("a", "A", file, "visits").withReading(first))
        .with(DataSet.of("b", "B", file, "visits").withReading(second));
  }

  @Test
  void eachFileIsReadAsItsOwnDataSetSays() throws IOException {
    Study study = study(
        Map.of("column", "id=left", "date-order", "dmy"),
        Map.of("column", "id=right", "date-order", "mdy"));
    Map<String, Object> summary =
        new StudyRunner(runner, study).run(both, Monitor.SILENT).result().summary();
    assertEquals("L 2020-02-01", summary.get("first"));
    assertEquals("R 2020-01-02", summary.get("second"));
  }

  @Test
  void oneFilesDateOrderIsNotLentToAnother() throws IOException {
    Study study =
        study(Map.of("column", "id=left", "date-order", "dmy"), Map.of("column", "id=right"));
    String message = assertThrows(
            InputException.class, () -> new StudyRunner(runner, study).run(both, Monitor.SILENT))
        .getMessage();
    assertTrue(message.contains("date-order"), message);
  }

  @Test
  void columnThatOneFileHasLostIsRefused() throws IOException {
    Map<String, String> good = Map.of("column", "id=left", "date-order", "dmy");
    Study study = study(good, Map.of("column", "id=left\ndate=when", "date-order", "dmy"));
    String message = assertThrows(
            InputException.class, () -> new StudyRunner(runner, study).run(both, Monitor.SILENT))
        .getMessage();
    assertTrue(message.contains("date=when names no column"), message);
  }

  @Test
  void columnThatOnlyAnotherEstimatorReadsIsLeftOutButMisspeltRoleIsNot() throws IOException {
    Study study = study(Map.of("column", "id=left\narea=right\naera=right"), Map.of());
    assertEquals(
        "id=left\naera=right",
        new StudyRunner(runner, study)
            .analysis(both.withInput("second", ""))
            .options()
            .get("column"));
  }

  @Test
  void declaredUnitsComeFromTheDataAndMustAgree() throws IOException {
    Study study = study(Map.of(), Map.of())
        .withDataSet("a", data -> data.withUnits(Map.of("distance-unit", "m", "area-unit", "ha")));
    Map<String, String> options = new StudyRunner(runner, study).analysis(both).options();
    assertEquals(Set.of("first", "second", "distance-unit"), options.keySet());
    assertEquals("m", options.get("distance-unit"));

    StudyRunner torn = new StudyRunner(
        runner, study.withDataSet("b", data -> data.withUnits(Map.of("distance-unit", "km"))));
    assertTrue(torn.validate(both).get(Runner.WHOLE).contains("disagree on --distance-unit"));
    assertEquals(Map.of(), torn.validate(both.withOption("distance-unit", "km")));
  }
}

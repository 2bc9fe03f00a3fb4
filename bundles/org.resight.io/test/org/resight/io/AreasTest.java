package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.data.Sightings;

class AreasTest {
  private static final Option<Records> DATA = Option.data(
      "data", "The data.", Sightings.LAYOUT.requiring(Sightings.AREA), Histories.LAYOUT);
  private static final String SIGHTINGS = "id,day,area,sex\nx,1,A,F\nx,2,B,F\ny,2,C,M\n";

  private static Inputs load(Path folder, String text, Settings settings) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), text);
    return DataFiles.builtIn()
        .load(
            Declaration.of("Tests.").options(DATA).build(),
            Map.of("data", file),
            settings,
            () -> {});
  }

  private static Settings renaming(String... lines) {
    return Settings.EMPTY.with(ReadingOptions.RENAME_AREA, List.of(lines));
  }

  private static List<String> cells(Column column) {
    return IntStream.range(0, column.size()).mapToObj(column::text).toList();
  }

  @Test
  void renamesAllAtOnceAfterTheSubset(@TempDir Path folder) throws IOException {
    Records records = load(
            folder,
            SIGHTINGS,
            renaming("A=B", "B=C").with(ReadingOptions.SUBSET, List.of("area!=C")))
        .settings()
        .get(DATA);
    assertEquals(List.of("B", "C"), cells(records.column(Sightings.AREA)));
    assertEquals(List.of("F", "F"), cells(records.find("sex").orElseThrow()));
    assertEquals(3, records.row(1));
  }

  @Test
  void renamesTheLettersOfHistories(@TempDir Path folder) throws IOException {
    Records records = load(folder, "ch\nA0B\n0BB\n", renaming("B=Z")).settings().get(DATA);
    assertEquals(List.of("A0Z", "0ZZ"), cells(records.column(Histories.HISTORY)));
    assertEquals(List.of("A", "Z"), Areas.in(List.of(records)));
    assertThrows(InputException.class, () -> load(folder, "ch\nA0B\n0BB\n", renaming("B=North")));
  }

  @Test
  void refusesToPoolAreasAndWarnsOfAnUnknownOne(@TempDir Path folder) throws IOException {
    assertTrue(assertThrows(InputException.class, () -> load(folder, SIGHTINGS, renaming("A=B")))
        .getMessage()
        .contains("two areas 'B'"));
    assertThrows(InputException.class, () -> load(folder, SIGHTINGS, renaming("A")));
    assertTrue(load(folder, SIGHTINGS, renaming("D=E")).warnings().stream()
        .anyMatch(text -> text.contains("'D'")));
  }

  @Test
  void subsetOfReadRecordsAgreesWithSubsetWhileReading(@TempDir Path folder) throws IOException {
    List<String> conditions = List.of("day>=2", "sex=F");
    Records whileReading = load(
            folder, SIGHTINGS, Settings.EMPTY.with(ReadingOptions.SUBSET, conditions))
        .settings()
        .get(DATA);
    Records all = load(folder, SIGHTINGS, Settings.EMPTY).settings().get(DATA);
    Records afterwards = all.filter(Subset.test(all, conditions));
    assertEquals(List.of("B"), cells(afterwards.column(Sightings.AREA)));
    assertEquals(whileReading.row(0), afterwards.row(0));
    assertThrows(InputException.class, () -> Subset.require(afterwards, "age=3"));
  }
}

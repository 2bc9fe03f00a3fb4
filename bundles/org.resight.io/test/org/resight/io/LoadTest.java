package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Provenance;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TagStudy;

class LoadTest extends Fixture {
  private static final Option<Records> DATA = Option.data("data", "Sightings.", SIGHTINGS);
  private static final Option<Records> RELEASES =
      Option.data("releases", "Releases.", TagStudy.RELEASES);
  private static final Option<Records> RECOVERIES =
      Option.data("recoveries", "Recoveries.", TagStudy.RECOVERIES);
  private static final String WHALES =
      "id,date,sex,length / A,2004-12-31T23:00,F,9.5 / B,2005-01-01T08:00,M,12 / C,2005-06-30T18:00,,10 / D,2006-01-01T08:00,F,";

  private static Inputs load(Map<String, Path> files, String... options) {
    return FILES.load(
        Declaration.of("Tests.").options(DATA, RELEASES, RECOVERIES).build(),
        files,
        settings(options),
        () -> {});
  }

  private static String identities(Inputs inputs) {
    return cells(inputs.settings().get(DATA).text(Sightings.ID));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      sex=f # A|D
      sex!=F # B|C
      Sex=F,M # A|B|D
      sex=NA # C
      length>=10 # B|C
      length<10 # A
      date<=2005-06-30 # A|B|C
      date>2005-06 # D
      date<2005-01-01T08:00 # A
      year=2005 # B|C
      id=B|D # B|D
      """)
  void keepsASubset(String condition, String expected) {
    Inputs inputs = load(Map.of("data", file("a.csv", WHALES)), "subset " + condition);
    assertEquals(expected, identities(inputs));
    assertEquals(4 - expected.split("\\|").length, inputs.counts().get("rows-outside-subset"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      age=3 # names no column
      sex # as in sex=F
      sex>F # only = and !=
      date>3/4/2005 # 2005-06-30
      sex=Q # No row
      """)
  void refusesASubset(String condition, String words) {
    assertRefused(() -> load(Map.of("data", file("a.csv", WHALES)), "subset " + condition), words);
  }

  @Test
  void accountsForEveryRow() {
    Path file =
        file("a.csv", "id,day,sex / A,1,F / ?,never,F / B,never,M / C,never,F / D,9,F / E,2,F");
    Inputs inputs = load(
        Map.of("data", file),
        "unidentified ?",
        "subset sex=F",
        "subset day<5",
        "skip-bad-rows true");
    assertEquals("A|E", identities(inputs));
    assertEquals(
        Map.of("skipped-rows", 1L, "unidentified-rows", 1L, "rows-outside-subset", 2L),
        inputs.counts());
    assertMentions(inputs.warnings(), "skipped", "row 5");
  }

  @Test
  void hashesTheFile() {
    Inputs inputs = load(Map.of("data", file("a.csv", "id,day\nA,1\n")));
    assertEquals(
        List.of(new Provenance.Input(
            "data", "a.csv", "6c605821c762cefb827f58d93eb0a9fdefc3503e1b3ce4f67104ca348bdd9a67")),
        inputs.files());
    assertEquals(Map.of("skipped-rows", 0L), inputs.counts());
  }

  @Test
  void anOptionAppliesToTheFilesThatHaveItsColumn() {
    Map<String, Path> files = Map.of(
        "releases", file("a.csv", "group,area,time,tagged,gear / 1,A,0,50,net / 2,A,0,60,line"),
        "recoveries", file("b.csv", "group,area,time,count / 1,A,1,5"));
    Inputs inputs = load(files, "column count=tagged", "subset gear=net");
    assertEquals("50", cells(inputs.settings().get(RELEASES).column(TagStudy.COUNT)));
    assertEquals("5", cells(inputs.settings().get(RECOVERIES).column(TagStudy.COUNT)));
    assertRefused(
        () -> load(files, "column count=tagged", "column area=zone"), "area=zone names no column");
  }

  @Test
  void listsTheBadRowsOfAllFiles() {
    Map<String, Path> files = Map.of(
        "releases", file("a.csv", "group,area,time,count / 1,A,0,5 / 2,A,0,x"),
        "recoveries", file("b.csv", "group,area,time,count / 1,,1,5 / 1,A,1,5"));
    assertRefused(() -> load(files), "a.csv, row 3", "b.csv, row 2", "--skip-bad-rows");
  }

  @Test
  void oneWorkbookServesSeveralInputs() throws IOException {
    String table = " / group,area,time,count / 1,A,0,";
    Path named = file("a.xlsx", Workbooks.xlsx("Recoveries" + table + 5, "Releases" + table + 50));
    Path plain = file("b.xlsx", Workbooks.xlsx("One" + table + 5, "Two" + table + 50));
    assertRefused(
        () -> load(Map.of("releases", plain, "recoveries", plain)), "--sheet \"releases=One\"");
    for (Inputs inputs : List.of(
        load(Map.of("releases", named, "recoveries", named)),
        load(
            Map.of("releases", plain, "recoveries", plain), "sheet releases=Two,recoveries=One"))) {
      assertEquals("50", cells(inputs.settings().get(RELEASES).column(TagStudy.COUNT)));
      assertEquals("5", cells(inputs.settings().get(RECOVERIES).column(TagStudy.COUNT)));
    }
  }

  @Test
  void joinsATableOfIndividuals() throws IOException {
    Path book = file(
        "a.xlsx",
        Workbooks.xlsx(
            "Groups / IDs,day / 1 2,1 / 2 3 4,2",
            "Animals / ID,Sex,Age / 1,F,3 / 2,M,9 / 3,F,20 / 3,F,21"));
    Inputs inputs = load(Map.of("data", book, "supplement", book), "subset sex=F");
    assertEquals("1|3", identities(inputs));
    assertMentions(inputs.warnings(), "1 of 4, such as '4'", "Age", "several values");
    assertEquals(
        List.of("data", "supplement"),
        inputs.files().stream().map(Provenance.Input::name).toList());
  }
}

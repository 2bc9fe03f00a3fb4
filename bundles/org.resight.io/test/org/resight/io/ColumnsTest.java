package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.Layout;
import org.resight.data.Problem;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.data.Survey;

class ColumnsTest extends Fixture {
  private static final Layout GROUPS = Sightings.LAYOUT.requiring(Sightings.GROUP);

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      id,day / 007,1 / 7,1 / 1E3,1 / 1000,1 / Nan,1 # - # 007|7|1E3|1000|Nan
      id,day / Big Mama,1 / Whale 7,1 / Whale 8,1 / Nick,2 # - # Big Mama|Whale 7|Whale 8|Nick
      id,organismID,eventDate / 1,A,2001-05-01 / 2,A,2001-05-02 # - # A|A
      id,name,day / 1,Nick,1 / 1,Nick,2 / 2,,2 # - # 1|1|2
      id,individuals,day / A,3,1 # - # A
      id,whale,day / 1,A,1 # column id=Whale # A
      id,whale,day / 1,A,1 # column id?=Whale # A
      id,day,deep / A,1,5 # column depth?=deep # A
      id,id,day / 1,A,1 # column id=id (2) # A
      "id" "day" / "1" "A" 5 / "2" "B" 6 # - # A|B
      id,day / ="007",1 # - # 007
      IDs,day / A B,1 / C,1 # - # A|B|C
      id;day / Big Mama, Nick;1 / Nick;1 # each-row group # Big Mama|Nick|Nick
      id,day / 1 2,1 / 2,1 # each-row identification # 1 2|2
      ID1,ID2,day / A,B,1 / C,,1 # - # A|B|C
      """)
  void findsIdentities(String text, String option, String expected) {
    assertEquals(expected, cells(read(SIGHTINGS, text, option).text(Sightings.ID)));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
      dolphin,day / A,1 # - # id & 'dolphin', 'day' & --column id=HEADER
      id,tag,day / A,1,1 / A,2,2 / B,2,3 # - # 'id' and 'tag' & --column
      id,day / A,1 # column id=who # id=who names no column
      id,day / A,1 # column depth=day # names no role
      id,day / A,1 # column id?=who # names no column
      id,day / A,1 # column id # ROLE=HEADER
      id,day # - # no rows of data
      id,day / A,1 / Total,1 # - # row 3 & totals
      id,day,note / A,1," / B,2,x / C,3," / D,4,y # - # row 2 & 3 lines & quotation mark
      id,day / A,1 / "B,2 / C,3 # - # row 3 & never closes
      """)
  void refuses(String text, String option, String words) {
    assertRefused(() -> read(SIGHTINGS, text, option), words.split(" & "));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
      id,day / a1,1 / A 1,1 # 'A 1' and 'a1'
      id,day,area / A,1,Gully / B,1,gully # 'Gully' and 'gully'
      id,day / A,1 / Unknown,1 # 'Unknown' (1 row) & --unidentified
      id,day / 1,1 / 0,1 / 0,2 # '0' (2 rows)
      id,day / 9.85121E+14,1 # rounded
      id,day / A1,1 / A2,1 / A3,1 / A4,1 / A5,1 / A1 A2,2 # --each-row group
      id,day,area / A,1,X / B,1 # fewer cells
      id,day,visible / A,1,true / A,2,false # --subset "visible!=false"
      organismID,day,occurrenceStatus / A,1,present / A,2,absent # --subset "occurrenceStatus!=absent"
      """)
  void warns(String text, String words) {
    assertMentions(inspect(SIGHTINGS, text).warnings(), words.split(" & "));
  }

  @Test
  void aCleanFileGivesNoWarning() {
    assertEquals(
        List.of(),
        inspect(SIGHTINGS, "id,day,area / 0,1,A / 1,1,B / 1,2,B / X,2,A").warnings());
  }

  @Test
  void listsEveryBadCellAtItsSpreadsheetRow() {
    String text =
        "Title /  / id,date,note / A,2001-05-01,\"two\nlines\" / ,never, /  / #REF!,2001-05-02, / NA,2001-05-03,";
    Reading reading = inspect(SIGHTINGS, text);
    assertEquals(
        List.of("5 id", "5 date", "7 id", "8 id"),
        reading.problems().stream()
            .map((Problem problem) -> problem.row() + " " + problem.column())
            .toList());
    assertRefused(() -> reading.accept(settings()), "3 bad rows", "--skip-bad-rows");
    assertEquals(4, reading.accept(settings("skip-bad-rows true")).row(0));
  }

  @Test
  void readsSocprogGroups() {
    Records records = read(
        GROUPS,
        "Date,Position,ID / 1/13/2000 9:00,279.9,8 11 13 / 1/13/2000 12:00,294.7,11 8 / 1/14/2000 9:00,3,13");
    assertEquals("8|11|13|11|8|13", cells(records.text(Sightings.ID)));
    assertEquals("2|2|2|3|3|4", cells(records.text(Sightings.GROUP)));
    assertEquals("2000-01-13T12:00", records.times(Sightings.TIME).text(4));
    assertEquals("294.7", records.find("Position").orElseThrow().text(3));
  }

  @Test
  void readsMovebank() {
    Records records = read(
        SIGHTINGS,
        "event-id,visible,timestamp,location-long,location-lat,tag-local-identifier,individual-local-identifier"
            + " / 1,true,2008-05-31 13:30:02.001,-89.74,-1.37,131,4264-84830852");
    assertEquals(
        List.of("id: 4264-84830852", "date: 2008-05-31T13:30:02", "lat: -1.37", "lon: -89.74"),
        values(records));
  }

  @Test
  void readsDarwinCore() {
    Records records = read(
        SIGHTINGS,
        "occurrenceID\tdwc:organismID\teventDate\teventTime\tyear\tmonth\tday\tlocationID\tdecimalLatitude"
            + " / urn:1\tA\t2001-05-01\t09:30Z\t2001\t5\t1\tBay\t-25.5");
    assertEquals(
        List.of("id: A", "date: 2001-05-01T09:30", "area: Bay", "lat: -25.5"), values(records));
  }

  @Test
  void aSharedHeaderGoesToTheRoleThatHasNoOther() {
    assertEquals(
        List.of("Sample.Label: 1a", "Effort: 2", "Transect.Label: 1", "x: 5"),
        values(read(Survey.SEGMENTS, "X,transect,segment,effort,x / 1,1,1a,2,5")));
  }

  @Test
  void aRoleCanBeSwitchedOff() {
    assertEquals(
        List.of("id: A", "date: 1"),
        values(read(SIGHTINGS, "id,day,lat / A,1,north", "column lat=")));
  }

  @Test
  void prefersTheLayoutWhoseColumnsWereNamed() {
    List<Layout> layouts = List.of(
        Sightings.LAYOUT.requiring(Sightings.LATITUDE, Sightings.LONGITUDE),
        Sightings.LAYOUT.requiring(Sightings.X, Sightings.Y));
    Reading reading = FILES.inspect(
        file("a.csv", "id,day,lat,lon,e,n / A,1,2,3,4,5"),
        layouts,
        settings("column x=e", "column y=n"));
    assertEquals(List.of("id: A", "date: 1", "x: 4", "y: 5"), values(reading.accept(settings())));
  }

  @Test
  void readsAPluginsOwnLayoutWithTwoTimes() {
    Layout nests = Layout.of(
        "nests",
        "nests",
        Role.of("found", Role.Type.TIME, "when found"),
        Role.of("lost", Role.Type.TIME, "when lost", "failed"));
    assertEquals(
        List.of("found: 2001-05-13", "lost: 2001-06-02"),
        values(read(nests, "Failed,Found / 2 June 2001,13/5/2001")));
  }
}

package org.resight.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.TableReader;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Table;

class FormatsTest extends Fixture {
  private Records sightings(byte[] bytes, String... options) {
    return FILES.read(file("data.bin", bytes), SIGHTINGS, settings(options));
  }

  @Test
  void readsTypedCells() throws IOException {
    Path file = file(
        "a.xlsx",
        Workbooks.xlsx(
            "S / 7@000,37042.75@d-mmm-yy h:mm,0.5@h:mm,12@0 \"days\",1.234,59@yyyy-mm-dd,=A1"));
    assertEquals(
        List.of("007", "2001-05-31T18:00:00", "12:00:00", "12", "1.234", "1900-02-28", "#VALUE!"),
        FILES.table(file, settings()).cells(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "true"})
  void readsThe1904DateSystem(String flag) throws IOException {
    Path file = file("a.xlsx", Workbooks.xlsx("S / id,date / A,35580@yyyy-mm-dd"));
    byte[] mac = Workbooks.edited(
        file,
        "workbook.xml",
        xml -> xml.replace("date1904=\"false\"", "date1904=\"" + flag + "\""));
    assertEquals("2001-05-31", sightings(mac).times(Sightings.TIME).text(0));
  }

  @Test
  void asksWhichSheetIfSeveralFit() throws IOException {
    byte[] years = Workbooks.xlsx("2001 / id,day / A,1", "2002 / id,day / B,2");
    assertRefused(() -> sightings(years), "2001, 2002", "--sheet");
    assertRefused(() -> sightings(years, "sheet 2003"), "no sheet '2003'", "2001, 2002");
    assertEquals("B", sightings(years, "sheet 2002").text(Sightings.ID).text(0));
    assertEquals(List.of("2001", "2002"), FILES.sheets(file("b.xlsx", years)));
  }

  @Test
  void readsWildbooksExport() throws IOException {
    byte[] export = Workbooks.xls(
        "Wildbook SOCPROG Data Export / Date,Lat,Long,ElevationOrDepth,LocationID,ID / 2010-03-04T09:30,-22.5,113.75,NaN,1a1,A001"
            + " / 2010-04-03T00:00,NaN,NaN,12,1a2,A001",
        "Additional data / ID,OccurrenceID,SocialUnit,Sex / A-001,1,,male");
    assertEquals(
        List.of(
            "id: A001|A001",
            "date: 2010-03-04T09:30|2010-04-03T00:00",
            "area: 1a1|1a2",
            "lat: -22.5|",
            "lon: 113.75|"),
        values(sightings(export)));
  }

  @Test
  void resolvesNoExternalEntity() throws IOException {
    Path outside = file("outside.txt", "Outside");
    Path file = file("a.xlsx", Workbooks.xlsx("S / id,day / Inside,1"));
    byte[] linked = Workbooks.edited(
        file,
        "sharedStrings.xml",
        xml -> xml.replace(
                "<sst", "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]><sst")
            .replace("Inside", "&e;"));
    assertRefused(() -> sightings(linked), "not an Excel workbook that can be read");
  }

  @Test
  void aCodePageIsNeverGuessedInSilence() throws IOException {
    byte[] polish = "id,day\nŁódź,1\n".getBytes("windows-1250");
    assertMentions(
        FILES.table(file("a.csv", polish), settings()).warnings(), "line 2", "--encoding");
    assertEquals(
        "Łódź", sightings(polish, "encoding windows-1250").text(Sightings.ID).text(0));
    assertRefused(() -> sightings(polish, "encoding UTF-8"), "line 2", "UTF-8");
    assertRefused(() -> sightings(polish, "encoding polish"), "--encoding must be");
    assertRefused(
        () -> sightings("id,day\nZoÃ«,1\nZoë,2\n".getBytes(ISO_8859_1)), "line 3", "--encoding");
  }

  @Test
  void namesTheCauseOfAFileThatIsNoTable() throws IOException {
    byte[] packed = SavedVariantsTest.gzip("id,day\nA,1\n".getBytes(UTF_8));
    byte[] workbook = Workbooks.xlsx("S / id,day / A,1");
    assertRefused(() -> sightings(Arrays.copyOf(packed, packed.length - 12)), "cut short");
    assertRefused(() -> sightings(Arrays.copyOf(workbook, workbook.length / 2)), "cut short");
    assertRefused(() -> sightings(Arrays.copyOf(Workbooks.xls("S / id"), 700)), "data.bin");
    assertRefused(() -> sightings("<!DOCTYPE html><p>Sign in".getBytes(UTF_8)), "web page");
    assertRefused(() -> sightings(new byte[] {1, 2, 3, 4, 5, 6, 7, 8}), "neither text nor");
    assertRefused(() -> sightings(new byte[0]), "empty");
    assertRefused(() -> FILES.table(folder, settings()), "folder");
    assertRefused(
        () -> FILES.table(folder.resolve("nowhere.csv"), settings()), "no file", "nowhere.csv");
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws IOException {
    assertRefused(() -> read(SIGHTINGS, "a,".repeat(10_001)), "limit of 10000 columns");
    assertRefused(
        () -> read(SIGHTINGS, "id,day / " + "a".repeat(100_001) + ",1"),
        "row 2",
        "100000 characters");
    assertRefused(
        () -> read(SIGHTINGS, "id,day / \"" + "a".repeat(2_100_000)),
        "row 2",
        "2000000 characters");
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("big.csv").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertRefused(() -> FILES.table(folder.resolve("big.csv"), settings()), "limit of 1024 MB");
    Table.Builder table = Table.builder("long.csv");
    List<String> row = List.of("a");
    assertRefused(
        () -> {
          for (int i = 0; i <= Table.MOST_ROWS; i++) {
            table.add(i + 1, row);
          }
        },
        "limit of 5000000 rows");
  }

  @Test
  void refusesAWorkbookThatUnpacksBeyondTheLimit() throws IOException {
    byte[] zip =
        Workbooks.edited(file("a.xlsx", Workbooks.xlsx("S / id,day / A,1")), "", xml -> xml);
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    int unpackedSize = 24;
    ByteBuffer.wrap(zip)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(directory + unpackedSize, Integer.MAX_VALUE);
    assertRefused(() -> sightings(zip), "once decompressed");
  }

  @Test
  void previewsAndCancels() {
    Path file = file("a.csv", "id,day\n" + "A,1\n".repeat(50));
    assertEquals(5, FILES.preview(file, settings(), 5).size());
    assertThrows(
        CancellationException.class,
        () -> FILES.table(file, settings(), () -> {
          throw new CancellationException();
        }));
  }

  @Test
  void aPluginAddsAFormat() {
    TableReader reader = (file, settings, table) -> {
      table.add(1, List.of("id", "day"));
      table.add(2, List.of(Files.readString(file).split("@")));
    };
    Records records = new DataFiles(Map.of("log", () -> reader))
        .read(file("a.LOG", "A@3"), SIGHTINGS, settings());
    assertEquals(List.of("id: A", "date: 3"), values(records));
  }
}

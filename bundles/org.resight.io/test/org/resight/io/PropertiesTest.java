package org.resight.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.resight.api.ReadingOptions.DecimalMark;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.Table;
import org.resight.data.TagStudy;
import org.resight.data.TimeColumn;
import org.resight.io.internal.cells.Degrees;
import org.resight.io.internal.cells.NumberText;

/** Any input gives a result or a clear refusal, and what is written is read back. */
class PropertiesTest extends Fixture {
  private static final List<Layout> LAYOUTS =
      List.of(SIGHTINGS, TagStudy.EFFORTS, Survey.FLAT_FILE, Histories.LAYOUT);
  private static final List<String> PIECES = List.of(
      "0",
      "1",
      "7",
      "12",
      "31",
      "2001",
      "37042",
      "20010531",
      "99999999999",
      "2001-05-31",
      "3/4/01",
      "May",
      "14:30",
      "0110",
      "1,234",
      "1.5",
      "-",
      "+",
      ".",
      ",",
      ";",
      ":",
      "/",
      " ",
      "\t",
      "\n",
      "\r",
      "\"",
      "'",
      "=",
      "<",
      "e",
      "h",
      "T",
      "Z",
      "N",
      "W",
      "°",
      "é",
      "−",
      "NA",
      "/*",
      "*/",
      "A",
      "pm",
      "\0",
      "😀");
  private static final List<String> HEADERS = List.of(
      "id,date,lat,lon",
      "id,year,month,day",
      "id,year,doy,time",
      "id,date,hour,minute",
      "IDs,day,area,x",
      "area,year,quarter,effort",
      "area,time,effort,month",
      "ch,freq,id,group",
      "Sample.Label,Effort,distance,size",
      "id,day,latdeg,latmin",
      "ID1,ID2,date,date");

  private final Random random = new Random(1);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String junk(int most) {
    return Stream.generate(() -> any(PIECES))
        .limit(random.nextInt(most + 1))
        .collect(Collectors.joining());
  }

  @Test
  void anyCellsGiveAReadingThatAccountsForEveryRow() {
    int read = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Table.Builder builder = Table.builder("junk");
      List<String> header = List.of(any(HEADERS).split(","));
      builder.add(1, header);
      int rows = 1 + random.nextInt(4);
      IntStream.range(0, rows)
          .forEach(row -> builder.add(row + 2, List.of("1" + junk(1), junk(3), junk(2), junk(2))));
      Settings settings = settings(any(List.of(
          "-",
          "date-order ymd",
          "decimal comma",
          "column day=" + any(header),
          "column month=" + any(header),
          "each-row group")));
      Reading reading = Reading.of(builder.build(), LAYOUTS, settings);
      Records good = reading.records().orElse(null);
      if (good == null) {
        assertFalse(reading.problems().isEmpty());
        continue;
      }
      read++;
      assertEquals(
          rows,
          IntStream.range(0, good.size()).map(good::row).distinct().count() + reading.badRows(),
          reading.problems().toString());
      reading.layout().orElseThrow().required().stream()
          .filter(role -> !reading.layout().orElseThrow().mayBeBlank(role))
          .forEach(role -> assertTrue(
              IntStream.range(0, good.size()).noneMatch(good.column(role)::isMissing),
              role.name()));
    }
    assertTrue(read > 500, "Only " + read + " tables got as far as their rows");
  }

  @Test
  void anyConditionIsAppliedOrRefused() {
    Table table =
        FILES.table(file("a.csv", "id,date,depth / A,2001-05-31,1.5 / 7,2002-01-01,"), settings());
    for (int trial = 0; trial < 1000; trial++) {
      String condition = any(List.of("id", "date", "depth"))
          + any(List.of("=", "!=", "<", ">=", ""))
          + junk(3).replaceAll("\\R", "");
      Reading reading = Reading.of(table, LAYOUTS, settings("subset " + condition));
      reading
          .records()
          .ifPresentOrElse(
              kept -> assertEquals(2, kept.size() + reading.counts().get("rows-outside-subset")),
              () -> assertMentions(reading.problems(), "--subset"));
    }
  }

  @Test
  void anyDamageGivesAReadingOrARefusalThatNamesTheFile() throws IOException {
    String csv = "id,date,lat\nA,2001-05-31,44.5\n\"B, b\",2001-06-01,43\n";
    List<byte[]> seeds = List.of(
        csv.getBytes(UTF_8),
        "/* a */ 011 1 0;\n101 0 2;\n".getBytes(UTF_8),
        "0110\n1001\n".getBytes(UTF_8),
        SavedVariantsTest.gzip(csv.getBytes(UTF_8)),
        Workbooks.xlsx("S\n" + csv),
        Workbooks.xls("S\n" + csv));
    for (int trial = 0; trial < 450; trial++) {
      byte[] bytes = trial % 3 == 0 ? junk(30).getBytes(UTF_8) : any(seeds).clone();
      for (int change = random.nextInt(3); change > 0 && bytes.length > 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : any(PIECES).getBytes(UTF_8)[0];
      }
      try {
        Reading reading =
            FILES.inspect(file(any(List.of("junk.csv", "junk.inp")), bytes), LAYOUTS, settings());
        assertTrue(reading.accept(settings()).size() > 0);
      } catch (InputException e) {
        assertMentions(e.getMessage(), "junk.");
      }
    }
  }

  @Test
  void numbersAreThoseThatJavaReads() {
    for (int trial = 0; trial < 20_000; trial++) {
      String text = BigDecimal.valueOf(
              random.nextLong() >> random.nextInt(64), random.nextInt(24) - 4)
          .toString();
      assertEquals(Double.parseDouble(text), NumberText.parse(text, DecimalMark.POINT), text);
      assertEquals(
          Double.parseDouble(text),
          NumberText.parse(text.replace('.', ','), DecimalMark.COMMA),
          text);
    }
  }

  @Test
  void degreesAndMinutesAreTheirSum() {
    for (int trial = 0; trial < 2000; trial++) {
      int degrees = random.nextInt(180);
      double minutes = random.nextInt(60_000) / 1000.0;
      String text = String.format(
          Locale.ROOT, any(List.of("%d°%.3f'W", "W %03d %06.3f", "-%d %.3f")), degrees, minutes);
      assertEquals(-(degrees + minutes / 60), Degrees.LONGITUDE.parse(text), 1e-12, text);
    }
  }

  @Test
  void datesAreThoseThatJavaWrites() {
    List<LocalDateTime> times = Stream.generate(
            () -> LocalDateTime.of(1950, 1, 1, 0, 0, 1).plusMinutes(random.nextInt(52_000_000)))
        .limit(200)
        .toList();
    for (String pattern : List.of(
        "yyyy-MM-dd'T'HH:mm:ss",
        "d/M/yyyy H:mm:ss",
        "M/d/yy h:mm:ss a",
        "EEEE, MMMM d, yyyy 'at' h:mm:ss a",
        "dd-MMM-yy HH:mm:ss",
        "yyyyMMdd HH:mm:ss",
        "yy.MM.dd HH:mm:ss.SSS")) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
      String text = times.stream()
          .map(time -> "A;" + format.format(time))
          .collect(Collectors.joining("\n", "id;date\n", ""));
      assertEquals(
          times.stream().map(LocalDateTime::toString).collect(Collectors.joining("|")),
          cells(read(SIGHTINGS, text).times(Sightings.TIME)),
          pattern);
    }
  }

  @Test
  void recordsAreReadBack() throws IOException {
    for (int trial = 0; trial < 100; trial++) {
      int size = 1 + random.nextInt(6);
      TimeColumn.Scale scale = any(List.of(TimeColumn.Scale.values()));
      double fraction = scale == TimeColumn.Scale.DATE_TIME ? 0.25 : 0;
      Records records = Records.builder("made")
          .text(
              Sightings.ID,
              Stream.generate(() -> any(List.of("=", "'=", "-", "@", "00", "\"", "<b>", "=\""))
                      + junk(3).replace("\0", "") + "x")
                  .limit(size)
                  .toList())
          .times(
              Sightings.TIME,
              scale,
              random.ints(size, 1900, 2100).mapToDouble(day -> day + fraction).toArray())
          .numbers(Sightings.LONGITUDE, random.doubles(size, -180, 180).toArray())
          .other(NumberColumn.of(
              "depth", random.doubles(size).map(x -> Math.pow(x, -9)).toArray()))
          .build();
      Path file = folder.resolve("a.csv");
      Csv.write(records, file);
      Records read = FILES.read(file, SIGHTINGS, settings("each-row identification"));
      assertEquals(
          records.columns().stream().map(Fixture::cells).toList(),
          read.columns().stream().map(Fixture::cells).toList());
      assertEquals(scale, read.times(Sightings.TIME).scale());
    }
  }

  @Test
  void tablesAreReadBack() throws IOException {
    for (int trial = 0; trial < 30; trial++) {
      Table.Builder builder = Table.builder("made");
      List<List<String>> rows = new ArrayList<>(List.of(List.of("a", "b", "c")));
      IntStream.range(0, 5)
          .forEach(row -> rows.add(Stream.generate(
                  () -> junk(3).replaceAll("[\0\r]", "").strip() + any(List.of("0", "x")))
              .limit(3)
              .toList()));
      IntStream.range(0, rows.size()).forEach(row -> builder.add(2 * row + 1, rows.get(row)));
      Csv.write(builder.build(), folder.resolve("a.csv"));
      Xlsx.write(builder.build(), folder.resolve("a.xlsx"));
      for (String name : List.of("a.csv", "a.xlsx")) {
        Table read = FILES.table(folder.resolve(name), settings());
        assertEquals(rows, IntStream.range(0, read.size()).mapToObj(read::cells).toList(), name);
        assertEquals(11, read.row(5));
      }
    }
  }

  @Test
  void historiesAreReadBack() throws IOException {
    for (int trial = 0; trial < 50; trial++) {
      int size = 1 + random.nextInt(8);
      int occasions = 1 + random.nextInt(6);
      Records records = Records.builder("made")
          .text(
              Histories.HISTORY,
              Stream.generate(() -> Stream.generate(() -> any(List.of("0", "1", "B")))
                          .limit(occasions)
                          .collect(Collectors.joining())
                      + "1")
                  .limit(size)
                  .toList())
          .numbers(
              Histories.FREQUENCY,
              random
                  .ints(size, -3, 30)
                  .mapToDouble(count -> count == 0 ? 1 : count)
                  .toArray())
          .other(
              NumberColumn.of("group", random.ints(size, 1, 4).asDoubleStream().toArray()))
          .other(
              NumberColumn.of("mass", random.ints(size, 0, 3).asDoubleStream().toArray()))
          .build();
      Path file = folder.resolve("a.inp");
      MarkFile.write(Histories.of(records), file);
      Records read = FILES.read(file, Histories.LAYOUT, settings());
      assertEquals(values(records), values(read));
      assertEquals(
          cells(records.find("mass").orElseThrow()),
          cells(read.find("covariate1").orElseThrow()));
    }
  }
}

package org.resight.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.Layout;
import org.resight.data.PairCounts;
import org.resight.data.Survey;
import org.resight.data.TagStudy;

/** A sample of each kind of data, saved in each way, gives the values of the clean file. */
class SavedVariantsTest extends Fixture {
  private record Sample(Layout layout, String text, List<String> values) {}

  private interface Saving {
    byte[] save(String csv) throws IOException;
  }

  private static final List<Sample> SAMPLES = List.of(
      new Sample(
          SIGHTINGS,
          "id,date,lat,lon,area\n007,2001-05-13,44.25,-59.5,Île\nBig Mama,2001-06-02,43.5,-58.125,Gully\n7,2002-07-03,,,Gully\n",
          List.of(
              "id: 007|Big Mama|7",
              "date: 2001-05-13|2001-06-02|2002-07-03",
              "area: Île|Gully|Gully",
              "lat: 44.25|43.5|",
              "lon: -59.5|-58.125|")),
      new Sample(
          Histories.LAYOUT,
          "ch,freq,site\n0110,3,Île\n1001,-1,Gully\n00AB,12,\n",
          List.of("ch: 0110|1001|00AB", "freq: 3|-1|12")),
      new Sample(
          PairCounts.LAYOUT,
          "time_1,area_1,time_2,area_2,shared\n1985,Île,1985,Île,282\n1985,Île,1987,E,4\n",
          List.of(
              "time_1: 1985|1985",
              "area_1: Île|Île",
              "time_2: 1985|1987",
              "area_2: Île|E",
              "shared: 282|4")),
      new Sample(
          TagStudy.RECOVERIES,
          "group,area,time,count\n1,Île,1,\n1,SOL,2,208\n2,SOL,14,0\n",
          List.of("group: 1|1|2", "area: Île|SOL|SOL", "time: 1|2|14", "count: |208|0")),
      new Sample(
          TagStudy.EFFORTS,
          "area,time,effort\nÎle,1978,0.56\nAI,1979,1.125\n",
          List.of("area: Île|AI", "time: 1978|1979", "effort: 0.56|1.125")),
      new Sample(
          Survey.FLAT_FILE,
          "Region.Label,Area,Sample.Label,Effort,distance,size\nÎle,33.2,1,0.416,15,2\nÎle,33.2,2,1.802,,\nÎle,33.2,3,0.5,80.5,1\n",
          List.of(
              "Sample.Label: 1|2|3",
              "Effort: 0.416|1.802|0.5",
              "distance: 15||80.5",
              "Region.Label: Île|Île|Île",
              "Area: 33.2|33.2|33.2",
              "size: 2||1")));

  private static Map<String, UnaryOperator<String>> spellings() {
    Map<String, UnaryOperator<String>> ways = new LinkedHashMap<>();
    ways.put("clean", csv -> csv);
    ways.put("byte-order mark", csv -> "\uFEFF" + csv);
    ways.put("separate accents", csv -> Normalizer.normalize(csv, Normalizer.Form.NFD));
    ways.put("Windows line ends", csv -> csv.replace("\n", "\r\n"));
    ways.put("old Mac line ends", csv -> csv.replace('\n', '\r'));
    ways.put("no last line end", String::strip);
    ways.put("tabs", csv -> csv.replace(',', '\t'));
    ways.put("bars", csv -> csv.replace(',', '|'));
    ways.put("semicolons", csv -> csv.replace(',', ';'));
    ways.put("decimal commas", SavedVariantsTest::european);
    ways.put("quoted decimal commas", csv -> csv.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""));
    ways.put("separator hint", csv -> "sep=;\n" + european(csv));
    ways.put("titles", csv -> "Survey of 2001, spring\nDate:,today\n\n" + csv);
    ways.put(
        "titles with commas above semicolons", csv -> "Bay, north\nSmith, J.\n" + european(csv));
    ways.put("empty rows", csv -> csv.replace("\n", "\n\n ,,\n   \n"));
    ways.put("stray spaces", csv -> csv.replace(",", " ,\u00A0 "));
    ways.put(
        "all quoted",
        csv -> rows(csv, cells -> cells.stream().map(cell -> '"' + cell + '"').toList()));
    ways.put(
        "R's write.table",
        csv -> rows(
                csv,
                cells -> cells.stream()
                    .map(cell -> cell.isEmpty() ? "NA" : '"' + cell + '"')
                    .toList())
            .replace(',', ' '));
    ways.put(
        "upper-case headers",
        csv -> csv.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
            + csv.substring(csv.indexOf('\n')));
    ways.put("NA", csv -> csv.replaceAll(",(?=[,\n])", ",NA"));
    ways.put("NaN", csv -> csv.replaceAll(",(?=[,\n])", ",NaN"));
    ways.put("an empty last column", csv -> csv.replace("\n", ",\n"));
    ways.put("an empty first column", csv -> csv.replaceAll("(?m)^", ","));
    ways.put(
        "a note over two lines",
        csv ->
            csv.replace("\n", ",\"calf,\nmother\"\n").replaceFirst("\"calf,\nmother\"", "notes"));
    ways.put(
        "columns reversed",
        csv -> rows(csv, cells -> {
          List<String> reversed = new ArrayList<>(cells);
          Collections.reverse(reversed);
          return reversed;
        }));
    ways.put("day first", csv -> csv.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"));
    ways.put("month first", csv -> csv.replaceAll("(\\d{4})-0?(\\d+)-0?(\\d+)", "$2/$3/$1"));
    return ways;
  }

  private static Map<String, Saving> savings() {
    Map<String, Saving> ways = new LinkedHashMap<>();
    spellings()
        .forEach((name, spelling) -> ways.put(name, csv -> spelling.apply(csv).getBytes(UTF_8)));
    ways.put("UTF-16", csv -> csv.getBytes(UTF_16));
    ways.put("Excel's Unicode text", csv -> ("\uFEFF" + csv.replace(',', '\t')).getBytes(UTF_16LE));
    ways.put("UTF-16 without a mark", csv -> csv.getBytes(UTF_16LE));
    ways.put("Windows-1252", csv -> european(csv).getBytes("windows-1252"));
    ways.put("gzip", csv -> gzip(csv.getBytes(UTF_8)));
    ways.put(
        "xlsx", csv -> Workbooks.xlsx("Notes / Collected in spring", "Sheet 2 / A title\n" + csv));
    ways.put("xls", csv -> Workbooks.xls("Sheet 1\n" + csv));
    return ways;
  }

  @TestFactory
  Stream<DynamicTest> everyKindSavedEveryWay() {
    return SAMPLES.stream()
        .flatMap(sample -> savings().entrySet().stream()
            .map(way ->
                DynamicTest.dynamicTest(sample.layout().name() + ", " + way.getKey(), () -> {
                  Path file = file("sample.dat", way.getValue().save(sample.text()));
                  assertEquals(
                      sample.values(), values(FILES.read(file, sample.layout(), Settings.EMPTY)));
                })));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static String european(String csv) {
    return csv.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");
  }

  private static String rows(String csv, UnaryOperator<List<String>> change) {
    return csv.lines()
        .map(line -> String.join(",", change.apply(List.of(line.split(",", -1)))) + "\n")
        .collect(Collectors.joining());
  }
}

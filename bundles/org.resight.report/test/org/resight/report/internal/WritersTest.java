package org.resight.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.report.FileNames;
import org.resight.report.JsonReport;
import org.resight.report.Samples;

class WritersTest {
  @TempDir
  Path folder;

  private String written(ReportWriter writer, String file) throws IOException {
    writer.write(Samples.report(), folder);
    return Files.readString(folder.resolve(file));
  }

  @Test
  void csvKeepsEveryDigitAndHoldsNoFormula() throws IOException {
    String places = written(new CsvWriter(), "places.csv");
    assertTrue(places.startsWith("id,longitude,latitude,'=count\n'=1+1,-90.5,27.25,3\n"), places);
    assertTrue(places.endsWith("\"a,\"\"b\"\"\n\",,1,5\n"), places);
    assertEquals(
        "emigration,residence,Infinity,,310,Infinity,days,profile,boundary",
        Files.readAllLines(folder.resolve("estimates.csv")).get(2));
    assertEquals(2, Files.readAllLines(folder.resolve("warnings.csv")).size());
  }

  @Test
  void jsonReadsBack() throws IOException {
    assertEquals(
        Samples.report(),
        JsonReport.read(new StringReader(written(new JsonWriter(), "report.json"))));
  }

  @Test
  void geoJsonWrapsLongitudesAndKeepsRowsWithoutAPlace() throws IOException {
    String json = written(new GeoJsonWriter(), "places.geojson");
    assertTrue(
        json.contains("\"coordinates\":[-90.5,27.25]},\"properties\":{\"id\":\"=1+1\""), json);
    assertTrue(json.contains("\"coordinates\":[-89.75,-0.5]"), json);
    assertTrue(json.contains("\"geometry\":null"), json);
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void htmlKeepsTextAsTextAndIdsApart() throws IOException {
    String html = written(new HtmlWriter(), "report.html");
    assertFalse(html.contains("<b>") || html.contains("<i>"));
    assertTrue(html.indexOf("Residence in &lt;b&gt;") < html.indexOf("<table"));
    assertTrue(html.contains("--data &#39;&lt;b&gt;.csv&#39;"));
    assertEquals(3, html.split("<svg ").length - 1);
    List<String> ids = Pattern.compile(" id=\"([^\"]*)\"")
        .matcher(html)
        .results()
        .map(found -> found.group(1))
        .toList();
    assertEquals(ids.size(), Set.copyOf(ids).size(), ids.toString());
  }

  @Test
  void svgIsWellFormedWithItsLabelsAsText() throws Exception {
    byte[] svg = written(new SvgWriter(), "rates.svg").getBytes(StandardCharsets.UTF_8);
    String text = DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg))
        .getDocumentElement()
        .getTextContent();
    assertTrue(
        text.contains("closed <b>") && text.contains("Lag (days)") && text.contains("Rate"), text);
  }

  @Test
  void anInputInTheSameFolderIsNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("places.csv"), "mine");
    Provenance provenance = new Provenance(
        "1", "p", Map.of(), 1, List.of(new Provenance.Input("data", "places.csv", "")), "");
    new CsvWriter().write(new Report("density", provenance, Samples.report().result()), folder);
    assertEquals("mine", Files.readString(folder.resolve("places.csv")));
    assertTrue(Files.exists(folder.resolve("places-2.csv")));
  }

  @Test
  void namesBecomeSafeAndDistinct() {
    FileNames names = new FileNames(List.of());
    assertEquals(
        List.of("a-b.csv", "A-B-2.csv", "_.csv", "NUL_.csv", "Açores.csv", "x".repeat(56) + ".csv"),
        Stream.of("../a/b", "A:B", "..", "NUL", "Açores", "x".repeat(300))
            .map(name -> names.next(name, ".csv"))
            .toList());
  }
}

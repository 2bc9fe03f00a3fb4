package org.resight.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.inference.FittedModel;
import org.resight.inference.Flag;

class JsonReportTest {
  private static String json(Report report) throws IOException {
    StringWriter out = new StringWriter();
    JsonReport.write(report, out);
    return out.toString();
  }

  private static Report read(String json) throws IOException {
    return JsonReport.read(new StringReader(json));
  }

  @Test
  void hasThePromisedKeysAndTypes() throws IOException {
    String json = json(Samples.report());
    for (String part : List.of(
        "\"format\": 1,",
        "\"best\": \"emigration\"",
        "\"k\": 2,",
        "\"aic\": 68605.84,",
        "\"converged\": true",
        "\"estimate\": null",
        "\"flags\": [\"boundary\"]",
        "\"max-lag\": 0.50",
        "\"trend\": false",
        "\"area\": \"007\"",
        "\"individuals\": 538,",
        "[\"=1+1\",-90.5,27.25,3]",
        "\"/models/0/parameters/1/upper\": \"Infinity\"")) {
      assertTrue(json.contains(part), part);
    }
  }

  @Test
  void readsBackWhatItWrote() throws IOException {
    String json = json(Samples.report());
    assertEquals(Samples.report(), read(json));
    assertEquals(json, json(read(json)));
  }

  @Test
  void keepsAbsentUndefinedAndAwkwardlyNamedStatistics() throws IOException {
    Map<String, Double> odd = Map.of("aic", Double.NaN, "k", 7.0, "statistic:k", -0.0);
    Report report = Samples.report(Result.builder()
        .model(FittedModel.of("plain", List.of()))
        .model(new FittedModel("odd", -1, 2.5, Set.of(Flag.NOT_CONVERGED), List.of(), odd))
        .build());
    assertEquals(report, read(json(report)));
    assertTrue(json(report).contains("\"aic\": null"));
    assertTrue(json(Samples.report(Result.builder().build())).contains("\"best\": null"));
  }

  @Test
  void canBePartOfAnotherDocument() throws IOException {
    StringWriter out = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
      generator.writeStartObject();
      generator.writeFieldName("result");
      JsonReport.write(Samples.report(), generator);
      generator.writeNumberField("after", 1);
    }
    try (JsonParser parser = new JsonFactory().createParser(out.toString())) {
      parser.nextToken();
      parser.nextToken();
      assertEquals(Samples.report(), JsonReport.read(parser));
      assertEquals("after", parser.nextFieldName());
    }
  }

  @Test
  void refusesANewerFormat() {
    IOException e = assertThrows(IOException.class, () -> read("{\"format\": 2}"));
    assertTrue(e.getMessage().contains("newer Resight"));
    assertThrows(IOException.class, () -> read(""));
  }

  @Test
  void damagedTextGivesAReportOrARefusal() throws IOException {
    String json = json(Samples.report());
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      int from = random.nextInt(json.length() - 40);
      try {
        read(json.substring(0, from) + json.substring(from + random.nextInt(40)));
      } catch (IOException e) {
        refused++;
      }
    }
    assertTrue(refused > 50);
  }
}

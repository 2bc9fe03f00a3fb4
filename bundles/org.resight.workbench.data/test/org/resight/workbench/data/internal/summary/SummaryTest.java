package org.resight.workbench.data.internal.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.TimeColumn;

class SummaryTest {
  private static final Records SIGHTINGS = Records.builder("whales")
      .text(Sightings.ID, List.of("B", "A", "A", "C", "A"))
      .times(Sightings.TIME, TimeColumn.Scale.DAY, 5, 1, 5, 9, 5)
      .numbers(Sightings.LONGITUDE, 179, -179, 178, Double.NaN, 179)
      .numbers(Sightings.LATITUDE, 0, 1, 2, 3, 4)
      .build();

  private static Layer layer(String figure) {
    return Summary.of(SIGHTINGS).figures().stream()
        .filter(each -> each.name().equals(figure))
        .findFirst()
        .orElseThrow()
        .layers()
        .get(0);
  }

  @Test
  void countsAnimalsAndDiscoversThemInOrderOfTime() {
    assertEquals(
        Map.of(
            "Identifications", "5", "Animals", "3", "Seen again", "1", "First", "1", "Last", "9"),
        Summary.of(SIGHTINGS).facts());
    assertEquals(
        List.of(
            Layer.Point.of(0, 0), Layer.Point.of(1, 1), Layer.Point.of(4, 2), Layer.Point.of(5, 3)),
        ((Layer.Line) layer("discovery-curve")).points());
  }

  @Test
  void effortHasABarForEachDayWorked() {
    assertEquals(
        List.of(new Layer.Bar(0.5, 1.5, 1), new Layer.Bar(4.5, 5.5, 3), new Layer.Bar(8.5, 9.5, 1)),
        ((Layer.Bars) layer("effort")).bars());
  }

  @Test
  void theMapStaysInOnePieceAcrossTheDateLine() {
    assertEquals(
        List.of(179.0, 181.0, 178.0, 179.0),
        ((Layer.Points) layer("positions"))
            .points().stream().map(Layer.Point::x).toList());
  }

  @Test
  void aTransectsEffortCountsOnceHoweverManySightingsItHas() {
    Records survey = Records.builder("wrens")
        .text(Survey.SAMPLE, List.of("1", "1", "2"))
        .numbers(Survey.EFFORT, 2, 2, 3)
        .other(NumberColumn.of("Month", 4, 4, 6))
        .numbers(Survey.DISTANCE, 10, 20, Double.NaN)
        .build();
    assertEquals(
        Map.of("Rows", "3", "Transects or segments", "2", "Effort", "5", "Sightings", "2"),
        Summary.of(survey).facts());
    Figure effort = Summary.of(survey).figures().get(1);
    assertEquals("Length searched per month", effort.y().title());
    assertEquals(
        List.of(
            new Layer.Bars("", List.of(new Layer.Bar(3.5, 4.5, 2), new Layer.Bar(5.5, 6.5, 3)))),
        effort.layers());
  }
}

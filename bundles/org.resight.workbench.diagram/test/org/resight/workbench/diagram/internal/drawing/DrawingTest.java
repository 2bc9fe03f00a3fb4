package org.resight.workbench.diagram.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;
import org.resight.report.chart.Picture;
import org.resight.workbench.diagram.internal.model.DataAreas;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Estimates;
import org.resight.workbench.diagram.internal.model.Structure;

class DrawingTest {
  private static Diagram diagram(List<String> areas) {
    return new Diagram(
        new DataAreas(
            List.of(Records.builder("data").text(Sightings.AREA, areas).build()), List.of()),
        Structure.FREE);
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(i -> "Area " + i).toList();
  }

  private static Estimates estimates(Diagram diagram, boolean stale) {
    List<Estimate> all = diagram.areas().stream()
        .flatMap(from -> diagram.areas().stream()
            .map(to -> Estimate.of(new Move(from, to).parameter(), "", 0.12345)
                .withInterval(0.01, 0.05678, 0.23456, "profile")))
        .toList();
    return Estimates.of(FittedModel.of("full", all), stale).get(0);
  }

  private static void assertNothingOverlaps(Diagram diagram) {
    Drawing drawing =
        new Drawing(diagram, estimates(diagram, false), line -> 7 * line.text().length());
    List<Rectangle2D> boxes = Stream.concat(
            diagram.areas().stream().map(area -> drawing.area(area).box()),
            diagram.arrows().stream().map(move -> drawing.arrow(move).labelBox()))
        .toList();
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertFalse(boxes.get(i).intersects(boxes.get(j)), boxes.get(i) + " and " + boxes.get(j));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void automaticLayoutLeavesRoomForEveryLabel(int areas) {
    assertNothingOverlaps(diagram(names(areas)));
  }

  @Test
  void automaticLayoutSpreadsAGridOfNeighbours() {
    List<String> areas = names(12);
    Diagram diagram = diagram(areas).allowingNone();
    for (int i = 0; i < areas.size(); i++) {
      for (int j = 0; j < areas.size(); j++) {
        if (Math.abs(i / 4 - j / 4) + Math.abs(i % 4 - j % 4) == 1) {
          diagram = diagram.connect(new Move(areas.get(i), areas.get(j)));
        }
      }
    }
    assertNothingOverlaps(diagram.arrange());
  }

  @Test
  void oppositeArrowsStayApartInEveryDirection() {
    for (int degrees = 0; degrees < 360; degrees += 5) {
      double angle = Math.toRadians(degrees);
      Diagram diagram = diagram(List.of("A", "B"))
          .place("A", new Position(0, 0))
          .place("B", new Position((int) (260 * Math.cos(angle)), (int) (260 * Math.sin(angle))));
      assertNothingOverlaps(diagram);
      Drawing drawing = new Drawing(diagram, Estimates.NONE, line -> 10);
      drawing
          .arrow(new Move("A", "B"))
          .curve()
          .points()
          .forEach(one -> drawing
              .arrow(new Move("B", "A"))
              .curve()
              .points()
              .forEach(other -> assertTrue(one.distance(other) > 12)));
    }
  }

  @Test
  void aSeasonalModelIsShownASeasonAtATime() {
    List<Estimates> seasons = Estimates.of(
        FittedModel.of(
            "markov",
            List.of(
                Estimate.of("q[A]", "", 1),
                Estimate.of("p[A>B|wet]", "", 0.25),
                Estimate.of("p[A>B|dry]", "", 0.5))),
        false);
    assertEquals(
        List.of("markov, season wet", "markov, season dry"),
        seasons.stream().map(Estimates::label).toList());
    assertEquals(List.of("0.5"), seasons.get(1).lines(new Move("A", "B")));
  }

  @Test
  void anArrowGoesRoundAnAreaInItsWay() {
    Diagram diagram = diagram(List.of("A", "B", "C"))
        .place("A", new Position(0, 0))
        .place("B", new Position(300, 0))
        .place("C", new Position(600, 0));
    Drawing drawing = new Drawing(diagram, Estimates.NONE, line -> 10);
    assertTrue(drawing.arrow(new Move("A", "C")).curve().points().stream()
        .noneMatch(drawing.area("B").box()::contains));
  }

  @Test
  void exportsCarryTheEstimatesAndKeepNamesAsText() throws IOException {
    Diagram diagram = diagram(List.of("<b>&", "B"));
    Picture picture = Export.of("Moves", diagram, estimates(diagram, true));
    String svg = picture.svg();
    for (String expected : List.of(
        ">&lt;b&gt;&amp;<",
        ">stay 0.123<",
        ">(0.057–0.235)<",
        "Out of date",
        "95% intervals (profile)")) {
      assertTrue(svg.contains(expected), expected);
    }
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    assertEquals(picture.size().width * 300 / 96, image.getWidth(), 1);
    assertEquals(0xffffffff, image.getRGB(1, 1));
  }
}

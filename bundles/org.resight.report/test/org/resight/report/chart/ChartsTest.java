package org.resight.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.report.Samples;

class ChartsTest {
  private static final double[] AWKWARD = {
    0,
    -1,
    1,
    1 + 1e-15,
    3,
    170,
    -170,
    1e-320,
    1e99,
    -Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY
  };

  private final BufferedImage image = new BufferedImage(500, 400, BufferedImage.TYPE_INT_RGB);

  private static Figure figure(Axis.Scale x, Axis.Scale y, Layer... layers) {
    return new Figure("f", "Title\u0001", "", new Axis("x", x), new Axis("y", y), List.of(layers));
  }

  private Drawing draw(Figure figure, View view) {
    return Charts.draw(figure, view, image, 1);
  }

  @Test
  void aPointIsDrawnWhereItsValuesLie() {
    Figure figure = figure(
        Axis.Scale.LOG, Axis.Scale.LINEAR, new Layer.Points("", List.of(Layer.Point.of(10, 3))));
    Drawing drawing = draw(figure, new View(1, 10_000, 0, 4));
    Rectangle2D area = drawing.plotArea();
    int x = (int) (area.getX() + area.getWidth() / 4);
    int y = (int) (area.getY() + area.getHeight() / 4);
    assertEquals(Palette.series(0), image.getRGB(x, y) & 0xFFFFFF);
    assertEquals(0xFFFFFF, image.getRGB(x + 8, y) & 0xFFFFFF);
    View zoomed = drawing.zoom(2, area.getCenterX(), area.getCenterY());
    assertArrayEquals(
        new double[] {10, 1000, 1, 3},
        new double[] {zoomed.left(), zoomed.right(), zoomed.bottom(), zoomed.top()},
        1e-9);
    assertEquals(0.1, drawing.pan(area.getWidth() / 4, 0).left(), 1e-12);
  }

  @Test
  void aMapKeepsItsShapes() {
    Drawing drawing = draw(Samples.map(), View.ALL);
    double ratio = (drawing.y(0) - drawing.y(1)) / (drawing.x(1) - drawing.x(0));
    assertEquals(Math.cos(Math.toRadians(59.25)), ratio, 0.005);
  }

  @Test
  void aMapStaysWholeAcrossTheDateLine() {
    Layer points = new Layer.Points("", List.of(Layer.Point.of(178, 0), Layer.Point.of(-178, 1)));
    View view =
        draw(figure(Axis.Scale.DEGREES, Axis.Scale.DEGREES, points), View.ALL).view();
    assertEquals(178, view.left(), 0.5);
    assertEquals(182, view.right(), 0.5);
  }

  @Test
  void theColourBarReachesTheEndsOfASharedScale() {
    List<Layer.Cell> cells =
        List.of(new Layer.Cell(0, 0, 1, 1, 1, false), new Layer.Cell(1, 0, 1, 1, 2, false));
    Layer own = new Layer.Cells("density", "", cells);
    Layer shared = new Layer.Cells("density", "", cells, 0, 1000);
    assertFalse(Charts.svg(figure(Axis.Scale.LINEAR, Axis.Scale.LINEAR, own)).contains(">1000<"));
    assertTrue(Charts.svg(figure(Axis.Scale.LINEAR, Axis.Scale.LINEAR, shared)).contains(">1000<"));
  }

  @Test
  void aWildLimitDoesNotFlattenTheValues() {
    Layer points =
        new Layer.Points("", List.of(new Layer.Point(1, 100, 50, 1e12), Layer.Point.of(2, 120)));
    assertTrue(draw(figure(Axis.Scale.WHOLE, Axis.Scale.FROM_ZERO, points), View.ALL)
            .view()
            .top()
        < 500);
  }

  @Test
  void saysWhatItCannotShow() {
    Layer points = new Layer.Points("", List.of(Layer.Point.of(1, 0), Layer.Point.of(2, 1)));
    assertTrue(Charts.svg(figure(Axis.Scale.LINEAR, Axis.Scale.LOG, points))
        .contains("1 value of zero or less"));
    assertTrue(Charts.svg(figure(Axis.Scale.LOG, Axis.Scale.LOG)).contains("no values to draw"));
  }

  @Test
  void manyPointsMakeASmallFile() {
    Random random = new Random(1);
    Layer points = new Layer.Points(
        "",
        Stream.generate(() -> Layer.Point.of(random.nextGaussian(), random.nextGaussian()))
            .limit(30_000)
            .toList());
    String svg = Charts.svg(figure(Axis.Scale.LINEAR, Axis.Scale.LINEAR, points));
    assertTrue(
        svg.contains("data:image/png;base64,iVBOR") && svg.length() < 900_000,
        "size " + svg.length());
  }

  @Test
  void pngIsForPrint() throws IOException {
    assertEquals(
        2000,
        ImageIO.read(new ByteArrayInputStream(Charts.png(Samples.histogram(), View.ALL)))
            .getWidth());
  }

  @Test
  void anyNumbersAtAnySizeGiveAFiniteView() {
    Random random = new Random(2);
    DoubleSupplier any = () -> AWKWARD[random.nextInt(AWKWARD.length)];
    Axis.Scale[] scales = Axis.Scale.values();
    for (int i = 0; i < 216; i++) {
      Figure figure = figure(
          scales[i % 6],
          scales[i % 2 == 0 ? i % 6 : random.nextInt(6)],
          layer(i / 6 % 6, any),
          layer(random.nextInt(6), any));
      View view = i % 5 == 0
          ? new View(any.getAsDouble(), any.getAsDouble(), any.getAsDouble(), any.getAsDouble())
          : View.ALL;
      BufferedImage surface = new BufferedImage(
          i % 7 == 0 ? 20 : 300, i % 11 == 0 ? 5 : 200, BufferedImage.TYPE_INT_RGB);
      View shown = Charts.draw(figure, view, surface, 1).view();
      assertTrue(
          shown.left() <= shown.right() && shown.bottom() <= shown.top(), figure + " " + shown);
      if (i % 5 == 1) {
        assertFalse(
            Charts.svg(figure).matches("(?s).*(NaN|Infinity|∞|\uFFFD).*"), figure.toString());
      }
    }
  }

  private static Layer layer(int kind, DoubleSupplier any) {
    List<double[]> rows = Stream.generate(
            () -> DoubleStream.generate(any).limit(5).toArray())
        .limit(4)
        .toList();
    List<Layer.Point> points =
        rows.stream().map(v -> new Layer.Point(v[0], v[1], v[2], v[3])).toList();
    return switch (kind) {
      case 0 -> new Layer.Points("a", points);
      case 1 -> new Layer.Line("b", points);
      case 2 ->
        new Layer.Bars(
            "c", rows.stream().map(v -> new Layer.Bar(v[0], v[1], v[2])).toList());
      case 3 ->
        new Layer.Segments(
            "",
            rows.stream().map(v -> new Layer.Segment(v[0], v[1], v[2], v[3])).toList());
      case 4 ->
        new Layer.Bubbles(
            "d", rows.stream().map(v -> new Layer.Bubble(v[0], v[1], v[2])).toList());
      default ->
        new Layer.Cells(
            "e",
            "m",
            rows.stream()
                .map(v -> new Layer.Cell(v[0], v[1], v[2], v[3], v[4], true))
                .toList());
    };
  }
}

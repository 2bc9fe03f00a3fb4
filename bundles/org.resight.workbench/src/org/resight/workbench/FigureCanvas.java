package org.resight.workbench;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.resight.api.Figure;
import org.resight.io.AtomicFile;
import org.resight.report.chart.Charts;
import org.resight.report.chart.Drawing;
import org.resight.report.chart.View;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** Shows a figure as the reports draw it. Dragging zooms in, and a double click zooms out. */
public final class FigureCanvas extends Canvas {
  private static final int SMALLEST = 60;
  private static final int SMALLEST_DRAG = 8;

  private record Request(Figure figure, View view, Point size, int zoom) {}

  private record Picture(
      Request request, Optional<Drawing> drawing, Optional<ImageData> pixels, String problem) {}

  private Optional<Figure> figure = Optional.empty();
  private View view = View.ALL;
  private Optional<Picture> picture = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<Point> dragStart = Optional.empty();
  private Rectangle band = new Rectangle(0, 0, 0, 0);
  private boolean busy;

  /** Makes an empty canvas. */
  public FigureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    setBackground(Look.PAPER);
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    addListener(
        SWT.MouseDown,
        event -> dragStart =
            Optional.of(new Point(event.x, event.y)).filter(point -> event.button == 1));
    addListener(SWT.MouseMove, event -> drag(event.x, event.y));
    addListener(SWT.MouseUp, event -> zoomToBand());
    addListener(SWT.MouseDoubleClick, event -> resetZoom());
    Widgets.menu(
        this,
        Widgets.action("Zoom &Out", this::resetZoom),
        Widgets.action("Save as &SVG…", this::saveSvg),
        Widgets.action("Save as &PNG…", this::savePng));
  }

  /** Shows the whole of a figure. */
  public void setFigure(Figure newFigure) {
    figure = Optional.of(newFigure);
    resetZoom();
  }

  /** Shows the whole figure again. */
  public void resetZoom() {
    view = View.ALL;
    redraw();
  }

  /** Asks for a file, and saves what is in view as SVG. */
  public void saveSvg() {
    save(".svg", (whole, part) -> Charts.svg(whole, part).getBytes(StandardCharsets.UTF_8));
  }

  /** Asks for a file, and saves what is in view as a PNG fit for print. */
  public void savePng() {
    save(".png", Charts::png);
  }

  private void save(String ending, BiFunction<Figure, View, byte[]> encoder) {
    View part = view;
    figure.ifPresent(whole -> FileActions.chooseFile("Save the figure", whole.name(), ending)
        .ifPresent(file -> FileActions.write("The figure could not be saved", file, () -> {
          if (Charts.problem().isPresent()) {
            throw new IOException(Charts.problem().get());
          }
          AtomicFile.write(file, out -> out.write(encoder.apply(whole, part)));
        })));
  }

  private void drag(int x, int y) {
    dragStart.ifPresent(start -> {
      band = new Rectangle(
          Math.min(start.x, x), Math.min(start.y, y), Math.abs(x - start.x), Math.abs(y - start.y));
      redraw();
    });
  }

  private void zoomToBand() {
    if (band.width >= SMALLEST_DRAG && band.height >= SMALLEST_DRAG) {
      picture
          .flatMap(Picture::drawing)
          .ifPresent(drawing -> view = drawing.select(
              new java.awt.geom.Rectangle2D.Double(band.x, band.y, band.width, band.height)));
    }
    dragStart = Optional.empty();
    band = new Rectangle(0, 0, 0, 0);
    redraw();
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (figure.isEmpty() || size.x < SMALLEST || size.y < SMALLEST) {
      return;
    }
    Request wanted =
        new Request(figure.get(), view, size, Math.max(100, getMonitor().getZoom()));
    if (!busy && picture.filter(last -> last.request().equals(wanted)).isEmpty()) {
      busy = true;
      UiThread.compute(this, () -> render(wanted), this::accept);
    }
    if (image.isPresent()) {
      gc.drawImage(image.get(), 0, 0);
    } else {
      gc.setForeground(Look.GREY);
      gc.drawText(picture.map(Picture::problem).orElse("Drawing…"), 10, 10, true);
    }
    if (!band.isEmpty()) {
      gc.setBackground(Look.BLUE);
      gc.setAlpha(50);
      gc.fillRectangle(band);
    }
  }

  private void accept(Picture drawn) {
    busy = false;
    picture = Optional.of(
        new Picture(drawn.request(), drawn.drawing(), Optional.empty(), drawn.problem()));
    image.ifPresent(Image::dispose);
    int drawnZoom = drawn.request().zoom();
    image = drawn
        .pixels()
        .map(pixels -> new Image(getDisplay(), (ImageDataProvider) zoom -> zoom == drawnZoom
            ? pixels
            : pixels.scaledTo(pixels.width * zoom / drawnZoom, pixels.height * zoom / drawnZoom)));
    redraw();
  }

  private static Picture render(Request request) {
    try {
      double scale = request.zoom() / 100.0;
      int width = (int) (request.size().x * scale);
      int height = (int) (request.size().y * scale);
      BufferedImage canvas = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
      Drawing drawing = Charts.draw(request.figure(), request.view(), canvas, scale);
      byte[] bytes = ((DataBufferByte) canvas.getRaster().getDataBuffer()).getData();
      ImageData pixels =
          new ImageData(width, height, 24, new PaletteData(0xFF, 0xFF00, 0xFF0000), 1, bytes);
      return new Picture(request, Optional.of(drawing), Optional.of(pixels), "");
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Picture(
          request,
          Optional.empty(),
          Optional.empty(),
          Charts.problem().orElseGet(() -> Errors.explain(e)));
    }
  }
}

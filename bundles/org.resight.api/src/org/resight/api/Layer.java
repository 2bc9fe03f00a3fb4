package org.resight.api;

import java.util.List;

/** One series of a figure. A value that is not finite is not drawn. */
public sealed interface Layer {
  /** Returns its name in the legend, or empty for none. */
  String label();

  /** A value with the limits of its bar or band, which are NaN if it has none. */
  record Point(double x, double y, double lower, double upper) {
    /** Returns a value without limits. */
    public static Point of(double x, double y) {
      return new Point(x, y, Double.NaN, Double.NaN);
    }
  }

  /** Markers, with bars between their limits. */
  record Points(String label, List<Point> points) implements Layer {
    /** Copies the points. */
    public Points {
      points = List.copyOf(points);
    }
  }

  /** A line, with a band between its limits. */
  record Line(String label, List<Point> points) implements Layer {
    /** Copies the points. */
    public Line {
      points = List.copyOf(points);
    }
  }

  /** A column of a histogram. */
  record Bar(double from, double to, double height) {}

  /** A histogram. */
  record Bars(String label, List<Bar> bars) implements Layer {
    /** Copies the bars. */
    public Bars {
      bars = List.copyOf(bars);
    }
  }

  /** A rectangle around a centre, coloured by its value and hatched if marked. */
  record Cell(double x, double y, double width, double height, double value, boolean marked) {}

  /**
   * A surface.
   *
   * @param label the title of its colour bar
   * @param markedLabel what the hatching means
   * @param cells its cells
   * @param lowest a value that the colours reach down to, so that figures can share a scale, or NaN
   * @param highest a value that they reach up to, or NaN
   */
  record Cells(String label, String markedLabel, List<Cell> cells, double lowest, double highest)
      implements Layer {
    /** Copies the cells. */
    public Cells {
      cells = List.copyOf(cells);
    }

    /** Makes a surface whose colours span its own values. */
    public Cells(String label, String markedLabel, List<Cell> cells) {
      this(label, markedLabel, cells, Double.NaN, Double.NaN);
    }
  }

  /** A straight piece of line. */
  record Segment(double x1, double y1, double x2, double y2) {}

  /** Unconnected lines, such as transects or a line of reference. */
  record Segments(String label, List<Segment> segments) implements Layer {
    /** Copies the segments. */
    public Segments {
      segments = List.copyOf(segments);
    }
  }

  /** A circle whose area shows its size. */
  record Bubble(double x, double y, double size) {}

  /** Circles, such as sightings by group size. */
  record Bubbles(String label, List<Bubble> bubbles) implements Layer {
    /** Copies the bubbles. */
    public Bubbles {
      bubbles = List.copyOf(bubbles);
    }
  }
}

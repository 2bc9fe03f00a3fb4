package org.resight.workbench.diagram.internal.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.core.study.Position;
import org.resight.workbench.diagram.internal.model.Diagram;
import org.resight.workbench.diagram.internal.model.Estimates;

/** Where every box, arrow and label of a diagram lies. */
public final class Drawing {
  private static final double LEAST_WIDTH = 96;
  private static final double[] BOWS = {24, 55, 85, 120, 160};
  private static final double[] LABEL_PLACES = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82
  };
  private static final int ROUNDS = 3;
  private static final int MOST_PLAIN = 6;
  private static final int MOST_CROSSINGS_SOUGHT = 100;

  private final Diagram diagram;
  private final Estimates estimates;
  private final ToIntFunction<Line> widthOf;
  private final Map<String, AreaShape> areas = new LinkedHashMap<>();
  private final Map<Move, ArrowShape> arrows = new LinkedHashMap<>();

  /** Lays a diagram out, given the width that a line of text takes. */
  public Drawing(Diagram diagram, Estimates estimates, ToIntFunction<Line> widthOf) {
    this.diagram = diagram;
    this.estimates = estimates;
    this.widthOf = widthOf;
    diagram.areas().forEach(area -> areas.put(area, box(area)));
    Map<Move, Curve> curves = new LinkedHashMap<>();
    diagram.arrows().forEach(move -> curves.put(move, route(move)));
    List<Point2D> ink = curves.size() > MOST_CROSSINGS_SOUGHT
        ? List.of()
        : curves.values().stream().flatMap(curve -> curve.points().stream()).toList();
    // In later rounds each label can also make way for those placed after it.
    for (int round = 0; round < ROUNDS; round++) {
      curves.forEach((move, curve) -> arrows.put(move, labelled(move, curve, ink)));
    }
  }

  private ArrowShape labelled(Move move, Curve curve, List<Point2D> ink) {
    TextBlock label = TextBlock.of(numbers(move, ""), widthOf);
    List<Rectangle2D> taken = Stream.concat(
            areas.values().stream().map(AreaShape::box),
            arrows.values().stream()
                .filter(other -> other.curve() != curve)
                .map(ArrowShape::labelBox))
        .toList();
    boolean inData = diagram.isInData(move.from()) && diagram.isInData(move.to());
    boolean crowded = diagram.arrows().size() > MOST_PLAIN;
    int colour = crowded
        ? Colours.SERIES.get(diagram.areas().indexOf(move.from()) % Colours.SERIES.size())
        : Colours.ARROW;
    return new ArrowShape(
        curve,
        inData ? colour : Colours.MISSING,
        label,
        placeLabel(curve, label, taken, ink),
        inData,
        crowded);
  }

  public AreaShape area(String name) {
    return areas.get(name);
  }

  public ArrowShape arrow(Move move) {
    return arrows.get(move);
  }

  public Rectangle2D bounds() {
    return Stream.concat(
            areas.values().stream().map(AreaShape::box),
            arrows.values().stream().map(ArrowShape::bounds))
        .reduce(Rectangle2D::createUnion)
        .orElse(new Rectangle2D.Double());
  }

  void paint(Pen pen) {
    areas.values().forEach(area -> area.paint(pen, false));
    arrows.values().forEach(arrow -> arrow.paintArrow(pen, false));
    arrows.values().forEach(arrow -> arrow.paintLabel(pen, false));
  }

  private AreaShape box(String area) {
    List<Line> lines = new ArrayList<>(List.of(new Line(area, Style.NAME, Colours.TEXT)));
    boolean inData = diagram.isInData(area);
    if (!inData) {
      lines.add(new Line("not in the data", Style.NOTE, Colours.MISSING));
    }
    lines.addAll(numbers(new Move(area, area), "stay "));
    TextBlock text = TextBlock.of(lines, widthOf);
    Position centre = diagram.position(area);
    return new AreaShape(
        text.around(
            centre.x(),
            centre.y(),
            Math.max(18, (LEAST_WIDTH - text.width()) / 2),
            lines.size() == 1 ? 16 : 9),
        text,
        inData);
  }

  private List<Line> numbers(Move move, String prefix) {
    List<Line> lines = new ArrayList<>();
    boolean stale = estimates.stale();
    for (String text : estimates.lines(move)) {
      lines.add(
          lines.isEmpty()
              ? new Line(
                  prefix + text,
                  stale ? Style.STALE_VALUE : Style.VALUE,
                  stale ? Colours.STALE : Colours.TEXT)
              : new Line(
                  text,
                  stale ? Style.STALE_NOTE : Style.NOTE,
                  stale ? Colours.STALE : Colours.NOTE));
    }
    return lines;
  }

  /** Returns the straightest curve that passes under no other area. */
  private Curve route(Move move) {
    Rectangle2D from = area(move.from()).box();
    Rectangle2D to = area(move.to()).box();
    Rectangle2D reach = Curve.grown(from.createUnion(to), BOWS[BOWS.length - 1]);
    List<Rectangle2D> others = areas.values().stream()
        .map(AreaShape::box)
        .filter(box -> box != from && box != to && box.intersects(reach))
        .map(box -> Curve.grown(box, 10))
        .toList();
    return DoubleStream.of(BOWS)
        .mapToObj(bow -> new Curve(from, to, bow))
        .filter(curve -> curve.points().stream()
            .noneMatch(point -> others.stream().anyMatch(box -> box.contains(point))))
        .findFirst()
        .orElseGet(() -> new Curve(from, to, BOWS[0]));
  }

  /** Returns the place beside a curve, or else on it, where a label hides least. */
  private static Rectangle2D placeLabel(
      Curve curve, TextBlock label, List<Rectangle2D> taken, List<Point2D> ink) {
    Rectangle2D best = label.around(curve.at(0.5).getX(), curve.at(0.5).getY(), 0, 0);
    double least = label.lines().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < 2 * LABEL_PLACES.length && least > 0; i++) {
      double place = LABEL_PLACES[i % LABEL_PLACES.length];
      Point2D centre = i < LABEL_PLACES.length ? curve.beside(place, label) : curve.at(place);
      Rectangle2D box = label.around(centre.getX(), centre.getY(), 2, 1);
      Rectangle2D near = Curve.grown(box, 2);
      double cost = ink.stream().filter(near::contains).count();
      for (Rectangle2D other : taken) {
        if (other.intersects(near)) {
          Rectangle2D shared = other.createIntersection(near);
          cost += ink.size() + shared.getWidth() * shared.getHeight();
        }
      }
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
    return best;
  }
}

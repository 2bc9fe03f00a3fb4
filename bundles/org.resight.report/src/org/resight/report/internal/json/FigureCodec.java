package org.resight.report.internal.json;

import static org.resight.report.internal.json.Trees.object;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;

/** Figures as JSON: each layer is a small table, with a row for each mark. */
final class FigureCodec {
  private FigureCodec() {}

  static Object encode(Figure figure) {
    Map<String, Object> tree =
        object("name", figure.name(), "title", figure.title(), "caption", figure.caption());
    tree.putAll(object("x", encode(figure.x()), "y", encode(figure.y())));
    tree.put("layers", figure.layers().stream().map(FigureCodec::encode).toList());
    return tree;
  }

  private static Object encode(Axis axis) {
    String scale = axis.scale().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return object("title", axis.title(), "scale", scale);
  }

  private static Object encode(Layer layer) {
    if (layer instanceof Layer.Points points) {
      return encode("points", layer, points.points());
    }
    if (layer instanceof Layer.Line line) {
      return encode("line", layer, line.points());
    }
    if (layer instanceof Layer.Bars bars) {
      return encode(
          "bars", layer, "from to height", bars.bars(), b -> List.of(b.from(), b.to(), b.height()));
    }
    if (layer instanceof Layer.Segments lines) {
      return encode(
          "segments",
          layer,
          "x1 y1 x2 y2",
          lines.segments(),
          s -> List.of(s.x1(), s.y1(), s.x2(), s.y2()));
    }
    if (layer instanceof Layer.Bubbles circles) {
      return encode(
          "bubbles", layer, "x y size", circles.bubbles(), b -> List.of(b.x(), b.y(), b.size()));
    }
    Layer.Cells cells = (Layer.Cells) layer;
    Map<String, Object> tree = encode(
        "cells",
        layer,
        "x y width height value marked",
        cells.cells(),
        c -> List.of(c.x(), c.y(), c.width(), c.height(), c.value(), c.marked()));
    tree.put("markedLabel", cells.markedLabel());
    tree.putAll(object("lowest", cells.lowest(), "highest", cells.highest()));
    return tree;
  }

  private static Object encode(String kind, Layer layer, List<Layer.Point> points) {
    return encode(
        kind, layer, "x y lower upper", points, p -> List.of(p.x(), p.y(), p.lower(), p.upper()));
  }

  private static <T> Map<String, Object> encode(
      String kind, Layer layer, String columns, List<T> marks, Function<T, List<Object>> row) {
    Map<String, Object> tree = object("kind", kind, "label", layer.label());
    tree.put("columns", List.of(columns.split(" ")));
    tree.put("rows", marks.stream().map(row).toList());
    return tree;
  }

  static Figure decode(Node node) {
    return new Figure(
        node.text("name"),
        node.text("title"),
        node.text("caption"),
        axis(node.get("x")),
        axis(node.get("y")),
        node.get("layers").list(FigureCodec::layer));
  }

  private static Axis axis(Node node) {
    return new Axis(
        node.text("title"), Axis.Scale.valueOf(ReportDecoder.constant(node.text("scale"))));
  }

  private static Layer layer(Node node) {
    String label = node.text("label");
    Node rows = node.get("rows");
    return switch (node.text("kind")) {
      case "points" -> new Layer.Points(label, rows.list(FigureCodec::point));
      case "line" -> new Layer.Line(label, rows.list(FigureCodec::point));
      case "bars" ->
        new Layer.Bars(label, rows.list(r -> new Layer.Bar(r.number(0), r.number(1), r.number(2))));
      case "segments" ->
        new Layer.Segments(
            label,
            rows.list(r -> new Layer.Segment(r.number(0), r.number(1), r.number(2), r.number(3))));
      case "bubbles" ->
        new Layer.Bubbles(
            label, rows.list(r -> new Layer.Bubble(r.number(0), r.number(1), r.number(2))));
      case "cells" ->
        new Layer.Cells(
            label,
            node.text("markedLabel"),
            rows.list(FigureCodec::cell),
            node.number("lowest"),
            node.number("highest"));
      default -> throw new IllegalArgumentException("no layer is of the kind " + node.text("kind"));
    };
  }

  private static Layer.Point point(Node row) {
    return new Layer.Point(row.number(0), row.number(1), row.number(2), row.number(3));
  }

  private static Layer.Cell cell(Node row) {
    boolean marked = Boolean.parseBoolean(row.get(5).text());
    return new Layer.Cell(
        row.number(0), row.number(1), row.number(2), row.number(3), row.number(4), marked);
  }
}

package org.resight.estimator.density.internal.gam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The k-d tree at whose vertices loess is computed, and the cubic blending that fills its cells
 * (Cleveland and Grosse 1991). Vertex v has three coefficients: its value at 3v, then its two slopes.
 */
final class Mesh {
  static final int COEFFICIENTS = 3;

  private static final double MARGIN = 0.005;
  private static final double STEP_INWARDS = 1e-4;

  /** Receives the share of a coefficient in an interpolated value, perhaps in several parts. */
  interface Shares {
    void add(int coefficient, double share);
  }

  record Vertex(double x, double y) {}

  /** A box; bit a of a corner's index tells whether it is at the upper limit of axis a. */
  private static final class Cell {
    private final double[] from;
    private final double[] to;
    private final int[] corners = new int[4];
    private int axis;
    private double cut;
    private @Nullable Cell below;
    private @Nullable Cell above;

    Cell(double[] from, double[] to) {
      this.from = from;
      this.to = to;
    }
  }

  private final int dimensions;
  private final double[][] coordinates;
  private final int fullest;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Vertex, Integer> numbers = new HashMap<>();
  private final Cell root;

  /** Halves cells at the median of their widest variable until none has over a fifth of a neighbourhood. */
  Mesh(Sites sites, double span) {
    dimensions = sites.dimensions();
    coordinates = new double[][] {sites.x(), sites.y()};
    int[] members = sites.repeated();
    fullest = Math.max(1, (int) (members.length * (span / 5)));
    double[] from = new double[2];
    double[] to = new double[2];
    for (int axis = 0; axis < dimensions; axis++) {
      double least = StatUtils.min(coordinates[axis]);
      double most = StatUtils.max(coordinates[axis]);
      from[axis] = least - MARGIN * (most - least);
      to[axis] = most + MARGIN * (most - least);
    }
    root = grow(from, to, members);
  }

  List<Vertex> vertices() {
    return vertices;
  }

  private Cell grow(double[] from, double[] to, int[] members) {
    Cell cell = new Cell(from, to);
    for (int corner = 0; corner < cell.corners.length; corner++) {
      Vertex vertex = new Vertex((corner % 2 == 0 ? from : to)[0], (corner < 2 ? from : to)[1]);
      if (numbers.putIfAbsent(vertex, vertices.size()) == null) {
        vertices.add(vertex);
      }
      cell.corners[corner] = numbers.get(vertex);
    }
    if (members.length > fullest) {
      split(cell, members);
    }
    return cell;
  }

  private void split(Cell cell, int[] members) {
    double[] x = Frame.pick(coordinates[0], members);
    double[] y = Frame.pick(coordinates[1], members);
    int axis = StatUtils.max(y) - StatUtils.min(y) > StatUtils.max(x) - StatUtils.min(x) ? 1 : 0;
    double cut = Neighbourhood.ranked(axis == 0 ? x : y, (members.length - 1) / 2);
    if (cut == cell.from[axis] || cut == cell.to[axis]) {
      return;
    }
    // One site on the cut goes below it, and any ties go above.
    int[] parted = new int[members.length];
    int below = 0;
    int above = members.length;
    boolean cutTaken = false;
    for (int site : members) {
      double value = coordinates[axis][site];
      parted[value < cut || value == cut && !cutTaken ? below++ : --above] = site;
      cutTaken |= value == cut;
    }
    double[] top = cell.to.clone();
    double[] bottom = cell.from.clone();
    top[axis] = cut;
    bottom[axis] = cut;
    cell.axis = axis;
    cell.cut = cut;
    cell.below = grow(cell.from, top, Arrays.copyOf(parted, below));
    cell.above = grow(bottom, cell.to, Arrays.copyOfRange(parted, below, parted.length));
  }

  /** Gives the shares of the value at a point. Outside the tree, the slope at its edge goes on. */
  void interpolate(double x, double y, Shares shares) {
    double[] edge = {x, y};
    double[] outwards = new double[2];
    double reach = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double inside = Math.max(root.from[axis], Math.min(root.to[axis], edge[axis]));
      outwards[axis] = edge[axis] - inside;
      edge[axis] = inside;
      reach = Math.max(reach, Math.abs(outwards[axis]) / (root.to[axis] - root.from[axis]));
    }
    double steps = reach / STEP_INWARDS;
    blend(edge, 1 + steps, shares);
    if (steps > 0) {
      blend(
          new double[] {edge[0] - outwards[0] / steps, edge[1] - outwards[1] / steps},
          -steps,
          shares);
    }
  }

  /** The blend between each pair of opposite sides, less the tensor product that both contain. */
  private void blend(double[] point, double weight, Shares shares) {
    Cell cell = leaf(point, -1);
    if (dimensions == 1) {
      side(cell.corners[0], cell.corners[1], 0, point[0], weight, 0, shares);
      return;
    }
    for (int across = 0; across < 2; across++) {
      double[] basis = hermite(cell.from[across], cell.to[across], point[across]);
      for (int end = 0; end < 2; end++) {
        blendSide(cell, across, end, point, weight * basis[end], weight * basis[2 + end], shares);
      }
    }
  }

  /**
   * A side of a cell ends at the nearest vertices of the cell or of its neighbour, which keeps the
   * surface smooth. Where the neighbour adds none, the side equals its part of the tensor product.
   */
  private void blendSide(
      Cell cell, int across, int end, double[] point, double value, double slope, Shares shares) {
    int along = 1 - across;
    double[] onSide = point.clone();
    onSide[across] = (end == 0 ? cell.from : cell.to)[across];
    Cell other = leaf(onSide, end == 0 ? -1 : across);
    int ownStart = cell.corners[end << across];
    int ownEnd = cell.corners[end << across | 1 << along];
    int facing = (1 - end) << across;
    int start = other.from[along] > cell.from[along] ? other.corners[facing] : ownStart;
    int stop = other.to[along] < cell.to[along] ? other.corners[facing | 1 << along] : ownEnd;
    boolean refined = start != ownStart || stop != ownEnd;
    if (refined || across == 0) {
      side(start, stop, along, point[along], value, slope, shares);
    }
    if (refined && across == 1) {
      side(ownStart, ownEnd, along, point[along], -value, -slope, shares);
    }
  }

  /** Cubic interpolation between two vertices of the value, and of the slope across their line. */
  private void side(
      int start, int stop, int along, double at, double value, double slope, Shares shares) {
    double[] basis = hermite(coordinate(start, along), coordinate(stop, along), at);
    for (int end = 0; end < 2; end++) {
      int first = COEFFICIENTS * (end == 0 ? start : stop);
      shares.add(first, value * basis[end]);
      shares.add(first + 1 + along, value * basis[2 + end]);
      if (dimensions == 2) {
        shares.add(first + 2 - along, slope * basis[end]);
      }
    }
  }

  private double coordinate(int vertex, int axis) {
    return axis == 0 ? vertices.get(vertex).x() : vertices.get(vertex).y();
  }

  /** Returns the weights of the values at both ends, then of the slopes. */
  private static double[] hermite(double from, double to, double at) {
    double t = (at - from) / (to - from);
    double u = 1 - t;
    return new double[] {
      u * u * (1 + 2 * t), t * t * (1 + 2 * u), t * u * u * (to - from), -t * t * u * (to - from)
    };
  }

  /** A point on a cut belongs below it, except on the axis that is named. */
  private Cell leaf(double[] point, int upwardAxis) {
    Cell cell = root;
    while (true) {
      double value = point[cell.axis];
      boolean above = value > cell.cut || value == cell.cut && cell.axis == upwardAxis;
      Cell next = above ? cell.above : cell.below;
      if (next == null) {
        return cell;
      }
      cell = next;
    }
  }
}

package org.resight.estimator.tagmovement;

import java.util.Arrays;
import java.util.List;

/** The moves that can be made in one step, staying included, numbered area by area. */
final class Network {
  private final int[] first;
  private final int[] to;

  /** Takes the destinations from each area. */
  Network(List<int[]> destinations) {
    first = new int[destinations.size() + 1];
    for (int area = 0; area < destinations.size(); area++) {
      first[area + 1] = first[area] + destinations.get(area).length;
    }
    to = destinations.stream().flatMapToInt(Arrays::stream).toArray();
  }

  int areas() {
    return first.length - 1;
  }

  int moves() {
    return to.length;
  }

  /** Returns the first move out of an area, which is also the end of those of the area before. */
  int first(int area) {
    return first[area];
  }

  int to(int move) {
    return to[move];
  }

  /** Returns the fewest steps to each area, or {@link Integer#MAX_VALUE} where there is no way. */
  int[] stepsFrom(int origin) {
    int[] steps = new int[areas()];
    Arrays.fill(steps, Integer.MAX_VALUE);
    steps[origin] = 0;
    int[] queue = new int[areas()];
    queue[0] = origin;
    int reached = 1;
    for (int i = 0; i < reached; i++) {
      for (int move = first[queue[i]]; move < first[queue[i] + 1]; move++) {
        if (steps[to[move]] == Integer.MAX_VALUE) {
          steps[to[move]] = steps[queue[i]] + 1;
          queue[reached++] = to[move];
        }
      }
    }
    return steps;
  }
}

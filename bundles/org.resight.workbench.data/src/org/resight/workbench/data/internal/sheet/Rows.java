package org.resight.workbench.data.internal.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable sequence of rows. A row keeps its id when others are inserted, deleted or sorted. */
public final class Rows {
  private final int[] ids;
  private final int[] places;

  /** Takes over the array. */
  Rows(int[] ids) {
    this.ids = ids;
    places = new int[IntStream.of(ids).max().orElse(-1) + 1];
    Arrays.fill(places, -1);
    for (int place = 0; place < ids.length; place++) {
      places[ids[place]] = place;
    }
  }

  public int size() {
    return ids.length;
  }

  public int id(int place) {
    return ids[place];
  }

  /** Returns where a row is, or -1 if it is not here. */
  public int place(int id) {
    return id >= 0 && id < places.length ? places[id] : -1;
  }

  public boolean contains(int id) {
    return place(id) >= 0;
  }

  public IntStream ids() {
    return IntStream.of(ids);
  }

  public Rows filter(IntPredicate keep) {
    return new Rows(ids().filter(keep).toArray());
  }

  /** Sorts by a number for each id. Equal rows keep their order, and those with NaN come last. */
  Rows sorted(IntToDoubleFunction key, boolean descending) {
    double[] keys =
        ids().mapToDouble(key).map(value -> descending ? 0 - value : value + 0).toArray();
    double[] ordered = keys.clone();
    Arrays.sort(ordered);
    // The search finds the same rank for equal keys; packing it with the place avoids boxing.
    long[] ranked = new long[ids.length];
    Arrays.setAll(
        ranked, place -> (long) Arrays.binarySearch(ordered, keys[place]) << Integer.SIZE | place);
    Arrays.sort(ranked);
    return new Rows(Arrays.stream(ranked).mapToInt(packed -> ids[(int) packed]).toArray());
  }

  /**
   * Returns this view of a sheet after the sheet's rows have changed. The other rows stay where the
   * user sees them; a new one goes before its successor if that is shown, and otherwise last.
   */
  public Rows following(Rows before, Rows after) {
    if (before == after) {
      return this;
    }
    if (this == before) {
      return after;
    }
    int[] view = new int[after.size()];
    int size = 0;
    BitSet shown = new BitSet();
    for (int id : ids) {
      int last = after.place(id);
      int first = Math.max(0, last);
      while (first > 0 && !before.contains(after.ids[first - 1])) {
        first--;
      }
      for (int place = first; place <= last; place++) {
        view[size++] = after.ids[place];
        shown.set(place);
      }
    }
    for (int place = shown.nextClearBit(0);
        place < after.size();
        place = shown.nextClearBit(place + 1)) {
      if (!before.contains(after.ids[place])) {
        view[size++] = after.ids[place];
      }
    }
    return new Rows(Arrays.copyOf(view, size));
  }
}

package org.resight.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column of labels. Each distinct label has a code: its place in natural order ("A2" before
 * "A10"), so that nothing computed from codes depends on the order of the rows.
 */
public final class TextColumn implements Column {
  /** The code of a missing cell. */
  public static final int MISSING = -1;

  private record Coded(List<String> levels, int[] codes) {
    static Coded of(List<String> cells) {
      // Labels often arrive nearly in order, which the sort is quick to see.
      Map<String, Integer> arrival = new LinkedHashMap<>();
      int[] codes = cells.stream()
          .mapToInt(cell ->
              cell.isEmpty() ? MISSING : arrival.computeIfAbsent(cell, key -> arrival.size()))
          .toArray();
      List<String> levels =
          arrival.keySet().stream().sorted(NaturalOrder::compare).toList();
      int[] codeOf = new int[levels.size()];
      IntStream.range(0, codeOf.length)
          .forEach(code -> codeOf[arrival.get(levels.get(code))] = code);
      Arrays.setAll(codes, i -> codes[i] == MISSING ? MISSING : codeOf[codes[i]]);
      return new Coded(levels, codes);
    }

    String text(int index) {
      return codes[index] == MISSING ? "" : levels.get(codes[index]);
    }
  }

  private final String header;
  private final int size;
  private final IntFunction<String> cells;
  // Threads may race to fill this: a record's fields are final, and each gets the same codes.
  private @Nullable Coded coded;

  private TextColumn(String header, int size, IntFunction<String> cells, @Nullable Coded coded) {
    this.header = header;
    this.size = size;
    this.cells = cells;
    this.coded = coded;
  }

  /** Returns a column of the given cells, of which the empty ones are missing. */
  public static TextColumn of(String header, List<String> cells) {
    Coded coded = Coded.of(cells);
    return new TextColumn(header, cells.size(), coded::text, coded);
  }

  /**
   * Returns a column that is sorted into levels only if they are asked for, which spares that work
   * for notes and other columns that no analysis uses.
   *
   * @param cells gives the cell at an index, always the same and from any thread
   */
  public static TextColumn deferred(String header, int size, IntFunction<String> cells) {
    return new TextColumn(header, size, cells, null);
  }

  private Coded coded() {
    Coded known = coded;
    if (known == null) {
      known = Coded.of(IntStream.range(0, size).mapToObj(cells).toList());
      coded = known;
    }
    return known;
  }

  /** Returns the distinct labels; a label's index is its code. */
  public List<String> levels() {
    return coded().levels();
  }

  /** Returns the code of a cell, or {@link #MISSING}. */
  public int code(int index) {
    return coded().codes()[index];
  }

  /** Returns a copy of the codes of all cells. */
  public int[] codes() {
    return coded().codes().clone();
  }

  @Override
  public String header() {
    return header;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isMissing(int index) {
    return text(index).isEmpty();
  }

  @Override
  public String text(int index) {
    return cells.apply(index);
  }

  @Override
  public TextColumn select(int[] indices) {
    if (coded == null) {
      int[] kept = indices.clone();
      return deferred(header, kept.length, index -> text(kept[index]));
    }
    return of(header, Arrays.stream(indices).mapToObj(this::text).toList());
  }
}

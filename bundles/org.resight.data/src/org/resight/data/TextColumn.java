package org.resight.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A column of labels. Each distinct label has a code: its place in natural order ("A2" before
 * "A10"), so that nothing computed from codes depends on the order of the rows.
 */
public final class TextColumn implements Column {
  /** The code of a missing cell. */
  public static final int MISSING = -1;

  private final String header;
  private final List<String> levels;
  private final int[] codes;

  private TextColumn(String header, List<String> levels, int[] codes) {
    this.header = header;
    this.levels = levels;
    this.codes = codes;
  }

  /** Returns a column of the given cells, of which the empty ones are missing. */
  public static TextColumn of(String header, List<String> cells) {
    Set<String> distinct = new HashSet<>(cells);
    distinct.remove("");
    List<String> levels = distinct.stream().sorted(NaturalOrder::compare).toList();
    Map<String, Integer> codeOf = new HashMap<>();
    levels.forEach(level -> codeOf.put(level, codeOf.size()));
    return new TextColumn(
        header,
        levels,
        cells.stream().mapToInt(cell -> codeOf.getOrDefault(cell, MISSING)).toArray());
  }

  /** Returns the distinct labels; a label's index is its code. */
  public List<String> levels() {
    return levels;
  }

  /** Returns the code of a cell, or {@link #MISSING}. */
  public int code(int index) {
    return codes[index];
  }

  /** Returns a copy of the codes of all cells. */
  public int[] codes() {
    return codes.clone();
  }

  @Override
  public String header() {
    return header;
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public boolean isMissing(int index) {
    return codes[index] == MISSING;
  }

  @Override
  public String text(int index) {
    return isMissing(index) ? "" : levels.get(codes[index]);
  }

  @Override
  public TextColumn select(int[] indices) {
    return of(header, Arrays.stream(indices).mapToObj(this::text).toList());
  }
}

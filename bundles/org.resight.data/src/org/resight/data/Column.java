package org.resight.data;

/** One immutable column of {@link Records}. */
public sealed interface Column permits TextColumn, NumberColumn, TimeColumn {
  /** Returns the header as the file has it. */
  String header();

  /** Returns the number of cells. */
  int size();

  /** Tells whether a cell was blank, NA or the like. */
  boolean isMissing(int index);

  /** Returns a cell in a form that reads back as the same value, or empty if it is missing. */
  String text(int index);

  /** Returns the cells at the given indices, in that order. */
  Column select(int[] indices);
}

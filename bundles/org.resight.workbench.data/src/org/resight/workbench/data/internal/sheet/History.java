package org.resight.workbench.data.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/** The states of a sheet, for undo and redo. */
public final class History {
  private static final int MOST_STEPS = 1000;
  private static final long MOST_ROWS_KEPT = 20_000_000;

  private final List<Step> steps = new ArrayList<>();
  private int current;

  /** A state, with the cell at which the edit that led to it began. */
  public record Step(Sheet sheet, int rowId, int column) {}

  public History(Sheet first) {
    steps.add(new Step(first, -1, 0));
  }

  public Sheet sheet() {
    return steps.get(current).sheet();
  }

  public void push(Step step) {
    steps.subList(current + 1, steps.size()).clear();
    steps.add(step);
    while (steps.size() > MOST_STEPS || steps.size() > 2 && rowsKept() > MOST_ROWS_KEPT) {
      steps.remove(0);
    }
    current = steps.size() - 1;
  }

  /** Inserting or deleting copies the list of rows, which is what fills the memory. */
  private long rowsKept() {
    return steps.stream()
        .map(step -> step.sheet().rows())
        .distinct()
        .mapToLong(Rows::size)
        .sum();
  }

  public boolean canUndo() {
    return current > 0;
  }

  public boolean canRedo() {
    return current < steps.size() - 1;
  }

  /** Goes back, and returns the step that was undone. */
  public Step undo() {
    return steps.get(current--);
  }

  /** Goes forward, and returns the step that was redone. */
  public Step redo() {
    return steps.get(++current);
  }
}

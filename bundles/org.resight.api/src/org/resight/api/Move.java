package org.resight.api;

/**
 * A move that animals may make in one step. Its probability is called {@link #parameter}.
 *
 * @param from the area left
 * @param to the area entered
 */
public record Move(String from, String to) {
  /** Returns {@code p[from>to]}, the name under which a movement diagram finds the estimate. */
  public String parameter() {
    return "p[" + this + "]";
  }

  /** Returns {@code from>to}. */
  @Override
  public String toString() {
    return from + ">" + to;
  }
}

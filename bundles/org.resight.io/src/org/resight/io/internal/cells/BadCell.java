package org.resight.io.internal.cells;

/** A cell that cannot be read. The message follows the quoted cell, as in "is not a number." */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes no stack trace, since a file may have a million bad cells. */
  public BadCell(String message) {
    super(message, null, false, false);
  }
}

package org.resight.api;

/**
 * A publication to cite.
 *
 * @param text the full reference
 * @param doi its DOI without a prefix, or empty
 */
public record Citation(String text, String doi) {
  /** Returns the reference and its DOI. */
  @Override
  public String toString() {
    return doi.isEmpty() ? text : text + " doi:" + doi;
  }
}

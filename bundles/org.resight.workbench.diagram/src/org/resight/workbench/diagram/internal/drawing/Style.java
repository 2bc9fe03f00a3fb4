package org.resight.workbench.diagram.internal.drawing;

/** The kinds of text on a diagram. Sizes are in pixels. */
public enum Style {
  NAME(15, true, false),
  VALUE(13, true, false),
  STALE_VALUE(13, false, true),
  NOTE(12, false, false),
  STALE_NOTE(12, false, true);

  private final int size;
  private final boolean bold;
  private final boolean italic;

  Style(int size, boolean bold, boolean italic) {
    this.size = size;
    this.bold = bold;
    this.italic = italic;
  }

  public int size() {
    return size;
  }

  public boolean isBold() {
    return bold;
  }

  public boolean isItalic() {
    return italic;
  }

  int lineHeight() {
    return size + 3;
  }
}

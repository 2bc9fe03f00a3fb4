package org.resight.workbench.diagram.internal.drawing;

import java.util.List;

/** Colours that people with any common colour blindness can tell apart (Okabe and Ito). */
public final class Colours {
  public static final int PAPER = 0xffffff;
  public static final int SELECTED = 0xe69f00;
  public static final int AREA = 0x0072b2;
  static final int AREA_FILL = 0xe6f2f9;
  static final int MISSING = 0xb84a00;
  static final int MISSING_FILL = 0xfff4ea;
  static final int ARROW = 0x56687a;
  static final int TEXT = 0x1a1a1a;
  static final int NOTE = 0x444444;
  static final int STALE = 0x8a8a8a;

  static final List<Integer> SERIES =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x333333, 0x56b4e9);

  private Colours() {}
}

package org.resight.report.chart;

import java.util.List;

/** Colours that stay distinct with every common kind of colour blindness. */
public final class Palette {
  /** Okabe and Ito's colours as 0xRRGGBB: blue, vermilion, green, purple, orange, sky blue, black. */
  public static final List<Integer> SERIES =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Palette() {}

  /** Returns the colour of a series as 0xRRGGBB; they repeat after seven. */
  public static int series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  /** Returns the viridis colour as 0xRRGGBB, from dark purple at 0 to yellow at 1. */
  public static int viridis(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (VIRIDIS.length - 1);
    int below = Math.min((int) position, VIRIDIS.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = VIRIDIS[below] >> shift & 0xFF;
      int to = VIRIDIS[below + 1] >> shift & 0xFF;
      colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return colour;
  }
}

package org.resight.report.internal.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.resight.api.Axis;

class TicksTest {
  private static String labels(Axis.Scale scale, double low, double high) {
    return Ticks.of(scale, true, low, high, 8).stream()
        .map(Ticks.Tick::label)
        .filter(label -> !label.isEmpty())
        .collect(Collectors.joining(" "));
  }

  @Test
  void labelsAreRoundInEveryLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals("−0.1 0 0.1 0.2 0.3", labels(Axis.Scale.LINEAR, -0.15, 0.35));
      assertEquals("2001 2002 2003", labels(Axis.Scale.WHOLE, 2000.9, 2003.1));
      assertEquals("170°E 175°E 180° 175°W 170°W", labels(Axis.Scale.DEGREES, 168, 192));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void logarithmicLabelsSuitTheSpan() {
    assertEquals("0.1 1 10 100 1000", labels(Axis.Scale.LOG, -1, 3));
    assertEquals("1 2 5 10 20", labels(Axis.Scale.LOG, 0, 1.5));
    assertEquals("120 140 160 180", labels(Axis.Scale.LOG, Math.log10(110), Math.log10(190)));
    assertEquals("10⁻¹⁰ 10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻² 10⁰", labels(Axis.Scale.LOG, -10, 0));
  }
}

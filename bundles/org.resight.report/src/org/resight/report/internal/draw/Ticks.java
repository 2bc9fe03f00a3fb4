package org.resight.report.internal.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.resight.api.Axis;
import org.resight.data.Numbers;

/** Chooses round values along an axis, and their labels. */
final class Ticks {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A tick at a coordinate; a minor one has no label. */
  record Tick(double coordinate, String label) {}

  private Ticks() {}

  /** Returns ticks between two coordinates, of which about {@code room} at most have labels. */
  static List<Tick> of(Axis.Scale scale, boolean horizontal, double low, double high, int room) {
    if (scale == Axis.Scale.LOG) {
      return logarithmic(low, high, room);
    }
    return steps(low, high, room, scale == Axis.Scale.WHOLE ? 1 : 0).stream()
        .map(value -> new Tick(
            value, scale == Axis.Scale.DEGREES ? degrees(value, horizontal) : number(value)))
        .toList();
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten. */
  private static List<Double> steps(double low, double high, int room, double leastStep) {
    double rough = Math.max(leastStep, (high - low) / room);
    if (!Double.isFinite(rough) || rough < Double.MIN_NORMAL) {
      return List.of();
    }
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    double ratio = rough / power.doubleValue();
    BigDecimal step =
        power.multiply(BigDecimal.valueOf(ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10));
    long first = (long) Math.floor(low / step.doubleValue());
    return IntStream.rangeClosed(0, room + 2)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(first + i)).doubleValue())
        .filter(value -> value >= low && value <= high)
        .toList();
  }

  private static List<Tick> logarithmic(double low, double high, int room) {
    double decades = high - low;
    if (decades < 0.6) {
      return steps(Math.pow(10, low), Math.pow(10, high), Math.max(3, room * 2 / 3), 0).stream()
          .map(value -> new Tick(Math.log10(value), number(value)))
          .toList();
    }
    int stride = (int) Math.ceil(decades / room);
    boolean asPowers = needsPowers(low, high);
    boolean twosAndFives = decades < 2.5 && 3 * decades <= room + 2 && !asPowers;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high; power++) {
      if (Math.floorMod(power, stride) == 0) {
        ticks.add(new Tick(power, asPowers ? "10" + superscript(power) : number(1, power)));
      } else if (decades < 40) {
        ticks.add(new Tick(power, ""));
      }
      for (int digit = 2; digit < 10 && decades < 9; digit++) {
        boolean labelled =
            twosAndFives && (digit == 2 || digit == 5 || digit == 3 && decades < 1.2);
        ticks.add(new Tick(power + Math.log10(digit), labelled ? number(digit, power) : ""));
      }
    }
    ticks.removeIf(tick -> tick.coordinate() < low || tick.coordinate() > high);
    return ticks;
  }

  /** Tells whether a logarithmic axis is labelled with powers of ten, which it must then have two of. */
  static boolean needsPowers(double low, double high) {
    return (low < -5 || high > 6.5) && high - low >= 2;
  }

  private static String number(int digit, int power) {
    return number(BigDecimal.valueOf(digit, -power).doubleValue());
  }

  private static String number(double value) {
    return Numbers.rounded(value, 14).replace('-', '−');
  }

  private static String superscript(int power) {
    StringBuilder text = new StringBuilder();
    String.valueOf(power)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }

  private static String degrees(double value, boolean longitude) {
    if (!longitude && Math.abs(value) > 90) {
      return "";
    }
    double angle = longitude ? Math.IEEEremainder(value, 360) : value;
    String sides = longitude ? "WE" : "SN";
    boolean onNeitherSide = angle == 0 || Math.abs(angle) == 180;
    return Numbers.rounded(Math.abs(angle), 10) + "°"
        + (onNeitherSide ? "" : sides.charAt(angle < 0 ? 0 : 1));
  }
}

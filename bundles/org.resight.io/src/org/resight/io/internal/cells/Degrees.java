package org.resight.io.internal.cells;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.api.ReadingOptions.DecimalMark;

/** Positions in decimal degrees, or in degrees, minutes and seconds, with a sign or a hemisphere. */
public enum Degrees {
  /** From -90 to 90. */
  LATITUDE("NS", -90, 90, "44.25 or 44°15.0'N"),
  /** Written from -180 to 360, and kept from -180 to 180. */
  LONGITUDE("EW", -180, 360, "-59.5 or 59°30.0'W");

  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
  // An S is for seconds only after an M for minutes; otherwise it is south.
  private static final Pattern LETTERED_SECONDS = Pattern.compile("(M ?[\\d.,]+)S");
  private static final Pattern WRITTEN = Pattern.compile("([NSEW])? ?([+-])? ?" + PART
      + "(?:(?: ?[°º˚D:] ?| )" + PART + "(?:(?: ?['’′´M:] ?| )" + PART + ")?)?"
      + " ?[°º˚'’′´\"”″]{0,2} ?([NSEW])?");
  private static final int LONGEST = 40;
  private static final int SIXTY = 60;
  private static final int HALF_TURN = 180;

  private final String hemispheres;
  private final int least;
  private final int most;
  private final String example;

  Degrees(String hemispheres, int least, int most, String example) {
    this.hemispheres = hemispheres;
    this.least = least;
    this.most = most;
    this.example = example;
  }

  /** Returns the degrees north or east, or throws {@link BadCell}. */
  public double parse(String text) {
    double value =
        NumberText.parse(text, text.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    if (Double.isNaN(value)) {
      value = written(CellText.plain(text).toUpperCase(Locale.ROOT).replaceAll("\\s+", " "));
    }
    if (value < least || value > most) {
      throw new BadCell("is not a " + this + ", which is from " + least + " to " + most
          + ". Check that latitude and longitude are not swapped, and are in degrees.");
    }
    return value > HALF_TURN
        ? BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(2 * HALF_TURN)).doubleValue()
        : value;
  }

  /** Returns the letter of the negative hemisphere. */
  public String negativeHemisphere() {
    return hemispheres.substring(1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private double written(String text) {
    Matcher parts = WRITTEN.matcher(
        text.length() > LONGEST ? "" : LETTERED_SECONDS.matcher(text).replaceFirst("$1\""));
    if (!parts.matches()) {
      throw new BadCell("is not a " + this + ". Write it as " + example + ".");
    }
    double degrees = number(parts.group(3));
    double minutes = number(parts.group(4));
    double seconds = number(parts.group(5));
    if (minutes >= SIXTY
        || seconds >= SIXTY
        || parts.group(4) != null && degrees % 1 != 0
        || parts.group(5) != null && minutes % 1 != 0) {
      throw new BadCell(
          "must have minutes and seconds below 60, and decimals only in its last part.");
    }
    double size = degrees + minutes / SIXTY + seconds / (SIXTY * SIXTY);
    return isNegative(parts) ? 0 - size : size;
  }

  private boolean isNegative(Matcher parts) {
    String before = parts.group(1);
    String after = parts.group(6);
    String letter = (before == null ? "" : before) + (after == null ? "" : after);
    boolean minus = "-".equals(parts.group(2));
    if (letter.length() > 1 || !hemispheres.contains(letter)) {
      throw new BadCell("is not a " + this + ", which is " + hemispheres.charAt(0) + " or "
          + hemispheres.charAt(1) + ". Check that latitude and longitude are not swapped.");
    }
    if (minus && !letter.isEmpty() && !letter.equals(negativeHemisphere())) {
      throw new BadCell("has both a minus sign and " + letter + ". Keep the one that is right.");
    }
    return minus || letter.equals(negativeHemisphere());
  }

  private static double number(@Nullable String part) {
    return part == null ? 0 : Double.parseDouble(part.replace(',', '.'));
  }
}

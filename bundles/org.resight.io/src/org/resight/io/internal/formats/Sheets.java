package org.resight.io.internal.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Numbers;
import org.resight.data.Table;
import org.resight.io.internal.cells.TimeOfDay;

/** What the two Excel formats share: the choice of a sheet, and the meaning of a numeric cell. */
final class Sheets {
  private static final LocalDate ORIGIN_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate ORIGIN_1904 = LocalDate.of(1904, 1, 1);
  // Excel believes in 29 February 1900, so earlier serial numbers are a day out.
  private static final int FALSE_LEAP_DAY = 60;
  private static final int YEAR_10000 = 2_958_466;
  private static final MathContext SHOWN = new MathContext(15);

  private enum Style {
    NUMBER,
    PADDED,
    DATE,
    DATE_TIME,
    CLOCK
  }

  private final boolean from1904;
  private final Map<String, Style> styles = new HashMap<>();

  Sheets(boolean from1904, Table.Builder table) {
    this.from1904 = from1904;
    table.note("date system", from1904 ? "1904" : "1900");
  }

  /** Returns the sheet that the user named, or else the first that can be seen. */
  static String choose(
      Path file, List<String> all, List<String> visible, Settings settings, Table.Builder table) {
    String wanted = settings
        .find(ReadingOptions.SHEET)
        .or(() -> visible.stream().findFirst())
        .orElse("");
    String sheet = all.stream()
        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .orElseThrow(() -> new InputException(Formats.name(file) + " has no sheet '" + wanted
            + "'. Give --sheet one of: " + String.join(", ", all) + "."));
    table.note(Formats.SHEET, sheet);
    return sheet;
  }

  static void warnOfHidden(int rows, Table.Builder table) {
    if (rows > 0) {
      table.warn("rows that are hidden or filtered out in the sheet (" + rows
          + ") were read with the rest. To leave rows out, use --subset.");
    }
  }

  /** Words a library's failure for the user; the libraries have no exception of their own for all. */
  static RuntimeException damaged(Path file, RuntimeException cause) {
    if (cause instanceof InputException || cause instanceof CancellationException) {
      return cause;
    }
    return new InputException(Formats.name(file)
        + " is not an Excel workbook that can be read: it may be damaged, or protected by a"
        + " password. Save it again as .xlsx or CSV.");
  }

  /** Returns the text of a numeric cell, which its format may make a date, a time or 007. */
  String text(double value, int formatId, String format) {
    Style style =
        isBuiltInDate(formatId) ? Style.DATE : styles.computeIfAbsent(format, Sheets::style);
    if (style == Style.NUMBER || style == Style.PADDED || !(value >= 0 && value < YEAR_10000)) {
      String number = number(value);
      boolean padded = style == Style.PADDED && value >= 0 && value % 1 == 0;
      return padded ? "0".repeat(Math.max(0, format.length() - number.length())) + number : number;
    }
    long seconds = Math.round(value * TimeOfDay.DAY);
    long days = seconds / TimeOfDay.DAY;
    String clock =
        LocalTime.ofSecondOfDay(seconds % TimeOfDay.DAY).format(DateTimeFormatter.ISO_LOCAL_TIME);
    if (days == 0 && (style == Style.CLOCK || !from1904)) {
      return clock;
    }
    LocalDate date = from1904
        ? ORIGIN_1904.plusDays(days)
        : ORIGIN_1900.plusDays(days < FALSE_LEAP_DAY ? days + 1 : days);
    return style == Style.DATE && seconds % TimeOfDay.DAY == 0
        ? date.toString()
        : date + "T" + clock;
  }

  private static String number(double value) {
    if (value % 1 == 0 || !Double.isFinite(value)) {
      return Numbers.exact(value);
    }
    // A formula may give 2.9999999999999996 where the sheet shows 3.
    double shown = BigDecimal.valueOf(value).round(SHOWN).doubleValue();
    return Numbers.exact(shown % 1 == 0 ? shown : value);
  }

  /** These formats of East Asian editions are known by their numbers alone. */
  private static boolean isBuiltInDate(int id) {
    return id >= 27 && id <= 36 || id >= 50 && id <= 58;
  }

  private static Style style(String format) {
    if (format.matches("00+")) {
      return Style.PADDED;
    }
    String codes = format
        .toLowerCase(Locale.ROOT)
        .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|standard", "");
    boolean clock = codes.contains("h") || codes.contains("s");
    if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
      return clock ? Style.DATE_TIME : Style.DATE;
    }
    return clock || codes.contains("mm") ? Style.CLOCK : Style.NUMBER;
  }
}

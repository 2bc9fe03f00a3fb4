package org.resight.io.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Role;
import org.resight.data.TextColumn;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.cells.Degrees;
import org.resight.io.internal.cells.NumberText;

/** Parses and checks a column as its role's type demands. */
final class ColumnParser {
  private static final double LARGEST_WHOLE = 1e9;
  // Leading zeros and very long runs of digits mark a code, which a number would not keep.
  private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

  private final Decimals decimals;
  private final TimeParser times;
  private final Log log;

  ColumnParser(Decimals decimals, Settings settings, Log log) {
    this.decimals = decimals;
    this.log = log;
    times = new TimeParser(settings.find(ReadingOptions.DATE_ORDER), decimals, log);
  }

  Column time(Role role, TimeSource source, boolean mayBeBlank) {
    return times.read(source, mayBeBlank ? "" : role.help());
  }

  Column parse(Role role, RawColumn column, boolean mayBeBlank) {
    String needed = mayBeBlank ? "" : role.help();
    return switch (role.type()) {
      case IDENTITY, TEXT, HISTORY -> labels(column, needed);
      case TIME ->
        time(
            role,
            new TimeSource(Map.of(TimeFinder.partOf(column.key()), column), List.of(), false),
            mayBeBlank);
      case LATITUDE -> positions(Degrees.LATITUDE, column, needed);
      case LONGITUDE -> positions(Degrees.LONGITUDE, column, needed);
      case NUMBER, AMOUNT, INTEGER, COUNT ->
        NumberColumn.of(
            column.header(),
            log.parse(column, needed, text -> checked(role, decimals.parse(column, text))));
    };
  }

  private static double checked(Role role, double value) {
    if (value < 0 && (role.type() == Role.Type.AMOUNT || role.type() == Role.Type.COUNT)) {
      throw new BadCell("is negative. Give " + role.help() + " as zero or more.");
    }
    boolean whole = role.type() == Role.Type.INTEGER || role.type() == Role.Type.COUNT;
    if (whole && (value % 1 != 0 || Math.abs(value) > LARGEST_WHOLE)) {
      throw new BadCell(
          "is not a whole number up to a thousand million. Give " + role.help() + ".");
    }
    return value;
  }

  private Column labels(RawColumn column, String needed) {
    String[] byCode = new String[column.codes()];
    column.firsts().forEach(record -> byCode[column.code(record)] = column.label(record));
    String[] cells = new String[column.size()];
    for (int record = 0; record < cells.length; record++) {
      cells[record] = byCode[column.code(record)];
      if (CellText.isSpreadsheetError(cells[record])) {
        log.fault(
            record,
            column.header(),
            CellText.quoted(cells[record]) + " is a spreadsheet's error. Correct its formula.");
        cells[record] = "";
      } else if (cells[record].isEmpty() && !needed.isEmpty()) {
        log.fault(
            record, column.header(), Log.missing(column.text(record), needed).intern());
      }
    }
    return TextColumn.of(column.header(), Arrays.asList(cells));
  }

  private Column positions(Degrees axis, RawColumn column, String needed) {
    String side = axis == Degrees.LATITUDE ? "south" : "west";
    String letter = axis.negativeHemisphere();
    String remark = Headers.remark(column.header()).replaceFirst("^(decimal)?(degrees|deg|o)", "");
    boolean negated = (remark.equals(side)
            || remark.equals(letter.toLowerCase(Locale.ROOT))
            || column.key().endsWith(side))
        && column.values().noneMatch(text -> NumberText.parse(text) < 0);
    if (negated) {
      log.decide(axis.toString(), "degrees " + side + ", as its header says");
    }
    return NumberColumn.of(column.header(), log.parse(column, needed, text -> {
      double degrees =
          axis.parse(negated && !text.matches(".*[NSEWnsew].*|-.*") ? "-" + text : text);
      decimals.notePosition(text);
      return degrees;
    }));
  }

  /** Parses a column without a role: as numbers if all its cells are, else as text. */
  Column other(RawColumn column) {
    Optional<String> stray = column
        .values()
        .filter(text -> Double.isNaN(NumberText.parse(text)) || isCode(text))
        .findFirst();
    if (stray.isEmpty() && !column.isEmpty()) {
      try {
        double[] byCode = new double[column.codes()];
        column.firsts().forEach(record -> {
          String text = column.text(record);
          byCode[column.code(record)] =
              CellText.isMissingValue(text) ? Double.NaN : decimals.parse(column, text);
        });
        double[] values = new double[column.size()];
        Arrays.setAll(values, record -> byCode[column.code(record)]);
        return NumberColumn.of(column.header(), values);
      } catch (BadCell | InputException e) {
        // The analysis may never use this column, so it is no reason to refuse the file.
        log.warn("column " + column.header()
            + " was kept as text, because the decimal mark of its numbers is"
            + " unclear. To use it as a number, add --decimal point or --decimal comma.");
      }
    } else if (stray.filter(text -> !isCode(text)).isPresent()
        && column.isMostly(text -> !Double.isNaN(NumberText.parse(text)))) {
      log.warn(
          "column " + column.header() + " was kept as text, because " + CellText.quoted(stray.get())
              + " is not a number as most of its cells are. This matters only if the analysis uses it.");
    }
    return TextColumn.deferred(column.header(), column.size(), column::label);
  }

  private static boolean isCode(String text) {
    return (text.charAt(0) == '0' || text.length() > 15) && CODE.matcher(text).matches();
  }
}

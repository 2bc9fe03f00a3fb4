package org.resight.io.internal.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.TextColumn;
import org.resight.data.TimeColumn;
import org.resight.io.internal.cells.CellText;
import org.resight.io.internal.cells.DateText;
import org.resight.io.internal.cells.NumberText;
import org.resight.io.internal.cells.TimeOfDay;

/** One {@code --subset}, such as {@code sex=F}, {@code area!=A,B} or {@code date>=2005}. */
public record Condition(String name, String operator, String value) {
  private static final Pattern SYNTAX = Pattern.compile("([^<>=]+?)(<=|>=|!=|==|=|<|>)(.*)");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)(?:[T ](.+))?)?)?");

  /** The values from one, inclusive, to another, exclusive: a date stands for its whole day. */
  private record Span(double from, double to) {}

  /** Parses a condition, or throws {@link InputException}. */
  public static Condition parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new InputException("--subset must be a column, one of = != < <= > >=, and a value,"
          + " as in sex=F or date>=2005-01-01, not '" + text + "'.");
    }
    return new Condition(
        CellText.clean(parts.group(1)),
        parts.group(2).replace("==", "="),
        CellText.clean(parts.group(3)));
  }

  /** Finds the column by its header or its role. */
  public Optional<Column> column(Records records) {
    String key = Headers.key(name);
    return records
        .find(name)
        .or(() -> records.columns().stream()
            .filter(column -> !key.isEmpty() && Headers.key(column.header()).equals(key))
            .findFirst())
        .or(() -> records.roles().stream()
            .filter(role -> role.type() == Role.Type.TIME
                ? key.equals("date")
                    || key.equals("time")
                    || key.equals("year") && records.times(role).scale().isCalendar()
                : Headers.keys(role).contains(key))
            .map(records::column)
            .findFirst());
  }

  /** Returns the test of a record. A missing cell passes only {@code !=} and {@code =NA}. */
  public IntPredicate on(Column column) {
    if (!operator.endsWith("=") || operator.equals("<=") || operator.equals(">=")) {
      return ordered(column);
    }
    IntPredicate equal = index -> false;
    for (String alternative : alternatives(column)) {
      equal = equal.or(equalTo(column, alternative));
    }
    return operator.equals("=") ? equal : equal.negate();
  }

  /** Returns the listed labels that no record has, which may be misspelt. */
  List<String> unknownLabels(Column column) {
    List<String> unknown = new ArrayList<>();
    if (column instanceof TextColumn text && (operator.equals("=") || operator.equals("!="))) {
      alternatives(column).stream()
          .filter(label -> !CellText.isMissing(label)
              && text.levels().stream().noneMatch(label::equalsIgnoreCase))
          .forEach(unknown::add);
    }
    return unknown;
  }

  private List<String> alternatives(Column column) {
    boolean whole = column instanceof TextColumn text
        && text.levels().stream().anyMatch(value::equalsIgnoreCase);
    return whole || value.isEmpty()
        ? List.of(value)
        : Stream.of(value.split("[,|]")).map(String::strip).toList();
  }

  private IntPredicate equalTo(Column column, String wanted) {
    if (CellText.isMissing(wanted)) {
      return column::isMissing;
    }
    if (column instanceof TextColumn text) {
      // Case counts only where the column has the very label, so that a and A can be told apart.
      boolean exact = text.levels().contains(wanted);
      return index ->
          exact ? text.text(index).equals(wanted) : text.text(index).equalsIgnoreCase(wanted);
    }
    Span span = span(column, wanted);
    IntToDoubleFunction values = values(column);
    return index ->
        values.applyAsDouble(index) >= span.from() && values.applyAsDouble(index) < span.to();
  }

  private IntPredicate ordered(Column column) {
    IntToDoubleFunction values = values(column);
    Span span = span(column, value);
    return switch (operator) {
      case "<" -> index -> values.applyAsDouble(index) < span.from();
      case "<=" -> index -> values.applyAsDouble(index) < span.to();
      case ">" -> index -> values.applyAsDouble(index) >= span.to();
      default -> index -> values.applyAsDouble(index) >= span.from();
    };
  }

  private IntToDoubleFunction values(Column column) {
    if (column instanceof TextColumn text) {
      double[] levels = text.levels().stream().mapToDouble(NumberText::parse).toArray();
      for (int code = 0; code < levels.length; code++) {
        if (Double.isNaN(levels[code])) {
          throw refusal("column " + column.header() + " has text such as "
              + CellText.quoted(text.levels().get(code)) + ", which only = and != can test");
        }
      }
      return index -> text.isMissing(index) ? Double.NaN : levels[text.code(index)];
    }
    return column instanceof TimeColumn times ? times::value : ((NumberColumn) column)::value;
  }

  private Span span(Column column, String text) {
    if (column instanceof TimeColumn times && times.scale().isCalendar()) {
      return dates(text);
    }
    double number = text.contains(",") ? Double.NaN : NumberText.parse(text);
    if (Double.isNaN(number)) {
      throw refusal(CellText.quoted(text) + " must be a number, written with a decimal point");
    }
    return new Span(number, Math.nextUp(number));
  }

  private Span dates(String text) {
    Matcher parts = DATE.matcher(text);
    InputException refusal =
        refusal("write the date as 2005, 2005-06, 2005-06-30 or 2005-06-30T14:30");
    if (!parts.matches()) {
      throw refusal;
    }
    boolean month = parts.group(2) != null;
    boolean day = parts.group(3) != null;
    double from = DateText.day(
        Integer.parseInt(parts.group(1)),
        month ? Integer.parseInt(parts.group(2)) : 1,
        day ? Integer.parseInt(parts.group(3)) : 1);
    if (Double.isNaN(from)) {
      throw refusal;
    }
    if (parts.group(4) != null) {
      double time =
          from + TimeOfDay.parse(parts.group(4)).orElseThrow(() -> refusal).fraction();
      return new Span(time, Math.nextUp(time));
    }
    LocalDate start = LocalDate.ofEpochDay((long) from);
    return new Span(
        from,
        (day ? start.plusDays(1) : month ? start.plusMonths(1) : start.plusYears(1)).toEpochDay());
  }

  private InputException refusal(String reason) {
    return new InputException(this + " cannot be applied: " + reason + ".");
  }

  @Override
  public String toString() {
    return "--subset " + name + operator + value;
  }
}

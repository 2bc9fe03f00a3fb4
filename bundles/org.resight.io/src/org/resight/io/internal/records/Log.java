package org.resight.io.internal.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.resight.data.InputException;
import org.resight.data.Problem;
import org.resight.io.internal.cells.BadCell;
import org.resight.io.internal.cells.CellText;

/** What is decided, doubted and found wrong while one table is read. */
final class Log {
  // Every bad row is counted; describing more than these would only use up memory.
  private static final int MOST_DESCRIBED = 200_000;

  private record Fault(int record, String column, String message) {}

  private final String source;
  private final Map<String, String> decisions = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final BitSet bad = new BitSet();
  private final BitSet excused = new BitSet();
  private int[] rows = {};

  Log(String source) {
    this.source = source;
  }

  String source() {
    return source;
  }

  /** Gives each record's row, before any is found wrong. */
  void rows(int[] numbers) {
    rows = numbers;
  }

  int row(int record) {
    return rows[record];
  }

  void decide(String subject, String decision) {
    decisions.put(subject, decision);
  }

  void warn(String message) {
    warnings.add(source + ": " + message);
  }

  /** Returns a refusal of the whole table. */
  InputException refusal(String column, String message) {
    return new InputException(List.of(new Problem(source, 0, column, message)), "");
  }

  /** Marks records that are left out on request, so that their faults do not matter. */
  void excuse(BitSet records) {
    excused.or(records);
  }

  void fault(int record, String column, String message) {
    if (!excused.get(record)) {
      bad.set(record);
      if (faults.size() < MOST_DESCRIBED) {
        faults.add(new Fault(record, column, message));
      }
    }
  }

  boolean isBad(int record) {
    return bad.get(record);
  }

  /** Words the fault of a cell that is needed and has no value. */
  static String missing(String text, String needed) {
    return (text.isEmpty()
            ? "the cell is empty"
            : CellText.quoted(text) + " means that the value is missing")
        + ". Give " + needed + ".";
  }

  /**
   * Parses each distinct cell once, and records a fault wherever the parser throws {@link BadCell}.
   *
   * @param needed what a missing cell should hold, or empty if it may be missing
   */
  double[] parse(RawColumn column, String needed, ToDoubleFunction<String> parser) {
    double[] byCode = new double[column.codes()];
    String[] messages = new String[column.codes()];
    column.firsts().forEach(record -> {
      String text = column.text(record);
      int code = column.code(record);
      byCode[code] = Double.NaN;
      try {
        if (!CellText.isMissingValue(text)) {
          byCode[code] = parser.applyAsDouble(text);
        } else if (!needed.isEmpty()) {
          messages[code] = missing(text, needed);
        }
      } catch (BadCell e) {
        messages[code] = CellText.quoted(text) + " " + e.getMessage();
      }
    });
    double[] values = new double[column.size()];
    for (int record = 0; record < values.length; record++) {
      values[record] = byCode[column.code(record)];
      if (messages[column.code(record)] != null) {
        fault(record, column.header(), messages[column.code(record)]);
      }
    }
    return values;
  }

  List<Problem> problems(IntPredicate wanted) {
    return faults.stream()
        .filter(fault -> wanted.test(fault.record()))
        .sorted(Comparator.comparingInt(Fault::record))
        .map(fault -> new Problem(source, rows[fault.record()], fault.column(), fault.message()))
        .distinct()
        .toList();
  }

  Map<String, String> decisions() {
    return decisions;
  }

  List<String> warnings() {
    return warnings;
  }
}

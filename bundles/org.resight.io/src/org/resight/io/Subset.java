package org.resight.io;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.resight.data.Column;
import org.resight.data.InputException;
import org.resight.data.Records;
import org.resight.io.internal.records.Condition;

/** Applies the conditions of {@link ReadingOptions#SUBSET} to records that are already read. */
public final class Subset {
  private Subset() {}

  /**
   * Returns the test of a record's index. A condition whose column the records lack is for another
   * file, and is passed over.
   *
   * @throws InputException if a condition is malformed or does not suit its column
   */
  public static IntPredicate test(Records records, List<String> conditions) {
    IntPredicate all = index -> true;
    for (String text : conditions) {
      Condition condition = Condition.parse(text);
      Optional<Column> column = condition.column(records);
      all = column.isPresent() ? all.and(condition.on(column.get())) : all;
    }
    return all;
  }

  /** Throws {@link InputException} unless the records have a condition's column. */
  public static void require(Records records, String condition) {
    if (Condition.parse(condition).column(records).isEmpty()) {
      throw new InputException(condition + " names no column of " + records.source() + ".");
    }
  }
}

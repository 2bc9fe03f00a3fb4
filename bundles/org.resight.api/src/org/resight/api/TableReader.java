package org.resight.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.resight.data.Table;

/**
 * A file format, contributed to the {@code readers} extension point. It gives cells as text;
 * Resight finds the header and the columns, and checks the values.
 */
@FunctionalInterface
public interface TableReader {
  /**
   * Adds the file's rows, the header among them, until the table wants no more. Where the format has
   * typed cells, write numbers with a decimal point and dates as 2001-05-31 or 2001-05-31T14:30:00.
   *
   * @param settings the user's {@link ReadingOptions}
   * @throws org.resight.data.InputException if the file is not in this format
   */
  void read(Path file, Settings settings, Table.Builder table) throws IOException;

  /** Returns the names that {@link ReadingOptions#SHEET} can choose from, if there are any. */
  default List<String> sheets(Path file) throws IOException {
    return List.of();
  }
}

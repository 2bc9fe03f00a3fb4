package org.resight.io.internal.formats;

import java.nio.file.Path;
import org.resight.data.InputException;

/** The sizes beyond which a file is refused before it can exhaust memory. */
final class Limits {
  static final long MEGABYTE = 1 << 20;

  /** The bytes of a file, and of its contents once decompressed. */
  static final long FILE = 1024 * MEGABYTE;

  /** The characters of one row of a text file. */
  static final int ROW = 2_000_000;

  /** The bytes of an .xls file, or of the parts of an .xlsx file, that are held in memory whole. */
  static final long HELD_WHOLE = Math.min(128 * MEGABYTE, Runtime.getRuntime().maxMemory() / 16);

  private Limits() {}

  static void require(Path file, long bytes, long limit, String what) {
    if (bytes > limit) {
      throw new InputException(file.getFileName() + " is beyond the limit of " + limit / MEGABYTE
          + " MB " + what + ". Keep only the rows and columns that the analysis needs.");
    }
  }
}

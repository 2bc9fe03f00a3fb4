package org.resight.report;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns names into file names that every system accepts, and that differ even where case does not count. */
public final class FileNames {
  /** In characters, which may take four bytes each of the 255 that a name can have. */
  private static final int LONGEST = 56;

  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_]+");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\p{N}");

  private final Set<String> taken = new HashSet<>();

  /** Starts a set of names that avoids these files. */
  public FileNames(Collection<String> reserved) {
    reserved.forEach(name -> taken.add(folded(name)));
  }

  /** Returns a name not returned before; {@code extension} is such as ".csv", or empty for a folder. */
  public String next(String name, String extension) {
    String words =
        UNSAFE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("-");
    int length = Math.min(LONGEST, words.codePointCount(0, words.length()));
    String stem = words.substring(0, words.offsetByCodePoints(0, length)).replaceAll("^-|-$", "");
    if (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches()) {
      stem += "_";
    }
    String file = stem + extension;
    for (int copy = 2; !taken.add(folded(file)); copy++) {
      file = stem + "-" + copy + extension;
    }
    return file;
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}

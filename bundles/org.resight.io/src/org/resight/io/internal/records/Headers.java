package org.resight.io.internal.records;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.resight.data.Role;

/** Compares headers without regard to case, accents, spaces, punctuation or a bracketed remark. */
public final class Headers {
  private static final Pattern REMARK = Pattern.compile("(?<=\\S)\\s{0,9}[(\\[].*|^dwc:");
  private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}%]");
  private static final int LONGEST = 200;

  private Headers() {}

  /** Returns what is left of a header to compare. */
  public static String key(String header) {
    String start = header.substring(0, Math.min(header.length(), LONGEST));
    String plain = Normalizer.normalize(start, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return IGNORED.matcher(REMARK.matcher(plain).replaceAll("")).replaceAll("");
  }

  /** Returns the keys by which a role is recognised, best first. */
  static List<String> keys(Role role) {
    return Stream.concat(Stream.of(role.name()), role.headers().stream())
        .map(Headers::key)
        .distinct()
        .toList();
  }

  /** Returns the letters in a header's brackets, as "s" from "Latitude (°S)". */
  static String remark(String header) {
    String letters = IGNORED.matcher(header.replaceFirst("^[^(\\[]*", "")).replaceAll("");
    return letters.toLowerCase(Locale.ROOT);
  }
}

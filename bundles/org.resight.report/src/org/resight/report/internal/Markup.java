package org.resight.report.internal;

import java.util.regex.Pattern;

/** Makes a user's text safe to show. */
public final class Markup {
  /** What XML cannot hold, or a picture cannot show. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private Markup() {}

  /** Returns the text with spaces for control characters. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Returns the text as the content of an HTML element or of a quoted attribute. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}

package org.resight.workbench.data.internal.sheet;

import java.util.Locale;
import java.util.regex.Pattern;
import org.resight.workbench.internal.widgets.Widgets;

/** Rewords the reader's messages, whose remedies are for the command line, for the wizard's fields. */
public final class Wording {
  private static final Pattern COLUMN_ADVICE =
      Pattern.compile("(?s) The columns are .* Name one with --column .*");
  private static final Pattern ORDER_ADVICE = Pattern.compile("Add --date-order .*");

  private Wording() {}

  public static String plain(String message) {
    String text =
        COLUMN_ADVICE.matcher(message).replaceFirst(" Choose its column, or another kind of data.");
    text = ORDER_ADVICE.matcher(text).replaceFirst("Choose the date order.");
    return capital(Widgets.plain(text));
  }

  /** Returns "1 row" or "1,200 rows". */
  public static String rows(long count) {
    return count == 1 ? "1 row" : String.format(Locale.ROOT, "%,d rows", count);
  }

  private static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}

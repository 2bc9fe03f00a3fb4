package org.resight.io.internal.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What every cell goes through, whatever it holds. */
public final class CellText {
  // Listed case by case, because Nan and Na can be animals' names.
  private static final Set<String> MISSING =
      Set.of("", "NA", "na", "N/A", "n/a", "NaN", "nan", "#N/A", "NULL", "null", "<NA>");
  private static final Pattern ERROR =
      Pattern.compile("#(REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|ERROR!|##+)");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x00\\x1A\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]|\\e\\[[0-9;]*m");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^\\t]]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int LONGEST_QUOTED = 60;
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private CellText() {}

  /** Removes what cannot be seen, and gives accents one spelling. */
  public static String clean(String cell) {
    if (isPrintableAscii(cell)) {
      return cell.strip();
    }
    String visible = ODD_SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
  }

  /** Tells whether a clean label stands for no value. */
  public static boolean isMissing(String text) {
    return text.length() <= "NULL".length() && MISSING.contains(text);
  }

  /** Tells whether a clean number or date stands for no value. */
  public static boolean isMissingValue(String text) {
    return text.length() <= "NULL".length()
        && (text.equals(".") || isMissing(text) || isMissing(text.toLowerCase(Locale.ROOT)));
  }

  /** Tells whether this is what a spreadsheet shows when it cannot give a value. */
  public static boolean isSpreadsheetError(String text) {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }

  /** Replaces full-width characters and typographic minus signs with their plain forms. */
  public static String plain(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '！' && characters[i] <= '～') {
        characters[i] -= FULL_WIDTH_OFFSET;
      } else if ("−–‐‑".indexOf(characters[i]) >= 0) {
        characters[i] = '-';
      }
    }
    return new String(characters);
  }

  /** Quotes a cell for a message: short, and on one line. */
  public static String quoted(String text) {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + (isPrintableAscii(shown) ? shown : shown.replaceAll("\\p{Cc}", " ")) + "'";
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guard(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) <= ' ')) {
      start++;
    }
    boolean formula = start < text.length() && "=+-@".indexOf(text.charAt(start)) >= 0;
    return formula && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** Undoes {@link #guard}, and the {@code ="007"} with which other programs protect zeros. */
  public static String unguard(String cell) {
    if (cell.startsWith("'") && guard(cell.substring(1)).equals(cell)) {
      return cell.substring(1);
    }
    boolean literal = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return literal ? cell.substring(2, cell.length() - 1) : cell;
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}

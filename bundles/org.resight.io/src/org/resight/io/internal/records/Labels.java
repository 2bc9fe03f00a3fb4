package org.resight.io.internal.records;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.data.TextColumn;
import org.resight.io.internal.cells.CellText;

/** Doubts about identities and other labels, which are never changed or merged. */
final class Labels {
  private static final Pattern PLACEHOLDER = Pattern.compile(
      "\\?+|-+|\\.|x+|u|ui|un(k|kn|known|id|ided|ident|identified|identifiable|marked|tagged|banded|ringed|named|assigned|matched)"
          + "|no(ne|id|tag|match|mark|photo|tid|tidentified)|new|clean|calf|missing|nil|null|nan|n/?a|nd|tbd|inconnu|desconocido|unbekannt");
  private static final Pattern NUMERIC_PLACEHOLDER = Pattern.compile("0+|-1|-?9{2,}");
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");
  private static final Pattern IGNORED = Pattern.compile("[\\s_]|(?<=\\p{L})\\.$");
  private static final int MOST_LISTED = 5;

  private Labels() {}

  /** Returns the records whose identity is one of the user's words for "unidentified". */
  static BitSet unidentified(RawColumn identities, List<String> words) {
    BitSet codes = new BitSet();
    identities.firsts().forEach(record -> {
      String text = identities.text(record);
      codes.set(
          identities.code(record),
          words.stream()
              .map(CellText::clean)
              .anyMatch(word -> word.equalsIgnoreCase(text)
                  || CellText.isMissing(word) && CellText.isMissing(text)));
    });
    BitSet records = new BitSet();
    IntStream.range(0, identities.size())
        .filter(i -> codes.get(identities.code(i)))
        .forEach(records::set);
    return records;
  }

  static void warnOfLookalikes(TextColumn column, Log log) {
    Map<String, String> byKey = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String label : column.levels()) {
      String first = byKey.computeIfAbsent(key(label), key -> label);
      if (!first.equals(label)) {
        pairs.add(CellText.quoted(first) + " and " + CellText.quoted(label));
      }
    }
    if (!pairs.isEmpty()) {
      log.warn("column " + column.header() + " has labels that differ only in case or spacing: "
          + listed(pairs) + ". They were kept apart; if they are the same, spell them alike.");
    }
  }

  static void warnOfPlaceholders(TextColumn column, Log log) {
    int[] counts = new int[column.levels().size()];
    IntStream.of(column.codes())
        .filter(code -> code != TextColumn.MISSING)
        .forEach(code -> counts[code]++);
    List<String> suspects = new ArrayList<>();
    for (int code = 0; code < counts.length; code++) {
      String key = key(column.levels().get(code));
      int count = counts[code];
      // 0 and 999 may be catalogue numbers, and X a letter like any other, unless they are the
      // commonest.
      boolean doubtful = key.length() == 1 && Character.isLetter(key.charAt(0))
          || NUMERIC_PLACEHOLDER.matcher(key).matches();
      boolean listed =
          PLACEHOLDER.matcher(key).matches() || NUMERIC_PLACEHOLDER.matcher(key).matches();
      if (listed
          && (!doubtful || IntStream.of(counts).filter(other -> other >= count).count() == 1)) {
        suspects.add(CellText.quoted(column.levels().get(code)) + " (" + count
            + (count == 1 ? " row)" : " rows)"));
      }
    }
    if (!suspects.isEmpty()) {
      log.warn("column " + column.header()
          + " has what looks like a placeholder for unidentified animals: " + listed(suspects)
          + ". Each was counted as one animal; leave its rows out with --unidentified TEXT.");
    }
    column.levels().stream()
        .filter(ROUNDED.asMatchPredicate())
        .findFirst()
        .ifPresent(
            label -> log.warn(
                CellText.quoted(label) + " in column " + column.header()
                    + " looks like a long tag number that a"
                    + " spreadsheet has rounded, which can merge animals. Export the column again, formatted as text."));
  }

  private static String key(String label) {
    return IGNORED
        .matcher(Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  private static String listed(List<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
        + (items.size() > MOST_LISTED ? "; and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}

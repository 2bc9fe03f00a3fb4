package org.resight.io.internal.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Months by name in English, French, German, Spanish, Portuguese, Italian or Dutch. */
public final class Months {
  private static final List<String> NAMES = List.of(
      "january janvier januar enero janeiro gennaio januari",
      "february fevrier februar febrero fevereiro febbraio februari",
      "march mars marz mrz marzo marco maart mrt",
      "april avril abril aprile",
      "may mai mayo maio maggio mei",
      "june juin juni junio junho giugno",
      "july juillet juli julio julho luglio",
      "august aout agosto augustus",
      "september septembre septiembre setembro settembre",
      "october octobre oktober octubre outubro ottobre",
      "november novembre noviembre novembro",
      "december decembre dezember diciembre dezembro dicembre");
  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
  private static final int SHORTEST = 3;

  private Months() {}

  /** Returns the month, from 1, of a name, its abbreviation or a Roman numeral; else 0. */
  public static int of(String name) {
    String word = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("[\\p{M}.]", "");
    if (ROMAN.contains(word) || word.length() < SHORTEST) {
      return ROMAN.indexOf(word) + 1;
    }
    int[] months = IntStream.range(0, NAMES.size())
        .filter(
            month -> Stream.of(NAMES.get(month).split(" ")).anyMatch(full -> full.startsWith(word)))
        .toArray();
    return months.length == 1 ? months[0] + 1 : 0;
  }
}

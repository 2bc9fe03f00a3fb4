package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.Histories;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;

class HistoriesTest extends Fixture {
  private Records histories(String name, String text, String option) {
    return FILES
        .inspect(file(name, text), List.of(SIGHTINGS, Histories.LAYOUT), settings(option))
        .accept(settings());
  }

  private static String all(Records records) {
    return String.join(
        " ",
        records.columns().stream()
            .map(column -> column.header() + "=" + cells(column))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      a.txt # 0110 / 0011 # - # ch=0110|0011
      a.txt # AAB / 0AB / B00 # - # ch=AAB|0AB|B00
      a.txt # Possums of 1980 / 0110 / 0011 / 1000 # - # ch=0110|0011|1000
      a.txt # 0 1 1 / 1 0 0 # - # ch=011|100
      a.csv # 0,1,1 / 1,0,0 # - # ch=011|100
      a.txt # 0110 3 / 0011 12 # - # ch=0110|0011 freq=3|12
      a.txt # 0110 3; / 0011 12; # - # ch=0110|0011 freq=3|12
      a.INP # /* two; / lines */ / 0110 3 ; 0011 / -1; / 1000 2 / 1001 4 # - # ch=0110|0011|1000|1001 freq=3|-1|2|4
      a.inp # 011 3 0; / 101 2 5; / 110 0 1; # - # ch=011|101|101|110 freq=3|2|5|1 group=1|1|2|2
      a.inp # 011 3 1; / 101 2 5; # - # ch=011|011|101|101 freq=3|1|2|5 group=1|2|1|2
      a.inp # /* A7 */ 011 1 0 2.5; / /* B */ 011 0 1 3; # - # ch=011|011 freq=1|1 group=1|2 covariate1=2.5|3 comment=A7|B
      a.inp # 011 1 0 23; / 011 0 1 31; # - # ch=011|011 freq=1|1 group=1|2 covariate1=23|31
      a.inp # 011 1 1; / 101 1 0; # mark-groups 1 # ch=011|101 freq=1|1 covariate1=1|0
      a.inp # /* 2 groups */ / 011 1 1; / 101 1 0; # - # ch=011|011|101 freq=1|1|1 group=1|2|1
      """)
  void reads(String name, String text, String option, String expected) {
    assertEquals(expected, all(histories(name, text, option)));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      a.inp # 011 1 1; / 101 1 0; # - # --mark-groups
      a.inp # 011 1; # mark-groups 2 # only 1 numbers
      a.inp # 011 1; / 011 1 0; / 11 1; / 101 x; / 000 1; / 111 1; # - # row 2 & row 3 & row 4 & row 5 & 4 bad rows
      a.inp # 011 1; / /* open / 101 1; # - # row 2 & does not close
      a.inp # 011 1; / /* open / 101 1; / /* shut */ 111 1; # - # row 2 & does not close
      a.inp # /* nothing */ # - # empty
      a.csv # ch / 1010 / 110 / 1001 # - # row 3 & leading zeros
      a.txt # 01?0 / 1010 / 1001 # - # row 1
      a.csv # 101,5 / 102,6 / 203,7 # - # no column was recognised
      """)
  void refuses(String name, String text, String option, String words) {
    assertRefused(() -> histories(name, text, option), words.split(" & "));
  }

  @Test
  void saysWhenItTookNumbersAsCovariates() {
    Path file = file("a.inp", "011 1 0 23; / 011 0 1 31;");
    assertMentions(
        FILES.inspect(file, List.of(Histories.LAYOUT), settings()).warnings(),
        "2 were taken as groups",
        "--mark-groups");
  }

  @Test
  void writesGroupsLossesAndCovariates() throws IOException {
    Path file = folder.resolve("out.inp");
    MarkFile.write(
        Histories.of(
            read(Histories.LAYOUT, "id,ch,freq,group,mass / a*/b,011,2,F,3 / c,0A0,-1,M,4")),
        file);
    assertEquals(
        "ch=011|0A0 freq=2|-1 group=1|2 covariate1=3|4 comment=a* /b|c",
        all(FILES.read(file, Histories.LAYOUT, settings())));
  }

  @Test
  void writesSightingsWithTheirIntervals() throws IOException {
    Sightings sightings = Sightings.of(
        read(SIGHTINGS, "id,date / B,2001-05-01 / A,2002-01-01 / B,2005-03-01 / B,2005-04-01"));
    Path file = folder.resolve("out.inp");
    MarkFile.write(sightings, Periods.of(sightings.times(), Optional.empty(), Period.YEAR), file);
    assertEquals("""
        /* occasions=3 groups=1 */
        /* Occasions: 2001 2002 2005 */
        /* Intervals in years: 1 3 */
        /* A */ 010 1;
        /* B */ 101 1;
        """, Files.readString(file));
  }
}

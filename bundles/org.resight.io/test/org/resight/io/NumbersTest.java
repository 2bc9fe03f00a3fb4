package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.Layout;
import org.resight.data.NumberColumn;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.TagStudy;
import org.resight.data.TextColumn;

class NumbersTest extends Fixture {
  private static final Layout EFFORT = Layout.of("survey", "effort", Survey.EFFORT);
  private static final Layout POSITIONS =
      Layout.of("survey", "positions", Sightings.LATITUDE, Sightings.LONGITUDE);

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      a,effort / x,1.234 / x,1e3 / x,+.5 / x,１２ # - # 1.234|1000|0.5|12
      a;effort / x;1,234 / x;0,5 # - # 1.234|0.5
      a;effort / 2,5;1,234 # - # 1.234
      a;effort / x;1.234 / x;1.234,5 / x;1 234,5 # - # 1234|1234.5|1234.5
      a,effort / x,"1,234" / x,"1,234,567" # - # 1234|1234567
      a,effort / x,"1,234" # decimal point # 1234
      a,effort / x,"1,234" # decimal comma # 1.234
      a;effort / x;1.234 # decimal comma # 1234
      """)
  void reads(String text, String option, String expected) {
    assertEquals(expected, cells(read(EFFORT, text, option).column(Survey.EFFORT)));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      a,effort / x,"1,234" / x,12 # - # 1234 or 1.234 & --decimal
      a;effort / x;1.234 / x;12 # - # --decimal
      a,effort / x,1.234 / x,"12,5" # - # --decimal
      a;effort / x;12.5 / x;1 # decimal comma # row 2 & decimal comma
      a,effort / x,1 / x,12 km / x,Infinity / x,1e999 / x,0x10 / x,1d / x,-1 / x,10² # - # 7 bad rows
      a,effort / x,1 / x,12,5 # - # row 3 & 3 cells but the header has 2
      a,effort,note / x,1, / x,12,5, # - # row 3 & 4 cells but the header has 3
      """)
  void refuses(String text, String option, String words) {
    assertRefused(() -> read(EFFORT, text, option), words.split(" & "));
  }

  @Test
  void countsAreWhole() {
    assertRefused(
        () -> read(TagStudy.RELEASES, "group,area,time,count / 1,A,0,2.5 / 2,A,0,3"),
        "row 2, column count",
        "whole");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
      lat;lon / 44,250;300,1 # 44.25 # -59.9
      lat;lon / −44.25;360 # -44.25 # 0
      lat;lon / 44°15'N;59°30.0'W # 44.25 # -59.5
      lat;lon / S 0 30;E 120 7 30 # -0.5 # 120.125
      lat;lon / -0 30,0;120°07′30″ # -0.5 # 120.125
      lat;lon / 44d15m0s;59.5w # 44.25 # -59.5
      lat;lon / 44:15:00 S;W59:30 # -44.25 # -59.5
      LatDeg;LatMin;N/S;LonDeg;LonMin;E/W / 44;15,0;S;59;30;W # -44.25 # -59.5
      Lat (deg);Lat (min);Long (deg);Long (min) / 44;15;-59;30 # 44.25 # -59.5
      Latitude (°S);Longitude (°W) / 44.25;59.5 # -44.25 # -59.5
      Latitude (°S);Longitude (°W) / -44.25;-59.5 # -44.25 # -59.5
      """)
  void readsPositions(String text, double latitude, double longitude) {
    Records records = read(POSITIONS, text);
    assertEquals(latitude, records.numbers(Sightings.LATITUDE).value(0));
    assertEquals(longitude, records.numbers(Sightings.LONGITUDE).value(0));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
      113.7;-25.7 # swapped
      44°15'W;59°30'N # swapped
      44 61;0 # below 60
      44.5 30;0 # decimals only in its last part
      -44 N;0 # both a minus sign and N
      0;-999 # -180 to 360
      """)
  void refusesPositions(String row, String words) {
    assertRefused(() -> read(POSITIONS, "lat;lon / " + row), "row 2", words);
  }

  @Test
  void otherColumnsAreNumbersOnlyIfNothingIsLost() {
    Reading reading =
        inspect(EFFORT, "effort;depth;code;typo / 1;12,5;007;1 / 1;NA;8;2 / 1;3;9;3O");
    Records records = reading.accept(settings());
    assertEquals(
        "12.5||3",
        cells(assertInstanceOf(NumberColumn.class, records.find("depth").orElseThrow())));
    assertEquals(
        "007|8|9", cells(assertInstanceOf(TextColumn.class, records.find("code").orElseThrow())));
    assertInstanceOf(TextColumn.class, records.find("typo").orElseThrow());
    assertMentions(reading.warnings(), "typo", "'3O'");
  }
}

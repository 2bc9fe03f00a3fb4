package org.resight.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.data.Sightings;
import org.resight.data.TagStudy;
import org.resight.data.TimeColumn;

class TimesTest extends Fixture {
  /** Adds an identity to a header and its rows. */
  private Reading times(String rows, String options) {
    String text = "id;" + Stream.of(rows.split(" / ")).collect(Collectors.joining("\nA;"));
    return inspect(SIGHTINGS, text, options.split(" & "));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      date / 2001/5/31 / 1-May-2001 / May 2nd, 2001 / 3 mai 2001 # - # DATE # 2001-05-31|2001-05-01|2001-05-02|2001-05-03
      date / Thu 31 May 01 / 04MAY1999 / 13.v.2001 / 2001年5月6日 # - # DATE # 2001-05-31|1999-05-04|2001-05-13|2001-05-06
      date / 03/04/2021 / 25/04/2021 # - # DATE # 2021-04-03|2021-04-25
      date / 3/4/2021 / 4/25/2021 # - # DATE # 2021-03-04|2021-04-25
      date / 03/03/2021 / 04/04/2021 # - # DATE # 2021-03-03|2021-04-04
      date / 03/04/21 # date-order ymd # DATE # 2003-04-21
      date / 03/04/98 / 13/04/98 # - # DATE # 1998-04-03|1998-04-13
      Date (mm/dd/yyyy) / 03/04/2021 # - # DATE # 2021-03-04
      date / 20010531 / 20010601 # - # DATE # 2001-05-31|2001-06-01
      date / 310501 / 10601 / 300601 # date-order dmy # DATE # 2001-05-31|2001-06-01|2001-06-30
      date / 2001-05-31T23:30:00-04:00 / 2001-05-31 12:05 am-04:00 # - # DATE_TIME # 2001-05-31T23:30|2001-05-31T00:05
      timestamp / 2001-05-31 14:30:05.250 / 5/31/2001 2:30:05 PM # - # DATE_TIME # 2001-05-31T14:30:05|2001-05-31T14:30:05
      date / 1965-05-31T06:00Z # - # DATE_TIME # 1965-05-31T06:00
      date / 2001-05-31 00:00:00 UTC # - # DATE # 2001-05-31
      date;time / 2001-05-31;14:30 / 2001-05-31;9h05 # - # DATE_TIME # 2001-05-31T14:30|2001-05-31T09:05
      date;time / 2001-05-31;1430 / 2001-05-31;905 # - # DATE_TIME # 2001-05-31T14:30|2001-05-31T09:05
      d;t / 2001-05-31;0,75 # column date=d & column time=t # DATE_TIME # 2001-05-31T18:00
      Year;Month;Day / 2001;5;31 / 2002;Feb;1 # - # DATE # 2001-05-31|2002-02-01
      Year;Month;Date / 2001;5;31 # - # DATE # 2001-05-31
      Year;Month;Day / 2001;5;31 # column day=Day # DATE # 2001-05-31
      year;month;day;hour;minute / 2001;5;31;14;30 # - # DATE_TIME # 2001-05-31T14:30
      an;mois;jour / 2001;5;31 # column year=an & column month=mois & column day=jour # DATE # 2001-05-31
      year;Julian day / 2000;366 / 2001;60 # - # DATE # 2000-12-31|2001-03-01
      year;day / 2000;60 / 2001;60 # - # DATE # 2000-02-29|2001-03-01
      year;date / 2000;60 / 2001;60 # - # DATE # 2000-02-29|2001-03-01
      year;day / 2000;5 / 2001;40 # column day-of-year=day # DATE # 2000-01-05|2001-02-09
      year;day / 2000;5 / 2001;40 # column day=day # DAY # 5|40
      year;day / 2000;60 / 2001;425 # - # DAY # 60|425
      year;month;day / 2000;3;60 / 2001;3;425 # - # DAY # 60|425
      date;year;month;day / 2001-05-31;2001;5;31 # - # DATE # 2001-05-31
      date;year / 2001-05-31;2001 # column year=year # YEAR # 2001
      year;month / 2001;5 # - # DATE # 2001-05-01
      date / 37042 / 37042,5 # - # DATE_TIME # 2001-05-31T00:00|2001-05-31T12:00
      day / 37042 / 0 / -3 # - # DAY # 37042|0|-3
      day / 1,5 # column day=day # DAY # 1.5
      date / 1 / 400 # - # DAY # 1|400
      date / 1985 / 1987 # - # YEAR # 1985|1987
      year / 1 / 2 # - # YEAR # 1|2
      occasion / 1 / 2 # - # STEP # 1|2
      when / 1 / 2 # column day=when # DAY # 1|2
      time / 2001-05-31 14:30 # - # DATE_TIME # 2001-05-31T14:30
      """)
  void reads(String rows, String options, TimeColumn.Scale scale, String expected) {
    TimeColumn times = times(rows, options).accept(settings()).times(Sightings.TIME);
    assertEquals(expected, cells(times));
    assertEquals(scale, times.scale());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      date / 03/04/2021 / 05/04/2021 # - # row 2 & 2021-04-03 or 2021-03-04 & --date-order
      date / 13/04/21 # - # --date-order dmy or --date-order ymd
      date / 25/04/2021 / 04/26/2021 # - # row 2 & row 3 & --date-order
      date / 25/04/2021 / 04/26/2021 # date-order dmy # row 3 & 04/26/2021 & dmy
      date / 2021-02-27 / 2021-02-30 / 0221-02-03 # - # row 3 & 2021-02-30 & row 4
      date / 2021-02-27 / 2021-02-28 / 44255 / 2021-02-27 25:00 # - # row 4 & row 5
      date / 2021-02-27 / 2021-02-28 / 2021-02 / 2021-02-01/2021-02-03 # - # row 4 & row 5
      date / 990531 / 990601 # - # --date-order & day=date
      day / 1 / 1,5 # - # row 3 & day=day
      year / 2001 / 2002 / 201 # - # row 4 & four digits
      year;month;day / 2001;2;29 / 2001;13;1 / 2001;1;1 # - # row 2, column day & row 3, column month
      year;doy / 2001;366 / 2001;5 # - # row 2 & no day 366
      year;day / 2000;5 / 2001;40 # - # day=day & day-of-year=day
      month;day / 5;31 # - # none for the year
      year;occasion / 2001;1 / 2001;2 # - # 'year' and 'occasion' & --column
      date;date / 2001-05-31;2001-06-01 # - # --column "date=date"
      date;time / 2001-05-31;14:30 / 2001-05-31;14:31 / 2001-05-31;dusk # - # row 4, column time
      time / 14:30 # - # no column was recognised for date
      """)
  void refuses(String rows, String options, String words) {
    assertRefused(() -> times(rows, options).accept(settings()), words.split(" & "));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      date / 37042 # 37042 is 2001-05-31
      date / 2001-05-31T10:00Z / 2001-05-31T10:00+10:00 # different zones
      date / 2001-05-31T10:00 / 2001-05-31 # midnight
      date;time / 2001-05-31;10:00 / 2001-05-31; # midnight
      date / 2001-03-04 / 25/04/2001 # swapped day and month
      date / 2001-03 # first of its month
      year;day / 2000;60 / 2001;60 # day of the year
      """)
  void warns(String rows, String words) {
    assertMentions(times(rows, "-").warnings(), words);
  }

  @Test
  void quartersFollowOneAnotherAcrossYears() {
    TimeColumn times = read(TagStudy.EFFORTS, "area,year,quarter,effort / A,1979,4,1 / A,1980,Q1,1")
        .times(TagStudy.TIME);
    assertEquals(
        List.of(TimeColumn.Scale.STEP, 1.0),
        List.of(times.scale(), times.value(1) - times.value(0)));
  }
}

package org.resight.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest {
  private static final TimeColumn NEW_YEAR = TimeColumn.of(
      "date", TimeColumn.Scale.DATE_TIME, LocalDate.of(1969, 12, 31).toEpochDay() + 0.99, 0.5, 31);

  @ParameterizedTest
  @CsvSource({
    "DAY, 1969-12-31 1970-01-01 1970-02-01, 32",
    "MONTH, 1969-12 1970-01 1970-02, 2",
    "YEAR, 1969 1970, 1"
  })
  void datesFallIntoCalendarPeriods(Period period, String labels, int span) {
    Periods periods = Periods.of(NEW_YEAR, Optional.of(period), Period.DAY);
    assertEquals(
        labels,
        Arrays.stream(periods.distinct())
            .mapToObj(periods::label)
            .collect(Collectors.joining(" ")));
    assertEquals(span, periods.number(2) - periods.number(0));
  }

  @Test
  void wholeNumberDaysStayDaysUnlessTold() {
    TimeColumn days = TimeColumn.of("day", TimeColumn.Scale.DAY, 1, 365, 366);
    assertArrayEquals(
        new int[] {1, 365, 366}, Periods.of(days, Optional.empty(), Period.YEAR).numbers());
    assertArrayEquals(
        new int[] {0, 0, 1},
        Periods.of(days, Optional.of(Period.YEAR), Period.DAY).numbers());
  }

  @Test
  void yearsCannotBeSplit() {
    TimeColumn years = TimeColumn.of("year", TimeColumn.Scale.YEAR, 2001);
    assertThrows(
        InputException.class, () -> Periods.of(years, Optional.of(Period.MONTH), Period.YEAR));
  }
}

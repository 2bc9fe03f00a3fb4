package org.resight.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
  private static Records histories(double[] frequencies, String... histories) {
    return Records.builder("birds.inp")
        .text(Histories.HISTORY, List.of(histories))
        .numbers(Histories.FREQUENCY, frequencies)
        .build();
  }

  @Test
  void codesDoNotDependOnTheOrderOfRows() {
    TextColumn column = TextColumn.of("id", List.of("A10", "007", "", "A2", "7", "A10"));
    assertEquals(List.of("7", "007", "A2", "A10"), column.levels());
    assertArrayEquals(new int[] {3, 1, TextColumn.MISSING, 2, 0, 3}, column.codes());
  }

  @Test
  void aFilteredRecordKeepsItsRow() {
    Records kept = histories(new double[] {1, 1, 1}, "10", "11", "01").filter(i -> i == 2);
    assertEquals(
        "birds.inp, row 4, column ch: wrong",
        kept.problem(0, Histories.HISTORY, "wrong").toString());
    assertEquals(List.of("01"), kept.text(Histories.HISTORY).levels());
  }

  @Test
  void historiesBecomeOneSightingForEachAnimalAndOccasion() {
    Sightings sightings =
        Histories.of(histories(new double[] {2, 0, -1}, "A0B", "000", "0B0")).toSightings();
    assertArrayEquals(new int[][] {{1, 3}, {1, 3}, {2}}, sightings.setsByIndividual(i ->
        (int) sightings.times().value(i)));
    assertEquals(List.of("A", "B"), sightings.records().text(Sightings.AREA).levels());
  }

  @Test
  void everyBadHistoryIsListed() {
    Records records =
        histories(new double[] {1, 1, 1, 1, Double.NaN}, "101", "11", "000", "1?1", "110");
    assertEquals(
        List.of(3, 4, 5, 6),
        assertThrows(InputException.class, () -> Histories.of(records)).problems().stream()
            .map(Problem::row)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"1234567.89, 1234568", "0.00012345, 0.000123", "100, 100", "0, 0", "2.5e-9, 2.5E-9"})
  void roundingKeepsTheWholePart(double value, String text) {
    assertEquals(text, Numbers.rounded(value, 3));
  }

  @Test
  void distanceCrossesTheDateLine() {
    assertEquals(22.239016, Geometry.SPHERE.distance(179.9, 0, -179.9, 0), 1e-6);
    assertEquals(
        Math.PI / 2 * Geometry.EARTH_RADIUS, Geometry.SPHERE.distance(10, 0, -100, 90), 1e-6);
  }
}

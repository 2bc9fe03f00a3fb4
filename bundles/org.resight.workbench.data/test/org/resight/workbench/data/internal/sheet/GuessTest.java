package org.resight.workbench.data.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.Declaration;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.data.Histories;
import org.resight.data.PairCounts;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.Table;
import org.resight.data.TagStudy;

class GuessTest {
  private static final Layouts LAYOUTS = new Layouts(List.of(Declaration.of("Reads anything.")
      .options(Option.data(
          "data",
          "Any.",
          Sightings.LAYOUT.requiring(Sightings.AREA),
          Sightings.LAYOUT.requiring(Sightings.LATITUDE, Sightings.LONGITUDE),
          Histories.LAYOUT,
          PairCounts.LAYOUT,
          TagStudy.RELEASES,
          TagStudy.RECOVERIES,
          TagStudy.EFFORTS,
          Survey.FLAT_FILE,
          Survey.SEGMENTS,
          Survey.SIGHTINGS,
          Survey.GRID))
      .build()));

  @ParameterizedTest
  @CsvSource({
    "whales, id date, A 2021-01-31, sightings",
    "whales, dolphin date area lat lon, A 2021-01-31 North 1 2, sightings",
    "whales, who when, A 2021-01-31, sightings",
    "birds, id ch sex, 1 0110 F, capture histories",
    "recoveries, group area time count, 1 A 2 3, recoveries",
    "released, group area time count, 1 A 2 3, releases",
    "catch, area time effort, A 1 0.5, effort",
    "wrens, Sample.Label Effort distance, 1 0.4 15, flat file",
    "lines, Sample.Label Effort depth, 1 0.4 15, segments",
    "cells, x y area, 1 2 30, grid"
  })
  void recognisesTheKindOfData(String name, String header, String row, String expected) {
    Table.Builder table = Table.builder(name);
    table.add(1, List.of(header.split(" ")));
    table.add(2, List.of(row.split(" ")));
    assertEquals(
        expected,
        Guess.best(table.build(), LAYOUTS.all(), Settings.EMPTY, name).layout().name());
  }

  @Test
  void mergedLayoutsRequireOnlyWhatAllRequire() {
    assertEquals(
        "sightings (id, date; optionally area, lat, lon)", LAYOUTS.all().get(0).toString());
  }
}

package org.resight.estimator.sociality;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Settings;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.data.TimeColumn;
import org.resight.inference.Estimate;
import org.resight.inference.RandomStream;

/** Small data sets and runs for the tests. */
final class Fixtures {
  private Fixtures() {}

  /** Takes rows such as "A 2001-03-01T09:30 g1"; a group of "-" is missing. */
  static Records records(String... rows) {
    List<String[]> cells = Stream.of(rows).map(row -> row.split(" ")).toList();
    Records.Builder records = Records.builder("test.csv")
        .text(Sightings.ID, cells.stream().map(row -> row[0]).toList())
        .times(
            Sightings.TIME,
            rows[0].contains(":") ? TimeColumn.Scale.DATE_TIME : TimeColumn.Scale.DATE,
            cells.stream().mapToDouble(row -> time(row[1])).toArray());
    if (cells.get(0).length > 2) {
      records.text(
          Sightings.GROUP, cells.stream().map(row -> row[2].replace("-", "")).toList());
    }
    return records.build();
  }

  static Settings of(Records records) {
    return Settings.EMPTY.with(SocialityEstimator.DATA, records);
  }

  static Records simulated(Settings design, int index) {
    return new SocietySimulator()
        .simulate(design, RandomStream.of(7, index))
        .settings()
        .get(SocialityEstimator.DATA);
  }

  static Result estimate(Settings settings) {
    SocialityEstimator estimator = new SocialityEstimator();
    return estimator.estimate(Run.of(estimator, settings));
  }

  static Estimate mortality(Result result) {
    return result.model("sociality").orElseThrow().parameter("mortality").orElseThrow();
  }

  static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  static Companions companions(Records records, Association association) {
    Sightings sightings = Sightings.of(records);
    return new Companions(
        sightings, Periods.of(sightings.times(), Optional.empty(), Period.YEAR), association);
  }

  private static double time(String text) {
    LocalDateTime time = LocalDateTime.parse(text.contains(":") ? text : text + "T00:00");
    return time.toLocalDate().toEpochDay() + time.toLocalTime().toSecondOfDay() / 86_400.0;
  }
}

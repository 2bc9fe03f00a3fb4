package org.resight.workbench.data.internal.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.resight.api.Figure;
import org.resight.data.Histories;
import org.resight.data.NumberColumn;
import org.resight.data.Numbers;
import org.resight.data.PairCounts;
import org.resight.data.Records;
import org.resight.data.Role;
import org.resight.data.Sightings;
import org.resight.data.Survey;
import org.resight.data.TagStudy;
import org.resight.data.TimeColumn;

/**
 * A first look at records.
 *
 * @param facts counts and ranges, by name
 * @param figures whichever figures the columns allow
 */
public record Summary(Map<String, String> facts, List<Figure> figures) {
  /** Summarises records of any layout, by the roles that they have. */
  public static Summary of(Records records) {
    Summary summary = new Summary(new LinkedHashMap<>(), new ArrayList<>());
    summary.count("Rows", records.size());
    if (records.size() == 0) {
      return summary;
    }
    if (Histories.LAYOUT.fits(records)) {
      summary.addSightings(Histories.of(records).toSightings());
    } else if (Sightings.LAYOUT.fits(records)) {
      summary.addSightings(Sightings.of(records));
    } else if (PairCounts.LAYOUT.fits(records)) {
      summary.addPairs(records);
    } else if (records.has(TagStudy.AREA) && records.has(TagStudy.TIME)) {
      summary.addTags(records);
    } else {
      summary.addSurvey(records);
    }
    PositionMap.of(records).ifPresent(summary.figures::add);
    return summary;
  }

  private void addSightings(Sightings sightings) {
    TimeColumn times = sightings.times();
    int[][] days = sightings.setsByIndividual(i -> (int) Math.floor(times.value(i)));
    facts.clear();
    count("Identifications", sightings.size());
    count("Animals", sightings.individuals());
    count("Seen again", Stream.of(days).filter(seen -> seen.length > 1).count());
    levels("Areas", sightings.records(), Sightings.AREA);
    span(times);
    figures.add(Plots.discovery(sightings));
    figures.add(
        Plots.throughTime("effort", "Effort through time", "Identifications", times, i -> 1));
    String unit = times.scale().isCalendar() ? "Days" : "Occasions";
    figures.add(Plots.counts(
        "resightings",
        "How often animals were seen",
        unit + " on which an animal was identified",
        "Animals",
        Stream.of(days).mapToDouble(seen -> seen.length).toArray()));
  }

  private void addPairs(Records records) {
    levels("Areas", records, PairCounts.AREA_1);
    Records sets = records.filter(i -> records
            .column(PairCounts.AREA_1)
            .text(i)
            .equals(records.column(PairCounts.AREA_2).text(i))
        && records.numbers(PairCounts.TIME_1).value(i)
            == records.numbers(PairCounts.TIME_2).value(i));
    count("Sets", sets.size());
    if (sets.size() > 0) {
      TimeColumn times = TimeColumn.of(
          "period", TimeColumn.Scale.STEP, sets.numbers(PairCounts.TIME_1).values());
      span(times);
      figures.add(Plots.throughTime(
          "effort",
          "Effort through time",
          "Animals identified",
          times,
          sets.numbers(PairCounts.SHARED)::value));
    }
  }

  private void addTags(Records records) {
    levels("Release groups", records, TagStudy.GROUP);
    levels("Areas", records, TagStudy.AREA);
    TimeColumn times = records.times(TagStudy.TIME);
    span(times);
    Map<Role, String> measures =
        Map.of(TagStudy.COUNT, "Tagged animals", TagStudy.EFFORT, "Effort");
    for (Role role : records.roles().stream().filter(measures::containsKey).toList()) {
      String name = measures.get(role);
      NumberColumn amounts = records.numbers(role);
      total(name, DoubleStream.of(amounts.values()));
      figures.add(
          Plots.throughTime(role.name(), name + " through time", name, times, amounts::value));
      figures.add(Plots.byLabel(
          role.name() + "-by-area",
          name + " by area",
          name,
          times,
          amounts,
          records.text(TagStudy.AREA)));
    }
  }

  private void addSurvey(Records records) {
    levels("Strata", records, Survey.REGION);
    if (records.has(Survey.SAMPLE) && records.has(Survey.EFFORT)) {
      addEffort(records);
    }
    if (records.has(Survey.DISTANCE)) {
      double[] distances = DoubleStream.of(records.numbers(Survey.DISTANCE).values())
          .filter(Double::isFinite)
          .toArray();
      count("Sightings", distances.length);
      figures.add(Plots.histogram(
          "distances",
          "Distances from the line",
          "Perpendicular distance",
          "Sightings",
          distances));
    }
  }

  private void addEffort(Records records) {
    // A flat file repeats a transect's effort on each of its sightings.
    Set<List<String>> seen = new HashSet<>();
    Records lines = records.filter(i -> seen.add(List.of(
        records.has(Survey.REGION) ? records.column(Survey.REGION).text(i) : "",
        records.column(Survey.SAMPLE).text(i))));
    double[] lengths = lines.numbers(Survey.EFFORT).values();
    count("Transects or segments", lengths.length);
    total("Effort", DoubleStream.of(lengths));
    figures.add(Plots.histogram(
        "lengths", "Lengths of the lines", "Length searched", "Transects or segments", lengths));
    Stream.of("year", "month", "day")
        .flatMap(header -> lines.find(header).stream())
        .filter(column -> column instanceof NumberColumn numbers
            && DoubleStream.of(numbers.values()).allMatch(Double::isFinite))
        .findFirst()
        .map(column ->
            TimeColumn.of(column.header(), TimeColumn.Scale.STEP, ((NumberColumn) column).values()))
        .ifPresent(times -> figures.add(Plots.throughTime(
            "effort", "Effort through time", "Length searched", times, i -> lengths[i])));
  }

  private void count(String name, long count) {
    facts.put(name, String.format(Locale.ROOT, "%,d", count));
  }

  private void total(String name, DoubleStream values) {
    facts.put(name, Numbers.rounded(values.filter(Double::isFinite).sum(), 4));
  }

  private void levels(String name, Records records, Role role) {
    if (records.has(role)) {
      count(name, records.text(role).levels().size());
    }
  }

  private void span(TimeColumn times) {
    int first = 0;
    int last = 0;
    for (int i = 0; i < times.size(); i++) {
      first = times.value(i) < times.value(first) ? i : first;
      last = times.value(i) > times.value(last) ? i : last;
    }
    facts.put("First", times.text(first).split("T")[0]);
    facts.put("Last", times.text(last).split("T")[0]);
  }
}

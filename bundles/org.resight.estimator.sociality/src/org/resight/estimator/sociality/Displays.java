package org.resight.estimator.sociality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.ResultTable;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Sightings;
import org.resight.inference.Fit;
import org.resight.inference.Intervals;

/** The tables and figures of a result. */
final class Displays {
  /** The share of identified animals that must have associates for the method to be nearly unbiased. */
  static final double ENOUGH_COMPANY = 0.8;

  private final Society society;
  private final Periods periods;
  private final int[] numbers;
  private final int[] identified;

  Displays(Sightings sightings, Periods periods, Society society) {
    this.society = society;
    this.periods = periods;
    numbers = periods.distinct();
    identified = new int[numbers.length];
    Stream.of(sightings.setsByIndividual(i -> Arrays.binarySearch(numbers, periods.number(i))))
        .flatMapToInt(Arrays::stream)
        .forEach(occasion -> identified[occasion]++);
  }

  /** Returns the share of all animals' years in which they had an associate. */
  double shareWithAssociates() {
    return (double) society.count(any -> true) / Arrays.stream(identified).sum();
  }

  ResultTable occasions() {
    return new ResultTable(
        "occasions",
        "Animals identified in each " + periods.unit(),
        "Only those with an associate are used. Of these, the last three columns tell how they were next found.",
        List.of(
            periods.unit(),
            "identified",
            "with associates",
            "same associates",
            "other associates",
            "not found again"),
        IntStream.range(0, numbers.length).mapToObj(this::row).toList());
  }

  Figure company() {
    List<Layer.Point> shares = IntStream.range(0, numbers.length)
        .mapToObj(y -> Layer.Point.of(position(y), (double) society.accompanied(y) / identified[y]))
        .toList();
    Layer.Segment enough = new Layer.Segment(
        position(0), ENOUGH_COMPANY, position(numbers.length - 1), ENOUGH_COMPANY);
    boolean yearly = periods.period().orElseThrow() == Period.YEAR;
    return new Figure(
        "with-associates",
        "How often animals were identified with associates",
        "Mortality is overestimated when the share over the whole study is below the line.",
        new Axis(periods.axisTitle(), yearly ? Axis.Scale.WHOLE : Axis.Scale.LINEAR),
        new Axis("Share of identified animals", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Segments("80%", List.of(enough)),
            new Layer.Points("With associates", shares)));
  }

  /** Sets eq. 1 for one step beside what happened, in classes of effort that widen as it grows. */
  Figure returns(Fit fit) {
    Map<Integer, EffortClass> classes = new TreeMap<>();
    double leaving = fit.values()[0] + fit.values()[1];
    for (int i = 0; i < society.spells().size(); i++) {
      Spell spell = society.spells().get(i);
      int effort = spell.efforts().length > 0 ? spell.efforts()[0] : 0;
      if (effort > 0) {
        double years = society.time(spell.from() + 1) - society.time(spell.from());
        classes
            .computeIfAbsent((int) (4 * Math.log(effort)), any -> new EffortClass())
            .add(
                spell,
                society.count(i),
                Math.exp(-leaving * years) * (1 - Math.pow(1 - fit.value("f"), effort)));
      }
    }
    return new Figure(
        "returns",
        "Re-identification with the same associates",
        "The share of animals found again with an associate in the next " + periods.unit()
            + " of fieldwork, with 95% Wilson intervals that take animals as independent. It levels off at the share that neither died nor switched.",
        new Axis("Days on which its associates were identified", Axis.Scale.FROM_ZERO),
        new Axis("Share re-identified with them", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Line(
                fit.model().name(),
                classes.values().stream().map(EffortClass::fitted).toList()),
            new Layer.Points(
                "Observed", classes.values().stream().map(EffortClass::observed).toList())));
  }

  private List<Object> row(int y) {
    List<Object> row =
        new ArrayList<>(List.of(periods.label(numbers[y]), identified[y], society.accompanied(y)));
    for (Spell.Ending ending : Spell.Ending.values()) {
      row.add(society.count(spell -> spell.from() == y && spell.ending() == ending));
    }
    return row;
  }

  private double position(int occasion) {
    return periods.position(numbers[occasion]);
  }

  private static final class EffortClass {
    private double animals;
    private double days;
    private double found;
    private double expected;

    void add(Spell spell, int count, double chance) {
      animals += count;
      days += (double) count * spell.efforts()[0];
      found +=
          spell.efforts().length == 1 && spell.ending() == Spell.Ending.SAME_ASSOCIATES ? count : 0;
      expected += count * chance;
    }

    Layer.Point fitted() {
      return Layer.Point.of(days / animals, expected / animals);
    }

    Layer.Point observed() {
      double z = Intervals.NORMAL_QUANTILE;
      double centre = (found + z * z / 2) / (animals + z * z);
      double half =
          z * Math.sqrt(found * (animals - found) / animals + z * z / 4) / (animals + z * z);
      return new Layer.Point(days / animals, found / animals, centre - half, centre + half);
    }
  }
}

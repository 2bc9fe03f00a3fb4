package org.resight.estimator.interarea;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Periods;

/** The movement matrix, and the populations through time (Fig. 7). */
final class MovementTables {
  private MovementTables() {}

  static void add(Result.Builder result, Design design, Dynamics dynamics, String model) {
    List<String> areas = design.areas();
    Periods periods = design.periods();
    int first = design.periodOfSet()[0];
    result.table(new ResultTable(
        "movement",
        "Probabilities of moving in one " + design.unit(),
        "For an animal that survives, under model " + model + ".",
        Stream.concat(Stream.of("from"), areas.stream().map(area -> "to " + area))
            .toList(),
        IntStream.range(0, areas.size())
            .mapToObj(from -> row(areas.get(from), areas.size(), to -> dynamics.move(from, to)))
            .toList()));
    String caption = "The animals in each area under model " + model
        + ". They follow from N and p, and are no more certain than those.";
    result.table(new ResultTable(
        "populations",
        "Populations through time",
        caption,
        Stream.concat(Stream.of(design.unit()), areas.stream().map(MovementModels::population))
            .toList(),
        IntStream.rangeClosed(0, design.span())
            .mapToObj(time -> row(
                periods.label(first + time), areas.size(), area -> dynamics.population(time, area)))
            .toList()));
    boolean whole = periods.position(first + 1) - periods.position(first) == 1;
    result.figure(new Figure(
        "populations",
        "Populations through time",
        caption,
        new Axis(periods.axisTitle(), whole ? Axis.Scale.WHOLE : Axis.Scale.LINEAR),
        new Axis("Population (animals)", Axis.Scale.FROM_ZERO),
        IntStream.range(0, areas.size())
            .<Layer>mapToObj(area -> new Layer.Line(
                areas.get(area),
                IntStream.rangeClosed(0, design.span())
                    .mapToObj(time -> Layer.Point.of(
                        periods.position(first + time), dynamics.population(time, area)))
                    .toList()))
            .toList()));
  }

  private static List<Object> row(String heading, int areas, IntToDoubleFunction ofArea) {
    return Stream.<Object>concat(
            Stream.of(heading), IntStream.range(0, areas).mapToDouble(ofArea).boxed())
        .toList();
  }
}

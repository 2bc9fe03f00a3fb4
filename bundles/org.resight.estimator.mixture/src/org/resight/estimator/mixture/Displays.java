package org.resight.estimator.mixture;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Axis;
import org.resight.api.Figure;
import org.resight.api.Layer;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.inference.Estimate;
import org.resight.inference.Fit;

/** The tables and figures of a result. */
final class Displays {
  private static final int LARGEST_MATRIX = 200;

  private final Catalogue catalogue;
  private final Occasions occasions;

  Displays(Catalogue catalogue) {
    this.catalogue = catalogue;
    occasions = catalogue.occasions();
  }

  /** Adds the counts of each occasion and how the best model fits them. */
  void addCounts(Result.Builder result, Fit best) {
    double[] expected = expectedReidentifications(best);
    boolean small = occasions.count() <= LARGEST_MATRIX;
    result.table(new ResultTable(
        "occasions",
        "Animals identified on each occasion",
        "Expected re-identifications are those of model " + best.model().name()
            + ", given the new animals."
            + (small
                ? ""
                : " With more than " + LARGEST_MATRIX
                    + " occasions there is no matrix of re-identifications."),
        List.of(occasions.unit(), "identified", "new", "re-identified", "expected"),
        each(j -> List.of(
            occasions.label(j),
            catalogue.identified(j),
            catalogue.newcomers(j),
            reidentified(j),
            expected[j]))));
    if (small) {
      result.table(matrix());
    }
    result.figure(new Figure(
        "reidentifications",
        "Observed and expected re-identifications",
        "Known animals identified on each occasion. Points that lie on one side of the line for long show a model that does not fit.",
        occasions.axis(),
        new Axis("Animals re-identified", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Line(
                best.model().name(), points(j -> expected[j]).subList(1, expected.length)),
            new Layer.Points("Observed", points(this::reidentified).subList(1, expected.length)))));
  }

  /** Adds the population through time. */
  void addPopulation(Result.Builder result, String model, List<Estimate> sizes) {
    String method = sizes.get(0).method();
    String caption = "Estimated by model " + model
        + (method.isEmpty() ? "." : ", with 95% intervals (" + method + ").")
        + (sizes.get(0).correction().isPresent() ? " These are not corrected for bias." : "");
    result.table(new ResultTable(
        "population",
        "Population through time",
        caption,
        List.of(occasions.unit(), "N", "se", "lower", "upper"),
        each(j -> List.of(
            occasions.label(j),
            sizes.get(j).value(),
            sizes.get(j).se(),
            sizes.get(j).lower(),
            sizes.get(j).upper()))));
    List<Layer.Point> line = each(j -> new Layer.Point(
        occasions.position(j),
        sizes.get(j).value(),
        sizes.get(j).lower(),
        sizes.get(j).upper()));
    result.figure(new Figure(
        "population",
        "Population through time",
        caption,
        occasions.axis(),
        new Axis("Animals", Axis.Scale.FROM_ZERO),
        List.of(
            new Layer.Line("Population", line),
            new Layer.Points("Identified", points(catalogue::identified)))));
  }

  /** Table 3 of Gero et al. (2007). */
  private ResultTable matrix() {
    int[][] both = new int[occasions.count()][occasions.count()];
    for (int i = 0; i < catalogue.size(); i++) {
      int[] seen = catalogue.history(i).seen();
      for (int later = 0; later < seen.length; later++) {
        for (int earlier = 0; earlier <= later; earlier++) {
          both[seen[later]][seen[earlier]] += catalogue.count(i);
        }
      }
    }
    return new ResultTable(
        "reidentifications",
        "Re-identifications between occasions",
        "The animals identified on both occasions; the diagonal has the number identified on each.",
        Stream.concat(Stream.of(occasions.unit()), each(occasions::label).stream())
            .toList(),
        each(row -> Stream.<Object>concat(
                Stream.of(occasions.label(row)),
                IntStream.range(0, both.length)
                    .mapToObj(j -> j <= row ? (Object) both[row][j] : (Object) ""))
            .toList()));
  }

  private double[] expectedReidentifications(Fit fit) {
    double[] expected = new double[occasions.count()];
    for (AnimalClass animals : Structure.of(fit).classes(catalogue, fit.values())) {
      double known = 0;
      for (int j = 0; j < expected.length; j++) {
        known *= j == 0 ? 1 : Math.exp(-animals.mortality() * occasions.interval(j));
        double seen = known * animals.p()[j];
        double added = animals.shareOfNew() * catalogue.newcomers(j);
        expected[j] += seen;
        known += added - catalogue.removedShare(j) * (seen + added);
      }
    }
    return expected;
  }

  private int reidentified(int occasion) {
    return catalogue.identified(occasion) - catalogue.newcomers(occasion);
  }

  private List<Layer.Point> points(IntToDoubleFunction value) {
    return each(j -> Layer.Point.of(occasions.position(j), value.applyAsDouble(j)));
  }

  private <T> List<T> each(IntFunction<T> ofOccasion) {
    return IntStream.range(0, occasions.count()).mapToObj(ofOccasion).toList();
  }
}

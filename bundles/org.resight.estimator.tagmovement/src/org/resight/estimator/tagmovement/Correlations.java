package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.inference.Fit;
import org.resight.inference.Parameter;

/** The correlations of the estimates, as in the paper's Table 3, and the confounding that they show. */
final class Correlations {
  private static final int MOST_ACROSS = 60;
  private static final int MOST_PAIRS = 200;
  private static final double CONFOUNDED = 0.95;

  private record Pair(String first, String second, double correlation) {}

  private Correlations() {}

  static void addTo(Result.Builder result, Fit fit) {
    List<String> names = fit.model().parameters().stream().map(Parameter::name).toList();
    double[][] matrix = fit.correlations();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!Double.isNaN(matrix[i][j])) {
          pairs.add(new Pair(names.get(j), names.get(i), matrix[i][j]));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation())));
    String title = "Correlations of the estimates of model " + fit.model().name();
    String caption =
        "From the inverse Hessian. Values near 1 or -1 mean that the data can hardly tell two parameters apart.";
    if (names.size() <= MOST_ACROSS) {
      result.table(new ResultTable(
          "correlations",
          title,
          caption + " Those of a parameter that is at a limit or unidentifiable are blank.",
          Stream.concat(Stream.of("parameter"), names.stream()).toList(),
          IntStream.range(0, names.size())
              .mapToObj(i -> Stream.<Object>concat(
                      Stream.of(names.get(i)), Arrays.stream(matrix[i]).boxed())
                  .toList())
              .toList()));
    } else {
      result.table(new ResultTable(
          "correlations",
          title,
          caption + " The " + MOST_PAIRS + " strongest are listed.",
          List.of("parameter", "other", "correlation"),
          pairs.stream()
              .limit(MOST_PAIRS)
              .map(pair -> List.<Object>of(pair.first(), pair.second(), pair.correlation()))
              .toList()));
    }
    warning(fit, pairs).ifPresent(result::warning);
  }

  /** Two shares of one area that add up to nearly all of it are correlated however good the data. */
  private static Optional<String> warning(Fit fit, List<Pair> pairs) {
    List<String> confounded = pairs.stream()
        .takeWhile(pair -> Math.abs(pair.correlation()) > CONFOUNDED)
        .filter(pair -> !origin(pair.first()).equals(origin(pair.second())))
        .map(pair -> pair.first() + " and " + pair.second() + " ("
            + Numbers.rounded(pair.correlation(), 3) + ")")
        .toList();
    return confounded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In model " + fit.model().name()
                + " these parameters are confounded, with a correlation beyond "
                + CONFOUNDED + ": " + TagCautions.listed(confounded)
                + ". One can make up for the other, so trust neither alone. Releases in every area, and effort that varies, help to separate them.");
  }

  private static String origin(String parameter) {
    return parameter.startsWith("p[") ? parameter.substring(0, parameter.indexOf('>')) : parameter;
  }
}

package org.resight.estimator.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.resight.inference.Model;
import org.resight.inference.RandomStream;

/** Each model against a sum over the times of death, written in the paper's own parameters. */
class LikelihoodTest {
  private static final Occasions OCCASIONS = Occasions.spaced(List.of(1.0, 0.5, 3.0, 1.0, 2.0));

  @Test
  void agreesWithASumOverTimesOfDeath() {
    for (int seed = 0; seed < 5; seed++) {
      RandomStream random = RandomStream.of(3, seed);
      Catalogue catalogue = scattered(random);
      List<Model> models = Structure.models(catalogue);
      for (int m = 0; m < models.size(); m++) {
        Model model = models.get(m);
        double[] values = model.parameters().stream()
            .mapToDouble(p ->
                p.name().equals("trend") ? random.uniform(-0.2, 0.2) : random.uniform(0.05, 0.95))
            .toArray();
        double expected = Structure.all().get(m) instanceof PopulationModel structure
            ? ofPopulation(catalogue, structure, structure.population(values))
            : ofCjs(catalogue, values);
        assertEquals(expected, model.likelihood().logLikelihood(values), 1e-7, model.name());
        assertTrue(model.gradientError(random) < 1e-5, model.name());
      }
    }
  }

  @Test
  void thousandsOfOccasionsDoNotUnderflow() {
    Catalogue catalogue =
        Catalogue.of(Occasions.counted(5000), Map.of(new History(new int[] {0, 2500}, false), 1));
    Model mixture = CormackJollySeber.models(catalogue).get(1);
    assertEquals(
        Math.log(0.7) + Math.log(0.4) + 4998 * Math.log(0.6),
        mixture.likelihood().logLikelihood(new double[] {1, 0.8, 0.3, 0.5}),
        1e-6);
  }

  private static double ofPopulation(
      Catalogue catalogue, PopulationModel model, Population population) {
    double share = model.has(Term.SHARE) || model.has(Term.RATIO) ? population.share() : 1;
    double c = share + population.ratio() * (1 - share);
    IntToDoubleFunction p = j -> catalogue.identified(j)
        / (c
            * population.size(catalogue)
            * Math.exp(population.trend() * (OCCASIONS.times()[j] - 3.75)));
    assertEquals(
        population.highestChance(),
        IntStream.range(0, 6).mapToDouble(p).max().orElseThrow(),
        1e-12);
    return sum(
        catalogue,
        history -> share / c * chance(history, population.mortalityA(), p)
            + (1 - share / c)
                * chance(
                    history,
                    population.mortalityB(),
                    j -> population.ratio() * p.applyAsDouble(j)));
  }

  private static double ofCjs(Catalogue catalogue, double[] values) {
    double mortality = -Math.log(values[0]);
    return sum(
        catalogue,
        history -> values.length == 2
            ? chance(history, mortality, j -> values[1])
            : values[2] * chance(history, mortality, j -> values[1])
                + (1 - values[2]) * chance(history, mortality, j -> values[1] * values[3]));
  }

  private static double sum(Catalogue catalogue, ToDoubleFunction<History> chance) {
    return IntStream.range(0, catalogue.size())
        .mapToDouble(i -> catalogue.count(i) * Math.log(chance.applyAsDouble(catalogue.history(i))))
        .sum();
  }

  private static double chance(History history, double mortality, IntToDoubleFunction p) {
    double[] times = OCCASIONS.times();
    int end = history.removed() ? history.last() : times.length - 1;
    double sum = 0;
    for (int lastAlive = history.last(); lastAlive <= end; lastAlive++) {
      double term = Math.exp(-mortality * (times[lastAlive] - times[history.first()]));
      term *= lastAlive == end
          ? 1
          : 1 - Math.exp(-mortality * (times[lastAlive + 1] - times[lastAlive]));
      for (int j = history.first() + 1; j <= lastAlive; j++) {
        term *= Arrays.binarySearch(history.seen(), j) >= 0
            ? p.applyAsDouble(j)
            : 1 - p.applyAsDouble(j);
      }
      sum += term;
    }
    return sum;
  }

  /** Nothing is seen on the fourth occasion, and a fifth of the animals are not released. */
  private static Catalogue scattered(RandomStream random) {
    Map<History, Integer> counts = new HashMap<>();
    for (int animal = 0; animal < 100; animal++) {
      int[] seen =
          IntStream.range(0, 6).filter(j -> j != 3 && random.chance(0.4)).toArray();
      if (seen.length > 0) {
        counts.merge(new History(seen, random.chance(0.2)), 1, Integer::sum);
      }
    }
    return Catalogue.of(OCCASIONS, counts);
  }
}

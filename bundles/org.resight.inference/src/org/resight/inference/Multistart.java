package org.resight.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.resight.data.InputException;

/** Searches for a model's highest maximum from its declared start, from seeded random ones, and from the models nested in it. */
final class Multistart {
  /** Maxima whose log-likelihoods differ by more than this are different maxima. */
  static final double DISTINCT = 0.01;

  private static final int FURTHER_ROUNDS = 3;
  private static final int MOST_DRAWS = 50;

  private final Workers workers;
  private final Map<Model, Fit> fitted = new HashMap<>();

  Multistart(Workers workers) {
    this.workers = workers;
  }

  Fit fit(Model model) {
    if (!fitted.containsKey(model)) {
      fitted.put(model, search(new Surface(model, model, workers)));
    }
    return Objects.requireNonNull(fitted.get(model));
  }

  private Fit search(Surface surface) {
    Model model = surface.model();
    List<Summit> embedded = model.nested().stream()
        .map(nested -> embed(surface, nested))
        .filter(summit -> Double.isFinite(summit.value()))
        .toList();
    List<double[]> starts = new ArrayList<>();
    embedded.forEach(summit -> starts.add(summit.z()));
    starts.add(surface.declaredStart());
    starts.addAll(randomStarts(surface, 1, model.starts()));
    List<Summit> summits = new ArrayList<>(climbAll(surface, starts));
    DoubleSummaryStatistics heights =
        summits.stream().mapToDouble(Summit::value).filter(Double::isFinite).summaryStatistics();
    if (heights.getCount() == 0 || heights.getMax() - heights.getMin() > DISTINCT) {
      summits.addAll(climbAll(
          surface, randomStarts(surface, model.starts(), (1 + FURTHER_ROUNDS) * model.starts())));
    }
    summits.removeIf(summit -> !Double.isFinite(summit.value()));
    if (summits.isEmpty() && embedded.isEmpty()) {
      throw new InputException(
          "Model " + model.name()
              + " finds these data impossible at every starting value tried. Check the data and options against the model's assumptions, or leave it out with --models.");
    }
    return new Fit(surface, best(embedded, summits), summits);
  }

  /** Of equally high summits, a smaller model's is preferred, then a converged one, then the earliest. */
  private static Summit best(List<Summit> embedded, List<Summit> summits) {
    double highest = Stream.concat(embedded.stream(), summits.stream())
        .mapToDouble(Summit::value)
        .max()
        .orElseThrow();
    return Stream.of(
            embedded.stream().sorted(Comparator.comparingDouble(Summit::value).reversed()),
            summits.stream().filter(Summit::converged),
            summits.stream())
        .flatMap(candidates -> candidates)
        .filter(summit -> summit.value() >= highest - summit.tolerance())
        .findFirst()
        .orElseThrow();
  }

  private Summit embed(Surface surface, Model.Nested nested) {
    Fit smaller = fit(nested.smaller());
    double[] z = surface.working(nested.embedding().apply(smaller));
    Summit summit = new Summit(z, surface.value(z), smaller.converged());
    boolean same = Math.abs(summit.value() - smaller.logLikelihood()) < 10 * summit.tolerance()
        && Double.isFinite(summit.value());
    return same ? new Summit(z, smaller.logLikelihood(), smaller.converged()) : summit;
  }

  private List<double[]> randomStarts(Surface surface, int from, int to) {
    List<double[]> starts = new ArrayList<>();
    for (int i = from; i < to; i++) {
      // Negative streams, because replicates have the others.
      RandomStream random = RandomStream.of(workers.seed(), -i);
      Stream.generate(() -> surface.randomStart(random))
          .limit(MOST_DRAWS)
          .filter(z -> Double.isFinite(surface.value(z)))
          .findFirst()
          .ifPresent(starts::add);
    }
    return starts;
  }

  private List<Summit> climbAll(Surface surface, List<double[]> starts) {
    return workers.map("Fitting " + surface.model().name(), starts.size(), i -> {
      Summit summit = Climb.from(surface, surface, starts.get(i), null);
      return Double.isFinite(summit.value()) ? Climb.settle(surface, summit) : summit;
    });
  }
}

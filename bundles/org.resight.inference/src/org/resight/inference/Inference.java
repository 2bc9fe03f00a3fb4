package org.resight.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.data.InputException;

/**
 * What to fit to a data set, and which ways of finding uncertainty the data allow.
 *
 * <pre>{@code
 * Findings findings = run.infer(Inference.of(counts)
 *     .models(data -> List.of(closed(data), open(data)))
 *     .units(new Units<>("individuals", counts.individuals(), counts::weighted))
 *     .usually(Uncertainty.BOOTSTRAP));
 * }</pre>
 *
 * @param <D> the data, in whatever form is quickest to refit
 */
public final class Inference<D> {
  /**
   * What the user chose.
   *
   * @param models the names of the models to report; all of them if empty
   * @param uncertainty the method, unless the estimator's usual one is wanted
   * @param replicates the number of replicates, unless the usual number is wanted
   */
  public record Choices(
      List<String> models, Optional<Uncertainty> uncertainty, Optional<Integer> replicates) {}

  private final D data;
  private Function<D, List<Model>> models = any -> List.of();
  private List<Quantity> statistics = List.of();
  private BiFunction<D, Map<String, Fit>, double[]> statisticValues = (any, fits) -> new double[0];
  private @Nullable Units<D> units;
  private int[] strata = {};
  private @Nullable BiFunction<Fit, RandomStream, D> simulator;
  private final Map<Uncertainty, String> refusals = new HashMap<>();
  private Uncertainty usual = Uncertainty.HESSIAN;
  private Criterion criterion = Criterion.AIC;
  private double sampleSize = Double.NaN;
  private ToDoubleFunction<Map<String, Fit>> dispersion = fits -> Double.NaN;
  private boolean summed;

  private Inference(D data) {
    this.data = data;
  }

  /** Starts with no models, Hessian intervals and ranking by AIC. */
  public static <D> Inference<D> of(D data) {
    return new Inference<>(data);
  }

  /**
   * Gives the models of a data set. It is called again for every replicate and must give the same
   * models and parameters, so leave the work to the likelihoods.
   */
  public Inference<D> models(Function<D, List<Model>> ofData) {
    models = ofData;
    return this;
  }

  /**
   * Gives further quantities that are computed from the data and the fits, and get errors from
   * resampling. NaN means that a replicate has no value. A model that failed in a replicate is
   * missing from its fits, and a parametric bootstrap passes only the best model.
   */
  public Inference<D> statistics(
      List<Quantity> quantities, BiFunction<D, Map<String, Fit>, double[]> values) {
    statistics = List.copyOf(quantities);
    statisticValues = values;
    return this;
  }

  /** Allows the jackknife and the bootstrap. */
  public Inference<D> units(Units<D> independent) {
    units = independent;
    return this;
  }

  /**
   * Makes the bootstrap draw within strata, so that each keeps its number of units.
   *
   * @param sizes how many units each stratum has; the units are numbered stratum by stratum
   */
  public Inference<D> strata(int... sizes) {
    strata = sizes.clone();
    return this;
  }

  /** Allows the parametric bootstrap; the function draws data of the same design from a fitted model. */
  public Inference<D> simulator(BiFunction<Fit, RandomStream, D> fromFit) {
    simulator = fromFit;
    return this;
  }

  /** Refuses a method, with a sentence that says why. */
  public Inference<D> refusing(Uncertainty method, String reason) {
    refusals.put(method, reason);
    return this;
  }

  /** Sets the method for a user who does not choose one. */
  public Inference<D> usually(Uncertainty method) {
    usual = method;
    return this;
  }

  /** Gives the number of observations, for AICc and BIC. */
  public Inference<D> sampleSize(double observations) {
    sampleSize = observations;
    return this;
  }

  /** Sets the criterion that ranks the models. */
  public Inference<D> rankBy(Criterion ranking) {
    criterion = ranking;
    return this;
  }

  /** Gives the variance inflation for QAIC and QBIC; less than 1, or NaN, is taken as 1. */
  public Inference<D> dispersion(ToDoubleFunction<Map<String, Fit>> ofFits) {
    dispersion = fits -> {
      double inflation = ofFits.applyAsDouble(fits);
      return inflation > 1 && Double.isFinite(inflation) ? inflation : 1;
    };
    return this;
  }

  /**
   * Says that the likelihood sums terms that are not independent. Models are then ranked by QAIC,
   * the jackknife is usual, and methods that trust the likelihood come with a warning.
   */
  public Inference<D> summedLikelihood(ToDoubleFunction<Map<String, Fit>> dispersionOfFits) {
    summed = true;
    return dispersion(dispersionOfFits).rankBy(Criterion.QAIC).usually(Uncertainty.JACKKNIFE);
  }

  /**
   * Fits, ranks and resamples. Estimators call {@code Run.infer}, which calls this.
   *
   * @throws org.resight.data.InputException if the chosen method is not allowed
   */
  public Findings run(Choices choices, Workers workers) {
    Uncertainty method = choices.uncertainty().orElse(usual);
    List<Model> chosen = modelsOf(data).stream()
        .filter(model -> choices.models().isEmpty() || choices.models().contains(model.name()))
        .toList();
    check(method);
    Multistart search = new Multistart(workers);
    Map<String, Fit> fits = new LinkedHashMap<>();
    chosen.forEach(model -> fits.put(model.name(), search.fit(model)));
    double inflation = dispersion.applyAsDouble(fits);
    List<FittedModel> ranked = Ranking.rank(
        fits.values().stream().map(Inference::describe).toList(), criterion, sampleSize, inflation);
    List<String> warnings = new ArrayList<>();
    ranked.forEach(
        model -> warnings.addAll(Cautions.about(Objects.requireNonNull(fits.get(model.name())))));
    if (summed) {
      Cautions.ofSummedLikelihood(method).ifPresent(warnings::add);
    }
    double[] values = statisticsOf(data, fits);
    List<Estimate> estimates = IntStream.range(0, statistics.size())
        .mapToObj(i -> Estimate.of(statistics.get(i).name(), statistics.get(i).unit(), values[i]))
        .toList();
    Findings plain = new Findings(ranked, fits, estimates, criterion, inflation, warnings);
    return switch (method) {
      case NONE -> plain;
      case HESSIAN, PROFILE ->
        LikelihoodIntervals.add(plain, method == Uncertainty.PROFILE, workers);
      case JACKKNIFE ->
        new Resampling<>(this, plain, choices, workers).jackknife(Objects.requireNonNull(units));
      case BOOTSTRAP ->
        new Resampling<>(this, plain, choices, workers).bootstrap(Objects.requireNonNull(units));
      case PARAMETRIC ->
        new Resampling<>(this, plain, choices, workers)
            .parametric(Objects.requireNonNull(simulator));
    };
  }

  List<Model> modelsOf(D any) {
    return models.apply(any);
  }

  int[] bootstrapWeights(int count, RandomStream random) {
    if (strata.length == 0) {
      return random.bootstrapWeights(count);
    }
    if (IntStream.of(strata).sum() != count) {
      throw new IllegalArgumentException("The strata must hold all " + count + " units");
    }
    return IntStream.of(strata)
        .flatMap(size -> IntStream.of(random.bootstrapWeights(size)))
        .toArray();
  }

  List<Quantity> statistics() {
    return statistics;
  }

  double[] statisticsOf(D any, Map<String, Fit> fits) {
    return statisticValues.apply(any, Collections.unmodifiableMap(fits));
  }

  private void check(Uncertainty method) {
    refusal(method).ifPresent(reason -> {
      String allowed = Stream.of(Uncertainty.values())
          .filter(other -> refusal(other).isEmpty())
          .map(Uncertainty::toString)
          .collect(Collectors.joining(", "));
      throw new InputException("--uncertainty " + method + " cannot be used here. " + reason
          + " Choose from: " + allowed + ".");
    });
  }

  private Optional<String> refusal(Uncertainty method) {
    Units<D> independent = units;
    String reason = switch (method) {
      case NONE -> "";
      case HESSIAN, PROFILE -> modelsOf(data).isEmpty() ? "This estimator has no likelihood." : "";
      case JACKKNIFE, BOOTSTRAP -> {
        if (independent == null) {
          yield "These data have no independent units to resample.";
        }
        yield independent.count() < 2
            ? "Resampling needs at least two " + independent.name() + "."
            : "";
      }
      case PARAMETRIC ->
        simulator == null ? "This estimator cannot simulate these data from its fit." : "";
    };
    return Optional.of(refusals.getOrDefault(method, reason)).filter(text -> !text.isEmpty());
  }

  private static FittedModel describe(Fit fit) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!fit.converged()) {
      flags.add(Flag.NOT_CONVERGED);
    }
    if (!fit.lowerOptima().isEmpty()) {
      flags.add(Flag.SEVERAL_OPTIMA);
    }
    return new FittedModel(
        fit.model().name(),
        fit.logLikelihood(),
        fit.model().parameters().size(),
        flags,
        fit.estimates(),
        Map.of());
  }
}

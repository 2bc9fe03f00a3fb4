package org.resight.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parameters and their log-likelihood, for one data set. */
public final class Model {
  private static final int USUAL_STARTS = 10;

  record Nested(Model smaller, Function<Fit, double[]> embedding) {}

  private final String name;
  private final List<Parameter> parameters;
  private final List<int[]> shares;
  private final List<Quantity> quantities;
  private final List<ToDoubleFunction<double[]>> derivations;
  private final List<Nested> nested;
  private final int starts;
  private final Likelihood likelihood;

  private Model(Builder builder, Likelihood likelihood) {
    name = builder.name;
    parameters = List.copyOf(builder.parameters);
    shares = List.copyOf(builder.shares);
    quantities = Stream.concat(
            parameters.stream().map(Parameter::quantity), builder.derived.stream())
        .toList();
    derivations = List.copyOf(builder.derivations);
    nested = List.copyOf(builder.nested);
    starts = builder.starts;
    this.likelihood = likelihood;
    if (quantities.stream().map(Quantity::name).distinct().count() != quantities.size()) {
      throw new IllegalArgumentException("Model " + name + " has two quantities of one name");
    }
  }

  /** Starts a model. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the parameters, in the order in which the likelihood receives their values. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameters, then the quantities derived from them. */
  public List<Quantity> quantities() {
    return quantities;
  }

  /** Returns the log-likelihood function. */
  public Likelihood likelihood() {
    return likelihood;
  }

  /**
   * Returns the largest relative difference between the model's gradient and finite differences,
   * at a few random points. A correct gradient gives less than 1e-4.
   */
  public double gradientError(RandomStream random) {
    return new Surface(this, this, Workers.sequential(0)).gradientError(random);
  }

  List<int[]> shares() {
    return shares;
  }

  List<Nested> nested() {
    return nested;
  }

  int starts() {
    return starts;
  }

  /** Returns the value of the quantity at an index of {@link #quantities}. */
  double evaluate(int index, double[] values) {
    return index < values.length
        ? values[index]
        : derivations.get(index - values.length).applyAsDouble(values);
  }

  /** Describes a model; giving the likelihood finishes it. */
  public static final class Builder {
    private final String name;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<int[]> shares = new ArrayList<>();
    private final List<Quantity> derived = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> derivations = new ArrayList<>();
    private final List<Nested> nested = new ArrayList<>();
    private int starts = USUAL_STARTS;

    private Builder(String name) {
      this.name = name;
    }

    /** Adds a parameter. */
    public Builder parameter(Parameter parameter) {
      parameters.add(parameter);
      return this;
    }

    /** Adds probabilities that sum to at most 1, such as the moves out of one area. */
    public Builder shares(List<Parameter> probabilities) {
      if (probabilities.stream().anyMatch(p -> p.quantity().range() != Range.PROBABILITY)
          || probabilities.stream().mapToDouble(Parameter::start).sum() >= 1) {
        throw new IllegalArgumentException(
            "Shares must be probabilities whose starts sum to less than 1");
      }
      shares.add(IntStream.range(parameters.size(), parameters.size() + probabilities.size())
          .toArray());
      parameters.addAll(probabilities);
      return this;
    }

    /** Adds a function of the parameters that is reported like them, with its own interval. */
    public Builder derive(
        String quantity, String unit, Range range, ToDoubleFunction<double[]> ofValues) {
      derived.add(new Quantity(quantity, unit, range));
      derivations.add(ofValues);
      return this;
    }

    /**
     * Says that a smaller model is this one with some parameters fixed, so that this one never
     * fits worse. Each other parameter takes the smaller model's value of the same name, or its
     * own start if there is none.
     */
    public Builder nests(Model smaller, Map<String, Double> fixed) {
      Set<String> names =
          smaller.quantities().stream().map(Quantity::name).collect(Collectors.toSet());
      return nests(
          smaller,
          fit -> parameters.stream()
              .mapToDouble(p -> fixed.getOrDefault(
                  p.name(), names.contains(p.name()) ? fit.value(p.name()) : p.start()))
              .toArray());
    }

    /** Says that a smaller model is a special case; the function gives the values at which this one equals its fit. */
    public Builder nests(Model smaller, Function<Fit, double[]> embedding) {
      nested.add(new Nested(smaller, embedding));
      return this;
    }

    /**
     * Sets the number of starts, 10 unless told. If they reach different optima, three times as
     * many more are tried.
     */
    public Builder starts(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("A fit needs at least one start");
      }
      starts = count;
      return this;
    }

    /** Returns the model, to be differentiated numerically. */
    public Model likelihood(Likelihood likelihood) {
      return new Model(this, likelihood);
    }

    /** Returns the model, with an analytic gradient. */
    public Model likelihoodWithGradient(Likelihood.WithGradient likelihood) {
      return new Model(this, likelihood);
    }
  }
}

package org.example.chapman;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.Citation;
import org.resight.api.Declaration;
import org.resight.api.Estimator;
import org.resight.api.Option;
import org.resight.api.Result;
import org.resight.api.Run;
import org.resight.api.Simulator;
import org.resight.data.InputException;
import org.resight.data.Period;
import org.resight.data.Periods;
import org.resight.data.Records;
import org.resight.data.Sightings;
import org.resight.inference.Findings;
import org.resight.inference.FittedModel;
import org.resight.inference.Inference;
import org.resight.inference.Quantity;
import org.resight.inference.Range;
import org.resight.inference.Uncertainty;
import org.resight.inference.Units;

/** Chapman's estimate of the size of a closed population from two samples. */
public final class Chapman implements Estimator {
  static final Option<Records> DATA = Option.data(
          "data", "Identifications in exactly two periods.", Sightings.LAYOUT)
      .required();
  private static final Option<Integer> FEW = Option.integer(
          "few-recaptures", "Warn when there are fewer recaptures than this.", 1, 1000)
      .unit("animals")
      .byDefault(7);

  /** The numbers of animals in the first sample, in the second, and in both. */
  record Samples(int first, int second, int both) {
    double abundance() {
      return (first + 1.0) * (second + 1.0) / (both + 1.0) - 1;
    }

    /** Counts each animal of the second sample so many times; the recaptured ones come first. */
    Samples weighted(int[] weights) {
      return new Samples(
          first, IntStream.of(weights).sum(), IntStream.of(weights).limit(both).sum());
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Estimates the size of a closed population from two samples, in which every animal is equally likely to be identified.")
        .options(DATA, FEW)
        .cite(new Citation(
            "Chapman, D. G. (1951). Some properties of the hypergeometric distribution with applications to zoological sample censuses. University of California Publications in Statistics 1: 131-160.",
            ""))
        .build();
  }

  @Override
  public Result estimate(Run run) {
    Samples samples = samples(run);
    Findings findings = run.infer(Inference.of(samples)
        .statistics(List.of(new Quantity("N", "animals", Range.POSITIVE)), (data, fits) ->
            new double[] {data.abundance()})
        .units(new Units<>("animals of the second sample", samples.second(), samples::weighted))
        .usually(Uncertainty.BOOTSTRAP));
    Result.Builder result = Result.builder()
        .summary("first-sample", samples.first())
        .summary("second-sample", samples.second())
        .summary("recaptures", samples.both())
        .findings(findings)
        .model(FittedModel.of("chapman", findings.statistics()));
    if (samples.both() < run.get(FEW)) {
      result.warning("With only " + samples.both() + " recaptures, N may be much too low.");
    }
    return result.build();
  }

  @Override
  public Optional<Simulator> simulator() {
    return Optional.of(new TwoSamples());
  }

  private static Samples samples(Run run) {
    Sightings sightings = Sightings.of(run.get(DATA));
    Periods periods = run.periods(sightings.times(), Period.YEAR);
    int[] sampled = periods.distinct();
    if (sampled.length != 2) {
      throw new InputException(sightings.records().source() + " has identifications in "
          + sampled.length + " periods, and two are needed. Choose another --period.");
    }
    int[][] animals = sightings.setsByIndividual(periods::number);
    int first = (int) Stream.of(animals).filter(seen -> seen[0] == sampled[0]).count();
    int both = (int) Stream.of(animals).filter(seen -> seen.length == 2).count();
    return new Samples(first, animals.length - first + both, both);
  }
}

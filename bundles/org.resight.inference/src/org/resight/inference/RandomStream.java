package org.resight.inference;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random numbers that are the same on every machine and Java version. Not for several threads at once. */
public final class RandomStream {
  private static final int MOST_TRIALS_ONE_BY_ONE = 32;

  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  private RandomStream(UniformRandomProvider source) {
    this.source = source;
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  /** Returns stream number {@code index} of a seed. It depends on these two alone. */
  public static RandomStream of(long seed, long index) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ index);
    return new RandomStream(new XoShiRo256PlusPlus(
        mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong()));
  }

  /** Returns a seed for further streams. */
  public long seed() {
    return source.nextLong();
  }

  /** Returns a number from 0 up to, but not including, 1. */
  public double uniform() {
    return source.nextDouble();
  }

  /** Returns a number between the limits. */
  public double uniform(double lower, double upper) {
    return lower + (upper - lower) * uniform();
  }

  /** Returns a whole number from 0 up to, but not including, {@code bound}. */
  public int index(int bound) {
    return source.nextInt(bound);
  }

  /** Returns true with the given probability. */
  public boolean chance(double probability) {
    return uniform() < probability;
  }

  /** Returns index i with probability {@code probabilities[i]}, or the array's length with what is left of 1. */
  public int choose(double... probabilities) {
    double left = uniform();
    for (int i = 0; i < probabilities.length; i++) {
      left -= probabilities[i];
      if (left < 0) {
        return i;
      }
    }
    return probabilities.length;
  }

  /** Returns a standard normal number. */
  public double normal() {
    return gaussian.sample();
  }

  /** Returns a gamma number with mean {@code shape × scale}. */
  public double gamma(double shape, double scale) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, scale).sample();
  }

  /** Returns a Poisson count; the mean may be 0. */
  public int poisson(double mean) {
    return mean == 0 ? 0 : PoissonSampler.of(source, mean).sample();
  }

  /** Returns the number of successes in so many trials. */
  public int binomial(int trials, double probability) {
    if (trials <= MOST_TRIALS_ONE_BY_ONE) {
      int successes = 0;
      for (int i = 0; i < trials; i++) {
        successes += chance(probability) ? 1 : 0;
      }
      return successes;
    }
    // The median of the trials' uniform numbers has a beta distribution, and settles half of them.
    int rank = 1 + trials / 2;
    double part = gamma(rank, 1);
    double median = part / (part + gamma(trials + 1 - rank, 1));
    return median >= probability
        ? binomial(rank - 1, probability / median)
        : rank + binomial(trials - rank, (probability - median) / (1 - median));
  }

  /** Returns the numbers from 0 to {@code count - 1} in random order. */
  public int[] permutation(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int j = index(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  /** Returns how often each of so many units is drawn in a bootstrap sample. */
  public int[] bootstrapWeights(int units) {
    int[] weights = new int[units];
    for (int i = 0; i < units; i++) {
      weights[index(units)]++;
    }
    return weights;
  }
}

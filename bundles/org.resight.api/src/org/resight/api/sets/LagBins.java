package org.resight.api.sets;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.resight.inference.Estimate;
import org.resight.inference.Intervals;
import org.resight.inference.Range;

/** Bins of whole-number lags that widen geometrically, each of which holds some pairs of sets. */
public final class LagBins {
  private final int[] firsts;
  private final int[] lasts;

  private LagBins(int[] firsts, int[] lasts) {
    this.firsts = firsts;
    this.lasts = lasts;
  }

  /** Divides the lags that occur, given in rising order from 1 or more, into at most so many bins. */
  public static LagBins of(int[] lags, int most) {
    IntStream.Builder firsts = IntStream.builder();
    IntStream.Builder lasts = IntStream.builder();
    int next = 0;
    for (int left = most; next < lags.length; left--) {
      double end = lags[next] * Math.pow((lags[lags.length - 1] + 1.0) / lags[next], 1.0 / left);
      firsts.add(lags[next++]);
      while (next < lags.length && lags[next] < end && lags.length - next >= left) {
        next++;
      }
      lasts.add(lags[next - 1]);
    }
    return new LagBins(firsts.build().toArray(), lasts.build().toArray());
  }

  /** Returns the number of bins. */
  public int count() {
    return firsts.length;
  }

  /** Returns a bin's shortest lag. */
  public int first(int bin) {
    return firsts[bin];
  }

  /** Returns a bin's longest lag. */
  public int last(int bin) {
    return lasts[bin];
  }

  /** Returns the sum of a function over a bin's lags. */
  public double sum(int bin, IntToDoubleFunction ofLag) {
    return IntStream.rangeClosed(firsts[bin], lasts[bin]).mapToDouble(ofLag).sum();
  }

  /**
   * Returns the bins' rates with errors: their own if they were resampled, or else those of Poisson counts.
   *
   * @param pairs the number of pairs of identifications behind each rate
   */
  public static List<Estimate> withErrors(List<Estimate> rates, IntToDoubleFunction pairs) {
    if (rates.stream().anyMatch(rate -> !rate.method().isEmpty())) {
      return rates;
    }
    return IntStream.range(0, rates.size())
        .mapToObj(i -> Intervals.wald(
            rates.get(i),
            Range.POSITIVE,
            Math.sqrt(rates.get(i).value() / pairs.applyAsDouble(i)),
            "Poisson counts, which understate the uncertainty"))
        .toList();
  }

  /** Returns the method of the rates' errors. */
  public static String method(List<Estimate> rates) {
    return rates.stream()
        .map(Estimate::method)
        .filter(method -> !method.isEmpty())
        .findFirst()
        .orElse("none");
  }
}

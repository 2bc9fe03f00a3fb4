package org.resight.estimator.density.internal.gam;

/**
 * The response of a Poisson model.
 *
 * @param observed each row's count
 * @param offset the logarithm of its exposure
 * @param copies how many times it is in the sample, perhaps 0
 */
public record Counts(double[] observed, double[] offset, int[] copies) {
  Counts select(int[] rows) {
    int[] kept = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      kept[i] = copies[rows[i]];
    }
    return new Counts(Frame.pick(observed, rows), Frame.pick(offset, rows), kept);
  }
}

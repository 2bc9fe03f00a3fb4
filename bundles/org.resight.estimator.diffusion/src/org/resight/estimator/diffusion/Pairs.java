package org.resight.estimator.diffusion;

/**
 * The pairs of sets in one lag interval. Of a pair of sizes {@code nᵢ, nⱼ}, at distance r and lag τ,
 * the likelihood needs only {@code r² / τ}, {@code nᵢ / τ} and a factor from the sizes.
 *
 * @param shared the animals in common; the factor is a logarithm, of {@code nⱼ} (Poisson) or {@code nⱼ / nᵢ} (binomial)
 * @param exposed Poisson: weight {@code nⱼ} and factor 1; binomial: the animals not seen again, and factor {@code nⱼ / nᵢ}
 * @param count the number of pairs
 * @param meanLag the mean lag of the pairs
 * @param reidentifications the total of animals in common
 * @param meanSharedLag the mean lag of those
 * @param meanSquare their mean squared displacement
 */
record Pairs(
    Terms shared,
    Terms exposed,
    double count,
    double meanLag,
    double reidentifications,
    double meanSharedLag,
    double meanSquare) {
  /**
   * Terms of the likelihood, each one pair or the mean of one bin.
   *
   * @param spread {@code r² / τ}
   * @param logSupply {@code log(nᵢ / τ)}
   */
  record Terms(double[] weight, double[] spread, double[] logSupply, double[] factor) {
    static Terms of(int size) {
      return new Terms(new double[size], new double[size], new double[size], new double[size]);
    }

    int size() {
      return weight.length;
    }
  }
}

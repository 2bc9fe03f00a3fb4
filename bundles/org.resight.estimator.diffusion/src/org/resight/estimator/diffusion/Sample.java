package org.resight.estimator.diffusion;

import java.util.List;
import org.resight.data.InputException;

/**
 * The data, or one resampling of them, in the form that is fitted.
 *
 * @param intervals the pairs of sets in each lag interval
 * @param standardRate eq. 26, or NaN if no successive identifications lie within the lag limits
 */
record Sample(List<Pairs> intervals, double standardRate) {
  Sample {
    if (intervals.stream().allMatch(pairs -> pairs.reidentifications() == 0)) {
      throw new InputException("No animal was identified again within the lag limits.");
    }
  }

  double reidentifications() {
    return intervals.stream().mapToDouble(Pairs::reidentifications).sum();
  }
}

package org.resight.inference;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of resampling.
 *
 * @param all every replicate in order, failed ones included
 */
public record Replicates(List<Replicate> all) {
  /** Copies the list. */
  public Replicates {
    all = List.copyOf(all);
  }

  /** Returns one quantity's value in each replicate, with NaN where it failed. */
  public double[] column(int index) {
    return all.stream().mapToDouble(replicate -> replicate.value(index)).toArray();
  }

  /** Returns the number that failed. */
  public int failed() {
    return (int)
        all.stream().filter(replicate -> replicate.failure().isPresent()).count();
  }

  /** Says how many failed and why the first did, if any did; {@code method} is such as "bootstrap". */
  public Optional<String> warning(String method) {
    return all.stream()
        .flatMap(replicate -> replicate.failure().stream())
        .findFirst()
        .map(reason -> failed() + " of " + all.size() + " " + method
            + " replicates failed and are left out, which can make intervals too narrow. The first failure: "
            + reason);
  }
}

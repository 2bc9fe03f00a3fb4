package org.resight.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.resight.data.Numbers;

/** Puts a fit's flags into plain words. */
final class Cautions {
  private static final double CLOSE_RIVAL = 2;
  private static final int MOST_NAMED = 12;

  private Cautions() {}

  static List<String> about(Fit fit) {
    String model = "Model " + fit.model().name();
    List<String> warnings = new ArrayList<>();
    if (!fit.converged()) {
      warnings.add(
          model
              + " did not converge, so do not use its estimates or its rank. Try a simpler model or another --seed.");
    }
    List<Estimate> estimates = fit.estimates();
    List<String> arbitrary = estimates.stream()
        .filter(estimate -> estimate.flags().contains(Flag.UNIDENTIFIABLE))
        .map(Estimate::name)
        .toList();
    if (!arbitrary.isEmpty()) {
      warnings.add(model + ": these data cannot determine " + listed(arbitrary)
          + ". Other values fit equally well, so do not report the ones shown.");
    }
    List<String> limits = estimates.stream()
        .filter(estimate -> estimate.flags().equals(Set.of(Flag.BOUNDARY)))
        .map(Cautions::atLimit)
        .toList();
    if (!limits.isEmpty()) {
      warnings.add(
          model + " ends on a limit: " + listed(limits)
              + ". The data cannot tell the true value from that limit, and the usual errors do not hold there.");
    }
    fit.lowerOptima().stream()
        .findFirst()
        .flatMap(rival -> ofRival(fit, rival))
        .ifPresent(text -> warnings.add(model + text));
    return warnings;
  }

  static Optional<String> ofSummedLikelihood(Uncertainty method) {
    return method == Uncertainty.HESSIAN || method == Uncertainty.PROFILE
        ? Optional.of("This likelihood sums terms that are not independent, so " + method
            + " intervals are too narrow. Report those of --uncertainty jackknife or bootstrap.")
        : Optional.empty();
  }

  static Optional<String> ofCorner(Fit fit) {
    List<Quantity> quantities = fit.model().quantities();
    List<String> names = IntStream.range(0, quantities.size())
        .filter(fit.diagnosis()::isOnCorner)
        .mapToObj(i -> quantities.get(i).name())
        .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("Model " + fit.model().name()
            + " has its maximum on a corner of the likelihood, so the Hessian gives no error for "
            + listed(names) + ". Use --uncertainty profile.");
  }

  static String listed(List<String> items) {
    String named = String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())));
    return items.size() > MOST_NAMED
        ? named + " and " + (items.size() - MOST_NAMED) + " more"
        : named;
  }

  private static Optional<String> ofRival(Fit fit, Summit rival) {
    double gap = fit.logLikelihood() - rival.value();
    if (gap < CLOSE_RIVAL) {
      return Optional.of(
          " has a second maximum, with other estimates, only " + Numbers.rounded(gap, 2)
              + " lower in log-likelihood. The higher is shown, but the data hardly prefer it.");
    }
    long best = fit.reached().stream()
        .filter(summit -> summit.value() > fit.logLikelihood() - Multistart.DISTINCT)
        .count();
    return best > 1
        ? Optional.empty()
        : Optional.of(
            " has several maxima, and only one of " + fit.reached().size()
                + " starts reached the one shown, so a higher one may exist. Check with another --seed.");
  }

  private static String atLimit(Estimate estimate) {
    return estimate.name()
        + (Double.isFinite(estimate.value())
            ? " = " + Numbers.exact(estimate.value())
            : " is infinite");
  }
}

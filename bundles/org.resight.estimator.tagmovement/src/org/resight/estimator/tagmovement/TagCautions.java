package org.resight.estimator.tagmovement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Option;
import org.resight.api.Settings;
import org.resight.api.SharedOptions;
import org.resight.data.Numbers;
import org.resight.inference.Fit;
import org.resight.inference.Uncertainty;

/** Warns of what a study's design, and the values taken as known, leave confounded. */
final class TagCautions {
  private static final int MOST_NAMED = 12;
  private static final double NEARLY_ALL = 0.95;
  private static final double HEAVY_FISHING = 0.5;

  private TagCautions() {}

  static String listed(List<String> items) {
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }

  static List<String> about(Study study, TagModel model, Fit fit, Settings settings) {
    List<String> cautions = new ArrayList<>();
    if (model.movement() instanceof MarkovMovement) {
      int[] groups = new int[study.areas().size()];
      study
          .groups()
          .forEach(group -> group.origin().releases().stream()
              .filter(release -> release.count() > 0)
              .mapToInt(ReleaseGroup.Release::area)
              .distinct()
              .forEach(area -> groups[area]++));
      long[] recovered = study.recoveredByArea();
      areas(study, area -> groups[area] == 0)
          .ifPresent(
              names -> cautions.add(
                  "No tags were released in " + names
                      + ". Movement into such an area is confounded with its catchability, so do not trust either alone."));
      areas(study, area -> recovered[area] == 0)
          .ifPresent(names -> cautions.add("No tags were recovered in " + names
              + ". Movement into such an area is confounded with loss, and animals passing through it with those that stay. "
              + "Consider leaving it out of every table, so that it counts as loss."));
      if (settings
          .find(SharedOptions.UNCERTAINTY)
          .filter(method -> method == Uncertainty.BOOTSTRAP || method == Uncertainty.JACKKNIFE)
          .isPresent()) {
        areas(study, area -> groups[area] == 1)
            .ifPresent(names -> cautions.add("Only one group was released in " + names
                + ". Resampling groups cannot measure the error of such an area's rates: use "
                + SharedOptions.UNCERTAINTY + " parametric or hessian for them."));
      }
    }
    double[][] catchability = model.rates(fit.values()).catchability;
    areas(study, area -> model.catchability().greatestHarvest(catchability, area) > NEARLY_ALL)
        .ifPresent(
            names -> cautions.add(
                "In " + names
                    + ", the greatest effort takes nearly every tagged animal in one step. "
                    + "That limit, not the recoveries, may be setting q: check the effort for an outlier, or use shorter steps."));
    if (settings.get(TagOptions.ERROR) == CountError.POISSON
        && study.groups().stream().mapToDouble(ReleaseGroup::recovered).sum()
            > HEAVY_FISHING
                * study.groups().stream().mapToDouble(ReleaseGroup::released).sum()) {
      cautions.add("More than half of the tags were recovered, so Poisson errors are too wide. Use "
          + TagOptions.ERROR + " multinomial.");
    }
    known(settings).ifPresent(cautions::add);
    if (study.showsShedding()
        && !(settings.has(TagOptions.SHEDDING) && settings.has(TagOptions.INITIAL_SHEDDING))) {
      cautions.add(
          "Shedding is estimated from the double tags alone, as it is otherwise confounded with q and loss. "
              + "This assumes that an animal's two tags are shed independently and that one tag is reported as readily as two.");
    }
    return cautions;
  }

  private static Optional<String> known(Settings settings) {
    List<String> given = new ArrayList<>();
    for (Option<Double> option : List.of(
        TagOptions.REPORTING_RATE,
        TagOptions.TAGGING_MORTALITY,
        TagOptions.SHEDDING,
        TagOptions.INITIAL_SHEDDING)) {
      settings
          .find(option)
          .filter(value -> value > 0 && value < 1)
          .ifPresent(value -> given.add(option + " " + Numbers.exact(value)));
    }
    return given.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Taken as exactly known: " + listed(given)
                + ". Reporting, tagging mortality and shedding are "
                + "confounded with q and loss, so an error in them passes into those estimates and is not in the intervals.");
  }

  private static Optional<String> areas(Study study, IntPredicate test) {
    return Optional.of(IntStream.range(0, study.areas().size())
            .filter(test)
            .mapToObj(study.areas()::get)
            .toList())
        .filter(names -> !names.isEmpty())
        .map(TagCautions::listed);
  }
}

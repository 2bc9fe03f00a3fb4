package org.resight.workbench.diagram.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.Move;
import org.resight.data.Numbers;
import org.resight.inference.Estimate;
import org.resight.inference.FittedModel;

/**
 * The estimates of one fitted model, as a diagram shows them.
 *
 * @param model the model, or nothing before a fit
 * @param stale whether the data or the options have changed since the fit
 */
public record Estimates(Optional<FittedModel> model, boolean stale) {
  public static final Estimates NONE = new Estimates(Optional.empty(), false);

  private static final String DOUBTFUL = " †";
  private static final double SMALLEST_SHOWN = 0.0001;

  /** Returns the estimate and then its interval, if there are any; a move to itself is staying. */
  public List<String> lines(Move move) {
    return find(move).map(Estimates::lines).orElse(List.of());
  }

  private static List<String> lines(Estimate estimate) {
    String value = number(estimate.value(), 3) + (estimate.flags().isEmpty() ? "" : DOUBTFUL);
    return Double.isNaN(estimate.lower()) && Double.isNaN(estimate.upper())
        ? List.of(value)
        : List.of(
            value, "(" + number(estimate.lower(), 3) + "–" + number(estimate.upper(), 3) + ")");
  }

  private static String number(double value, int digits) {
    if (Double.isNaN(value)) {
      return "?";
    }
    if (value > 0 && value < SMALLEST_SHOWN) {
      return "<0.0001";
    }
    return Numbers.rounded(value, Math.abs(value) < 0.1 ? digits - 1 : digits);
  }

  public Optional<Estimate> find(Move move) {
    return model.isPresent() ? model.get().parameter(move.parameter()) : Optional.empty();
  }

  /** Returns sentences that say what the numbers on a diagram are. */
  public List<String> caption(Diagram diagram) {
    if (model.isEmpty()) {
      return List.of();
    }
    List<Estimate> shown = Stream.concat(
            diagram.arrows().stream(), diagram.areas().stream().map(area -> new Move(area, area)))
        .flatMap(move -> find(move).stream())
        .toList();
    List<String> caption = new ArrayList<>();
    if (stale) {
      caption.add("Out of date: the data, the options or the diagram have changed since this fit.");
    }
    String methods = shown.stream()
        .map(Estimate::method)
        .filter(method -> !method.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
    caption.add(
        shown.isEmpty()
            ? "Model " + model.get().name() + " has no single estimate for any of these moves."
            : "Probabilities per step under model " + model.get().name()
                + (methods.isEmpty() ? "." : ", with 95% intervals (" + methods + ")."));
    if (shown.stream().anyMatch(estimate -> !estimate.flags().isEmpty())) {
      caption.add("† At a limit of its range, or not determined by the data.");
    }
    if (!model.get().converged()) {
      caption.add("The fit did not converge: do not rely on these numbers.");
    }
    return caption;
  }
}

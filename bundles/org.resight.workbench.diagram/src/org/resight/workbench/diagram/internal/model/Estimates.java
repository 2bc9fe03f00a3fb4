package org.resight.workbench.diagram.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * @param season the season shown, if the model's moves differ by season as in {@code p[A>B|wet]}
 * @param stale whether the data or the options have changed since the fit
 */
public record Estimates(Optional<FittedModel> model, String season, boolean stale) {
  public static final Estimates NONE = new Estimates(Optional.empty(), "", false);

  private static final Pattern MOVE = Pattern.compile("p\\[.+>.+?(?:\\|([^|]+))?]");
  private static final String DOUBTFUL = " †";
  private static final double SMALLEST_SHOWN = 0.0001;

  /** Returns a model's estimates, for each season if it has seasons. */
  public static List<Estimates> of(FittedModel model, boolean stale) {
    List<String> seasons = model.parameters().stream()
        .map(estimate -> MOVE.matcher(estimate.name()))
        .filter(Matcher::matches)
        .map(name -> Objects.requireNonNullElse(name.group(1), ""))
        .distinct()
        .toList();
    return (seasons.isEmpty() ? List.of("") : seasons)
        .stream()
            .map(season -> new Estimates(Optional.of(model), season, stale))
            .toList();
  }

  /** Returns the model's name, with the season. */
  public String label() {
    return model.map(FittedModel::name).orElse("") + (season.isEmpty() ? "" : ", season " + season);
  }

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
    String name =
        new Move(move.from(), season.isEmpty() ? move.to() : move.to() + "|" + season).parameter();
    return model.isPresent() ? model.get().parameter(name) : Optional.empty();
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

    String methods = shown.stream()
        .map(Estimate::method)
        .filter(method -> !method.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
    caption.add(
        shown.isEmpty()
            ? "Model " + label() + " has no single estimate for any of these moves."
            : "Probabilities "
                + (shown.get(0).unit().startsWith("per ") ? shown.get(0).unit() : "per step")
                + " under model " + label()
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

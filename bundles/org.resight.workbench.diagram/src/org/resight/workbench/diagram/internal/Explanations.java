package org.resight.workbench.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.resight.workbench.diagram.internal.model.Diagram;

/** Says in words what a diagram does to the fit. */
final class Explanations {
  private Explanations() {}

  /** Returns what the user has chosen. */
  static List<String> effects(Diagram diagram) {
    List<String> effects = new ArrayList<>();
    int moves = diagram.arrows().size();
    if (diagram.structure().moves().isPresent()) {
      effects.add(
          moves == 0
              ? "No move is allowed: every animal stays where it is."
              : "Only the " + (moves == 1 ? "move drawn is" : moves + " moves drawn are")
                  + " allowed; any other has probability 0.");
    } else if (diagram.areas().size() > Diagram.MOST_FULLY_DRAWN && moves == 0) {
      effects.add(
          "Every move is allowed, which is too many to draw. To draw your own, right-click and choose Allow No Moves.");
    } else {
      effects.add("Every move between the areas of the data is allowed.");
    }
    if (!diagram.leftOut().isEmpty()) {
      effects.add("Left out of the fit by the analysis’s subset: "
          + String.join(", ", diagram.leftOut()) + ". Animals that go there count as lost.");
    }
    diagram
        .structure()
        .names()
        .forEach((name, shown) ->
            effects.add("The data’s " + name + " is called " + shown + " in this analysis."));
    return effects;
  }

  /** Returns how the diagram and the data disagree. */
  static List<String> mismatches(Diagram diagram) {
    List<String> mismatches = new ArrayList<>();
    List<String> missing =
        diagram.areas().stream().filter(area -> !diagram.isInData(area)).toList();
    List<String> joined = missing.stream()
        .filter(area -> diagram.arrows().stream()
            .anyMatch(move -> move.from().equals(area) || move.to().equals(area)))
        .toList();
    List<String> alone = missing.stream().filter(area -> !joined.contains(area)).toList();
    if (!joined.isEmpty()) {
      mismatches.add(
          "The data have no rows for " + String.join(", ", joined)
              + ", so the dashed moves cannot be fitted. Delete the area, rename it to one of the data, or add its rows to the data.");
    }
    if (!alone.isEmpty()) {
      mismatches.add("The data have no rows for " + String.join(", ", alone)
          + ". With no arrows either, it plays no part in the fit.");
    }
    return mismatches;
  }
}

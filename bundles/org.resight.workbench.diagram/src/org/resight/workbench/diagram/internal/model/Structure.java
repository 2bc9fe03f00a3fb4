package org.resight.workbench.diagram.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.resight.api.Move;
import org.resight.api.Option;
import org.resight.api.ReadingOptions;
import org.resight.core.study.Position;
import org.resight.core.study.StudyAnalysis;
import org.resight.io.Areas;

/**
 * The part of an analysis that its diagram edits.
 *
 * @param moves the allowed moves, or nothing if all are allowed
 * @param positions the centre of each area that has been placed
 * @param names the new name of each renamed area, by its name in the data
 * @param subset the conditions on rows, among them those that leave deleted areas out
 */
public record Structure(
    Optional<List<Move>> moves,
    Map<String, Position> positions,
    Map<String, String> names,
    List<String> subset) {
  /** Every move among the areas of the data. */
  public static final Structure FREE =
      new Structure(Optional.empty(), Map.of(), Map.of(), List.of());

  /**
   * Reads the structure of an analysis.
   *
   * @throws InputException if the text of one of its options is bad
   */
  public static Structure of(StudyAnalysis analysis, String option) {
    return new Structure(
        read(analysis, movesOption(option)),
        analysis.diagram(),
        read(analysis, ReadingOptions.RENAME_AREA).map(Areas::names).orElse(Map.of()),
        read(analysis, ReadingOptions.SUBSET).orElse(List.of()));
  }

  /** Returns an analysis with this structure. Options that already say the same keep their text. */
  public StudyAnalysis applyTo(StudyAnalysis analysis, String option) {
    StudyAnalysis changed = write(analysis.withDiagram(positions), movesOption(option), moves);
    changed = write(changed, ReadingOptions.RENAME_AREA, unlessEmpty(Areas.lines(names)));
    return write(changed, ReadingOptions.SUBSET, unlessEmpty(subset));
  }

  Structure withMoves(Optional<List<Move>> newMoves) {
    return new Structure(newMoves, positions, names, subset);
  }

  Structure withPositions(Map<String, Position> newPositions) {
    return new Structure(moves, newPositions, names, subset);
  }

  Structure withNames(Map<String, String> newNames) {
    return new Structure(moves, positions, newNames, subset);
  }

  Structure withSubset(List<String> newSubset) {
    return new Structure(moves, positions, names, newSubset);
  }

  private static Option<List<Move>> movesOption(String name) {
    return Option.moves(name, "The allowed moves.");
  }

  private static Optional<List<String>> unlessEmpty(List<String> lines) {
    return lines.isEmpty() ? Optional.empty() : Optional.of(lines);
  }

  private static <T> Optional<List<T>> read(StudyAnalysis analysis, Option<List<T>> option) {
    String text = analysis.options().getOrDefault(option.name(), "");
    return text.isBlank() ? Optional.empty() : Optional.of(option.parse(text));
  }

  private static <T> StudyAnalysis write(
      StudyAnalysis analysis, Option<List<T>> option, Optional<List<T>> value) {
    return read(analysis, option).equals(value)
        ? analysis
        : analysis.withOption(option.name(), value.map(option::format).orElse(""));
  }
}

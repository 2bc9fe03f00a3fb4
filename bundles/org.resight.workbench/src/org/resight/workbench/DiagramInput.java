package org.resight.workbench;

import java.util.Optional;
import org.resight.core.study.StudyAnalysis;

/**
 * What the diagram editor opens.
 *
 * @param id the analysis's id
 * @param option the name of its option that holds the moves
 */
public record DiagramInput(String id, String option) implements StudyInput {
  /** Returns the analysis as it now stands. */
  public Optional<StudyAnalysis> analysis() {
    return OpenStudy.get().study().analysis(id);
  }

  @Override
  public String getName() {
    return "Diagram: " + StudyInput.super.getName();
  }
}

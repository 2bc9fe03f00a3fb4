package org.resight.core.study;

import java.util.Map;
import java.util.Optional;

/**
 * An analysis as a study keeps it.
 *
 * @param id its name in file names and on the command line
 * @param name what the user calls it
 * @param estimator the estimator's name; its plugin need not be installed
 * @param inputs the id of a data set for each option that is data
 * @param options the other options, by name, as text
 * @param diagram where each area lies in the movement diagram
 * @param result the latest result, which may be stale
 * @param extras what this version does not know
 */
public record StudyAnalysis(
    String id,
    String name,
    String estimator,
    Map<String, String> inputs,
    Map<String, String> options,
    Map<String, Position> diagram,
    Optional<StoredResult> result,
    Extras extras) {
  /** Copies the collections, keeping their order. */
  public StudyAnalysis {
    inputs = Ordered.copy(inputs);
    options = Ordered.copy(options);
    diagram = Ordered.copy(diagram);
  }

  /** Returns an analysis with no inputs or options. */
  public static StudyAnalysis of(String id, String name, String estimator) {
    return new StudyAnalysis(
        id, name, estimator, Map.of(), Map.of(), Map.of(), Optional.empty(), Extras.NONE);
  }

  /** Returns a copy under another id, without the result. */
  public StudyAnalysis duplicate(String newId, String newName) {
    return new StudyAnalysis(
        newId, newName, estimator, inputs, options, diagram, Optional.empty(), extras);
  }

  /** Returns this analysis with another name. */
  public StudyAnalysis withName(String newName) {
    return new StudyAnalysis(id, newName, estimator, inputs, options, diagram, result, extras);
  }

  /** Returns this analysis with a data set for an input; a blank id leaves the input without one. */
  public StudyAnalysis withInput(String option, String dataSetId) {
    Map<String, String> changed = Ordered.with(inputs, option, dataSetId);
    return new StudyAnalysis(id, name, estimator, changed, options, diagram, result, extras);
  }

  /** Returns this analysis with a value for an option; blank text leaves the option without one. */
  public StudyAnalysis withOption(String option, String text) {
    Map<String, String> changed = Ordered.with(options, option, text);
    return new StudyAnalysis(id, name, estimator, inputs, changed, diagram, result, extras);
  }

  /** Returns this analysis with its areas in other places. */
  public StudyAnalysis withDiagram(Map<String, Position> newDiagram) {
    return new StudyAnalysis(id, name, estimator, inputs, options, newDiagram, result, extras);
  }

  /** Returns this analysis with another result. */
  public StudyAnalysis withResult(StoredResult newResult) {
    return new StudyAnalysis(
        id, name, estimator, inputs, options, diagram, Optional.of(newResult), extras);
  }
}

package org.resight.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Data sets, analyses and results.
 *
 * @param title a heading, or empty
 * @param notes what it is about and where its data came from, or empty
 * @param dataSets the data sets, in order
 * @param analyses the analyses, in order
 * @param extras what this version does not know
 */
public record Study(
    String title,
    String notes,
    List<DataSet> dataSets,
    List<StudyAnalysis> analyses,
    Extras extras) {
  /** A study with nothing in it. */
  public static final Study EMPTY = new Study("", "", List.of(), List.of(), Extras.NONE);

  private static final int LONGEST_STEM = 40;

  /** Copies the lists. */
  public Study {
    dataSets = List.copyOf(dataSets);
    analyses = List.copyOf(analyses);
  }

  /** Finds a data set by its id. */
  public Optional<DataSet> dataSet(String id) {
    return dataSets.stream().filter(dataSet -> dataSet.id().equals(id)).findFirst();
  }

  /** Finds an analysis by its id. */
  public Optional<StudyAnalysis> analysis(String id) {
    return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
  }

  /** Returns this study with a data set added, or in place of the one that has its id. */
  public Study with(DataSet dataSet) {
    return new Study(title, notes, Ordered.with(dataSets, dataSet, DataSet::id), analyses, extras);
  }

  /** Returns this study with an analysis added, or in place of the one that has its id. */
  public Study with(StudyAnalysis analysis) {
    return new Study(
        title, notes, dataSets, Ordered.with(analyses, analysis, StudyAnalysis::id), extras);
  }

  /** Returns this study with a data set changed, if it has that one. */
  public Study withDataSet(String id, UnaryOperator<DataSet> change) {
    Optional<DataSet> found = dataSet(id);
    return found.isPresent() ? with(change.apply(found.get())) : this;
  }

  /** Returns this study with an analysis changed, if it has that one. */
  public Study withAnalysis(String id, UnaryOperator<StudyAnalysis> change) {
    Optional<StudyAnalysis> found = analysis(id);
    return found.isPresent() ? with(change.apply(found.get())) : this;
  }

  /** Returns this study without the data set or analysis that has this id, or any input from it. */
  public Study without(String id) {
    List<StudyAnalysis> kept = new ArrayList<>();
    for (StudyAnalysis analysis : analyses) {
      StudyAnalysis unlinked = analysis;
      for (Map.Entry<String, String> input : analysis.inputs().entrySet()) {
        if (input.getValue().equals(id)) {
          unlinked = unlinked.withInput(input.getKey(), "");
        }
      }
      if (!analysis.id().equals(id)) {
        kept.add(unlinked);
      }
    }
    List<DataSet> others =
        dataSets.stream().filter(each -> !each.id().equals(id)).toList();
    return new Study(title, notes, others, kept, extras);
  }

  /** Returns an id, made from a name, that no data set or analysis has. */
  public String newId(String name) {
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem =
        words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
    String first = stem.isEmpty() ? "item" : stem;
    String id = first;
    for (int n = 2; dataSet(id).isPresent() || analysis(id).isPresent(); n++) {
      id = first + "-" + n;
    }
    return id;
  }
}

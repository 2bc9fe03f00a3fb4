package org.resight.workbench.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.resight.core.study.DataSet;
import org.resight.core.study.StoredResult;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.DataSetInput;
import org.resight.workbench.StudyActions;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.analysis.NewAnalysisDialog;
import org.resight.workbench.internal.result.ResultEditor;
import org.resight.workbench.internal.session.Session;

/**
 * A line of the navigator. It holds only an id, so it stays the same line as the study changes.
 *
 * @param kind what it stands for
 * @param id the id of its data set or analysis; empty for a folder
 */
public record StudyItem(Kind kind, String id) {
  /** What a line stands for. */
  public enum Kind {
    DATA_FOLDER,
    ANALYSIS_FOLDER,
    DATA_SET,
    ANALYSIS,
    RESULT,
    IMPORT_HINT,
    ANALYSIS_HINT
  }

  static StudyItem of(StudyInput input) {
    Kind other = input instanceof ResultEditor.Input ? Kind.RESULT : Kind.ANALYSIS;
    return new StudyItem(input instanceof DataSetInput ? Kind.DATA_SET : other, input.id());
  }

  static List<StudyItem> roots() {
    return List.of(new StudyItem(Kind.DATA_FOLDER, ""), new StudyItem(Kind.ANALYSIS_FOLDER, ""));
  }

  List<StudyItem> children() {
    Study study = Session.get().study();
    return switch (kind) {
      case DATA_FOLDER ->
        items(study.dataSets().stream().map(DataSet::id).toList(), Kind.DATA_SET, Kind.IMPORT_HINT);
      case ANALYSIS_FOLDER ->
        items(
            study.analyses().stream().map(StudyAnalysis::id).toList(),
            Kind.ANALYSIS,
            Kind.ANALYSIS_HINT);
      case ANALYSIS ->
        study.analysis(id).flatMap(StudyAnalysis::result).isPresent()
            ? List.of(new StudyItem(Kind.RESULT, id))
            : List.of();
      default -> List.of();
    };
  }

  String name() {
    return switch (kind) {
      case DATA_FOLDER -> "Data";
      case ANALYSIS_FOLDER -> "Analyses";
      case DATA_SET, ANALYSIS -> new DataSetInput(id).getName();
      case RESULT -> "Result";
      case IMPORT_HINT -> "Import a file…";
      case ANALYSIS_HINT -> "New analysis…";
    };
  }

  /** Returns in a word or two what needs the user's attention, or empty text. */
  String trouble() {
    Session session = Session.get();
    Optional<DataSet> dataSet = session.study().dataSet(id);
    if (dataSet.isPresent()) {
      if (session.isMissing(dataSet.get())) {
        return "file missing";
      }
      return session.isBehindOrigin(dataSet.get()) ? "original changed" : "";
    }
    if (kind == Kind.RESULT) {
      return session.isStale(id) ? "stale" : "";
    }
    if (session
        .study()
        .analysis(id)
        .filter(analysis -> Plugins.REGISTRY.find(analysis.estimator()).isEmpty())
        .isPresent()) {
      return "plugin missing";
    }
    return session.runs().failure(id).isPresent() ? "failed" : "";
  }

  String note() {
    Session session = Session.get();
    if (kind == Kind.ANALYSIS) {
      return session.isRunning(id) ? "running…" : "";
    }
    int warnings = session
        .study()
        .analysis(id)
        .flatMap(StudyAnalysis::result)
        .flatMap(StoredResult::report)
        .map(report -> report.result().warnings().size())
        .orElse(0);
    return warnings == 0 ? "" : warnings + (warnings == 1 ? " warning" : " warnings");
  }

  String icon() {
    if (!trouble().isEmpty()) {
      return "warning";
    }
    return switch (kind) {
      case DATA_FOLDER, ANALYSIS_FOLDER -> "open";
      case DATA_SET -> "data";
      case ANALYSIS -> Session.get().isRunning(id) ? "progress" : "analysis";
      case RESULT -> "result";
      case IMPORT_HINT, ANALYSIS_HINT -> "add";
    };
  }

  void open() {
    switch (kind) {
      case DATA_SET -> StudyActions.openDataSet(id);
      case ANALYSIS -> Editors.openAnalysis(id);
      case RESULT -> Editors.openResult(id);
      case IMPORT_HINT, DATA_FOLDER -> FileActions.importData(Map.of());
      case ANALYSIS_HINT, ANALYSIS_FOLDER -> NewAnalysisDialog.ask("", List.of());
    }
  }

  private static List<StudyItem> items(List<String> ids, Kind kind, Kind hint) {
    return Stream.concat(
            ids.stream().map(id -> new StudyItem(kind, id)), Stream.of(new StudyItem(hint, "")))
        .toList();
  }
}

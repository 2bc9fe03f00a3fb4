package org.resight.workbench;

import java.util.List;
import org.resight.core.study.DataSet;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.analysis.NewAnalysisDialog;
import org.resight.workbench.internal.session.Session;

/** What an editor or wizard can ask of the workbench. Call all but {@link #showError} on the UI thread. */
public final class StudyActions {
  private StudyActions() {}

  /** Adds a data set to the study, opens it, and then offers the estimators that suit it. */
  public static void imported(DataSet dataSet) {
    OpenStudy.get().update(study -> study.with(dataSet));
    openDataSet(dataSet.id());
    NewAnalysisDialog.offer(dataSet.id());
  }

  /** Opens the editor for a data set's kind. */
  public static void openDataSet(String id) {
    OpenStudy.get().study().dataSet(id).ifPresent(Editors::openDataSet);
  }

  /** Asks for an estimator, and opens a new analysis of the rows that meet the conditions. */
  public static void newAnalysis(String dataSetId, List<String> subset) {
    NewAnalysisDialog.ask(dataSetId, subset);
  }

  /** Queues a run. Its result goes into the study without being brought to the front. */
  public static void run(String analysisId) {
    Session.get().runs().start(analysisId, () -> {});
  }

  /** Shows an analysis's result. */
  public static void openResult(String analysisId) {
    Editors.openResult(analysisId);
  }

  /** Tells the user, in plain words, why something failed. */
  public static void showError(String title, Throwable cause) {
    Errors.show(title, cause);
  }
}

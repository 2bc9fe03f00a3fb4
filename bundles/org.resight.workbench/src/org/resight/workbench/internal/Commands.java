package org.resight.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.core.study.Study;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.analysis.NewAnalysisDialog;
import org.resight.workbench.internal.result.ReportExport;
import org.resight.workbench.internal.session.Session;

/** Handles the workbench's commands. {@code plugin.xml} names the action after a colon. */
@NonNullByDefault({})
public final class Commands extends AbstractHandler implements IExecutableExtension {
  private String action = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    action = String.valueOf(data);
  }

  @Override
  public void setEnabled(Object context) {
    Session session = Session.get();
    Optional<String> id = Editors.currentId();
    Optional<StudyAnalysis> analysis = id.flatMap(session.study()::analysis);
    setBaseEnabled(
        switch (action) {
          case "duplicate", "copyCommand" -> analysis.isPresent();
          case "cancel" -> id.filter(session::isRunning).isPresent();
          case "compare", "export" -> analysis.flatMap(StudyAnalysis::result).isPresent();
          case "replaceFile" -> id.flatMap(session.study()::dataSet).isPresent();
          case "rename", "remove" -> id.isPresent();
          default -> true;
        });
  }

  @Override
  public Object execute(ExecutionEvent event) {
    String id = Editors.currentId().orElse("");
    switch (action) {
      case "new" -> FileActions.newStudy();
      case "open" -> FileActions.open();
      case "save" -> FileActions.save();
      case "saveAs" -> FileActions.saveAs();
      case "pack" -> FileActions.pack();
      case "resetLayout" -> Editors.page().resetPerspective();
      case "welcome" -> Editors.openWelcome();
      case "plugins" -> PluginsDialog.show();
      case "newAnalysis" -> NewAnalysisDialog.ask(id, List.of());
      case "run" -> run(id);
      case "runOutdated" -> ItemActions.runOutdated();
      case "cancel" -> Session.get().runs().cancel(id);
      case "duplicate" -> ItemActions.duplicate(id);
      case "copyCommand" -> ItemActions.copyCommand(id);
      case "compare" -> ItemActions.compare(id);
      case "export" -> ReportExport.ask(id);
      case "replaceFile" -> ItemActions.replaceFile(id);
      case "rename" -> ItemActions.rename(id);
      case "remove" -> ItemActions.delete(id);
      default -> throw new IllegalArgumentException("No such action: " + action);
    }
    return null;
  }

  /** Runs the analysis in front, or else the only one of the data in front, or else offers a new one. */
  private static void run(@NonNull String id) {
    Study study = Session.get().study();
    List<StudyAnalysis> related = study.analyses().stream()
        .filter(analysis -> id.isEmpty() || analysis.inputs().containsValue(id))
        .toList();
    if (study.analysis(id).isPresent()) {
      ItemActions.run(id);
    } else if (related.size() == 1) {
      Editors.openAnalysis(related.get(0).id());
      ItemActions.run(related.get(0).id());
    } else if (related.isEmpty()) {
      NewAnalysisDialog.ask(id, List.of());
    } else {
      Editors.tell("Select the analysis that you want to run.");
    }
  }
}

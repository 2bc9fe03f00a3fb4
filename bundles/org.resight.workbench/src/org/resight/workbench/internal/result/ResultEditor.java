package org.resight.workbench.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.resight.api.Report;
import org.resight.core.study.StoredResult;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.analysis.AnalysisEditor;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.PageEditor;
import org.resight.workbench.internal.widgets.Widgets;

/** One result, or two side by side. */
public final class ResultEditor extends PageEditor {
  /**
   * What it opens.
   *
   * @param ids the analyses, from left to right
   */
  public record Input(List<String> ids) implements StudyInput {
    @Override
    public String id() {
      return ids.get(0);
    }

    @Override
    public boolean exists() {
      return ids.stream().allMatch(id -> Session.get().study().analysis(id).isPresent());
    }

    @Override
    public String getName() {
      return ids.stream()
          .map(id -> new AnalysisEditor.Input(id).getName())
          .collect(Collectors.joining(" | ", ids.size() == 1 ? "Result: " : "", ""));
    }
  }

  @Override
  protected void fill(Composite column) {
    SashForm sides = new SashForm(column, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
    List<String> ids = ((Input) getEditorInput()).ids();
    for (String id : ids) {
      new ResultPane(sides, id, ids.size() == 1).refresh();
    }
    if (ids.size() > 1) {
      Label footer = Widgets.text(Widgets.panel(column, 1, Look.TINT), differences(ids), Look.INK);
      Session.get().listen(footer, () -> {
        if (Widgets.say(footer, differences(ids))) {
          footer.requestLayout();
        }
      });
    }
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.EDIT_COPY,
            new org.eclipse.jface.commands.ActionHandler(
                Widgets.action("Copy", ResultEditor::copy)));
  }

  /** Says how the two runs differed, from their own records rather than the analyses as they now stand. */
  private static String differences(List<String> ids) {
    List<Map<String, String>> runs = ids.stream()
        .flatMap(id -> Session.get()
            .study()
            .analysis(id)
            .flatMap(StudyAnalysis::result)
            .flatMap(StoredResult::report)
            .stream())
        .map(ResultEditor::settings)
        .toList();
    if (runs.size() < 2) {
      return "";
    }
    Map<String, String> left = runs.get(0);
    Map<String, String> right = runs.get(1);
    String found = Stream.concat(left.keySet().stream(), right.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(left.get(name), right.get(name)))
        .limit(left.get("estimator").equals(right.get("estimator")) ? Long.MAX_VALUE : 1)
        .map(name -> Widgets.words(name) + ": " + left.getOrDefault(name, "not set") + " | "
            + right.getOrDefault(name, "not set"))
        .collect(Collectors.joining(";  "));
    return found.isEmpty()
        ? "Both runs had the same data and options."
        : "The runs differ in " + found.replace('\n', ' ')
            + ".\nLikelihoods and criteria rank the models within one result. Do not compare them across the two.";
  }

  private static Map<String, String> settings(Report report) {
    Map<String, String> settings = new LinkedHashMap<>(Map.of("estimator", report.estimator()));
    report
        .provenance()
        .inputs()
        .forEach(input -> settings.put(
            input.name(),
            "file " + input.sha256().substring(0, Math.min(8, input.sha256().length()))));
    settings.putAll(report.provenance().options());
    return settings;
  }

  private static void copy() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus instanceof StyledText text) {
      text.copy();
    } else if (focus != null && focus.getData() instanceof TableView table) {
      table.copySelection();
    }
  }
}

package org.resight.workbench.internal.result;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.resight.workbench.StudyInput;
import org.resight.workbench.internal.analysis.AnalysisEditor;
import org.resight.workbench.internal.session.Session;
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
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.EDIT_COPY,
            new org.eclipse.jface.commands.ActionHandler(
                Widgets.action("Copy", ResultEditor::copy)));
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

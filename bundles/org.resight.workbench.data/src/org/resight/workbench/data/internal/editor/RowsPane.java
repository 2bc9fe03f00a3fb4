package org.resight.workbench.data.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.resight.workbench.OpenStudy;
import org.resight.workbench.StudyActions;
import org.resight.workbench.data.internal.grid.Grid;
import org.resight.workbench.data.internal.grid.ProblemList;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.Wording;
import org.resight.workbench.data.internal.wizard.ImportWizard;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.Notices.Notice;
import org.resight.workbench.internal.widgets.Tools;
import org.resight.workbench.internal.widgets.Widgets;

/** The grid of a data editor, with its tools above and its problems below. */
final class RowsPane {
  private static final int MOST_WARNINGS = 3;

  private final OpenData data;
  private final Composite body;
  private final FilterBar filter;
  private final Grid grid;
  private final CellCommands commands;
  private final Notices notices;
  private final ProblemList problems;
  private final Label status;
  private final Button onlyProblems;
  private final Button skip;
  private final IAction undo;
  private final IAction redo;

  RowsPane(Composite parent, OpenData data, IWorkbenchPartSite site) {
    this.data = data;
    body = Tools.page(parent);
    Composite tools = Widgets.grid(body, 1);
    filter = new FilterBar(body, data);
    grid = new Grid(body, Optional.of(this::typed));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid.table());
    commands = new CellCommands(data, grid);
    notices = new Notices(body);
    problems = new ProblemList(body, this::reveal);
    Composite foot = Widgets.panel(body, 3, Look.TINT);
    ((GridLayout) foot.getLayout()).marginHeight = 5;
    status = Widgets.text(foot, "", Look.INK);
    onlyProblems = check(foot, "Show only bad rows", on -> data.show(data.view().onlyProblems(on)));
    skip = check(foot, "Leave them out of analyses", this::skipBadRows);
    undo = Tools.action(
        "Undo", "undo", "Undo", () -> outsideText(commands::undo, text -> {}, combo -> {}));
    redo = Tools.action(
        "Redo", "redo", "Redo", () -> outsideText(commands::redo, text -> {}, combo -> {}));
    grid.onHeaderClick(column -> data.show(data.view().nextOrder(column)));
    addActions(tools, site);
  }

  private static Button check(Composite parent, String text, Consumer<Boolean> toggled) {
    Button check = new Button(parent, SWT.CHECK);
    check.setText(text);
    check.setForeground(Look.INK);
    check.setBackground(parent.getBackground());
    GridDataFactory.swtDefaults().applyTo(check);
    check.addListener(SWT.Selection, event -> toggled.accept(check.getSelection()));
    return check;
  }

  private void addActions(Composite tools, IWorkbenchPartSite site) {
    IAction cut = Widgets.action("Cu&t", () -> outsideText(commands::cut, Text::cut, Combo::cut));
    IAction copy =
        Widgets.action("&Copy", () -> outsideText(commands::copy, Text::copy, Combo::copy));
    IAction paste =
        Widgets.action("&Paste", () -> outsideText(commands::paste, Text::paste, Combo::paste));
    IAction clear = Widgets.action(
        "C&lear", () -> outsideText(commands::clear, text -> text.insert(""), combo -> {}));
    IAction insert = Tools.action(
        "Insert Rows",
        "add",
        "Insert empty rows above the selected ones",
        committing(commands::insertRows));
    IAction delete = Tools.action(
        "Delete Rows", "delete", "Delete the selected rows", committing(commands::deleteRows));
    IAction column =
        Tools.action("Add Column…", "column", "Add a column", committing(commands::addColumn));
    Tools.bar(
        tools,
        List.of(
            Tools.action(
                "Analyse…",
                "analysis",
                "Start an analysis of the rows that pass the filter",
                () -> StudyActions.newAnalysis(data.input().id(), data.view().conditions())),
            Tools.action(
                "Reading…",
                "import",
                "Change how the file is read: its columns, date order and units",
                this::changeReading),
            Tools.action(
                "Save a Copy",
                "export",
                "",
                committing(() -> UiThread.later(() -> Copies.offer(data, body)))),
            insert,
            delete),
        List.of(column, undo, redo));
    Map.of(
            IWorkbenchCommandConstants.EDIT_UNDO,
            undo,
            IWorkbenchCommandConstants.EDIT_REDO,
            redo,
            IWorkbenchCommandConstants.EDIT_CUT,
            cut,
            IWorkbenchCommandConstants.EDIT_COPY,
            copy,
            IWorkbenchCommandConstants.EDIT_PASTE,
            paste,
            IWorkbenchCommandConstants.EDIT_DELETE,
            clear,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL,
            Widgets.action(
                "Select All",
                () -> outsideText(
                    grid::selectAll,
                    Text::selectAll,
                    combo -> combo.setSelection(new Point(0, combo.getText().length())))))
        .forEach((command, action) -> Tools.handle(site, command, action));
    MenuManager menu = new MenuManager();
    List.of(cut, copy, paste, clear).forEach(menu::add);
    menu.add(new Separator());
    List.of(insert, delete, column).forEach(menu::add);
    menu.add(new Separator());
    menu.add(Widgets.action("Show Only Rows with This Value", () -> filterLike(true)));
    menu.add(Widgets.action("Hide Rows with This Value", () -> filterLike(false)));
    grid.setMenu(menu.createContextMenu(grid.table()));
    body.addListener(SWT.Dispose, event -> menu.dispose());
  }

  private Runnable committing(Runnable action) {
    return () -> {
      grid.table().commitAndCloseActiveCellEditor();
      if (data.sheet().width() > 0) {
        action.run();
        grid.table().setFocus();
      }
    };
  }

  /** The Edit menu's commands belong to a text field while it has the focus. */
  private void outsideText(Runnable onGrid, Consumer<Text> onText, Consumer<Combo> onCombo) {
    Control focus = body.getDisplay().getFocusControl();
    if (focus instanceof Text text) {
      onText.accept(text);
    } else if (focus instanceof Combo combo && (combo.getStyle() & SWT.READ_ONLY) == 0) {
      onCombo.accept(combo);
    } else if (body.isVisible()) {
      onGrid.run();
    }
  }

  private void typed(int rowId, int column, String text) {
    commands.type(rowId, column, text);
    grid.show(data.sheet(), data.rows(), data.findings(), data.view());
  }

  private void filterLike(boolean equal) {
    Rectangle cell = commands.selectionBounds();
    if (cell.y < data.rows().size()) {
      filter.addLike(data.rows().id(cell.y), cell.x, equal);
    }
  }

  private void reveal(Findings.Fault fault) {
    if (!grid.reveal(fault.rowId(), fault.column())) {
      data.show(data.view().onlyProblems(true));
    }
  }

  private void changeReading() {
    grid.table().commitAndCloseActiveCellEditor();
    data.storeNow();
    data.input().dataSet().ifPresent(dataSet -> ImportWizard.reopen(dataSet).open());
  }

  private void skipBadRows(boolean on) {
    data.storeNow();
    OpenStudy.get()
        .update(
            study -> study.withDataSet(data.input().id(), dataSet -> Store.skipping(dataSet, on)));
  }

  Control control() {
    return body;
  }

  Grid grid() {
    return grid;
  }

  void refresh() {
    if (grid.table().getActiveCellEditor() != null) {
      refreshAfterTyping(grid.table().getActiveCellEditor().getEditorControl());
      return;
    }
    Findings findings = data.findings();
    grid.show(data.sheet(), data.rows(), findings, data.view());
    filter.refresh();
    problems.show(findings);
    notices.show(notices());
    undo.setEnabled(data.history().canUndo());
    redo.setEnabled(data.history().canRedo());
    boolean bad = findings.reading().badRows() > 0;
    onlyProblems.setSelection(data.view().problemsOnly());
    skip.setSelection(data.input().dataSet().filter(Store::skips).isPresent());
    Widgets.show(onlyProblems, bad || data.view().problemsOnly());
    Widgets.show(skip, bad);
    Widgets.say(status, status());
    body.layout(true, true);
  }

  /** A new notice would resize the grid, and that closes a cell in the middle of a word. */
  private void refreshAfterTyping(Control cell) {
    cell.addListener(
        SWT.Dispose,
        event -> UiThread.later(() -> {
          if (!body.isDisposed()) {
            refresh();
          }
        }));
  }

  private String status() {
    if (data.findings() == Findings.NONE) {
      return data.isBusy() ? "Reading the data…" : "No rows.";
    }
    int all = data.sheet().rows().size();
    long bad = data.findings().reading().badRows();
    String verdict = data.findings().refusal().isPresent()
        ? ""
        : bad == 0 ? " No problems." : " " + Wording.rows(bad) + " cannot be used.";
    return (data.rows().size() == all
            ? ""
            : String.format(Locale.ROOT, "%,d of ", data.rows().size()))
        + Wording.rows(all) + "."
        + (data.isBusy() ? " Working…" : verdict)
        + (data.isEdited() ? " Edited in the study only." : "");
  }

  private List<Notice> notices() {
    List<Notice> all = new ArrayList<>();
    if (!data.failure().isEmpty()) {
      all.add(
          new Notice(Widgets.plain(Errors.shortened(data.failure())), "Try Again", data::retry));
    }
    if (!data.viewFailure().isEmpty()) {
      all.add(Notice.of(data.viewFailure()));
    }
    data.findings()
        .refusal()
        .ifPresent(text -> all.add(new Notice(text, "Reading…", this::changeReading)));
    List<String> warnings = data.findings().warnings();
    warnings.stream().limit(MOST_WARNINGS).forEach(text -> all.add(Notice.of(text)));
    if (warnings.size() > MOST_WARNINGS) {
      all.add(new Notice(
          "There are " + warnings.size() + " warnings.",
          "Show All",
          () -> MessageDialog.openWarning(
              body.getShell(), "Warnings", Widgets.literal(String.join("\n\n", warnings)))));
    }
    return all;
  }
}

package org.resight.workbench.data.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.command.StructuralRefreshCommand;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.resize.event.ColumnResizeEventMatcher;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionModel;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.tooltip.NatTableContentTooltip;
import org.eclipse.nebula.widgets.nattable.ui.matcher.IMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.Rows;
import org.resight.workbench.data.internal.sheet.Sheet;
import org.resight.workbench.data.internal.sheet.View;

/** Shows the rows of a sheet with their problems. Only the visible cells are ever looked at. */
public final class Grid {
  private static final int ROWS_MEASURED = 100;
  private static final int PADDING = 22;
  private static final int WIDEST = 320;

  static {
    CollectionFactories.load();
  }

  private final DataLayer body = new DataLayer(new Cells(this::width, this::height, this::text));
  private final DataLayer top = new DataLayer(new Cells(this::width, () -> 2, this::heading));
  private final DataLayer side =
      new DataLayer(new Cells(() -> 1, this::height, (column, row) -> number(row)));
  private final SelectionLayer selection = new SelectionLayer(body, false);
  private final ViewportLayer viewport = new ViewportLayer(selection);
  private final NatTable table;
  private final int spareRows;
  private Sheet sheet = Sheet.EMPTY;
  private Rows rows = sheet.rows();
  private Findings findings = Findings.NONE;
  private View view = View.PLAIN;

  /** Takes what the user typed into a cell. The id of the empty row at the end is -1. */
  @FunctionalInterface
  public interface Typing {
    void typed(int rowId, int column, String text);
  }

  /** Makes a grid. One that takes typing has an empty row at its end, for a new record. */
  public Grid(Composite parent, Optional<Typing> typing) {
    spareRows = typing.isPresent() ? 1 : 0;
    ((SelectionModel) selection.getSelectionModel()).setClearSelectionOnChange(false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    ColumnHeaderLayer columns = new ColumnHeaderLayer(top, viewport, selection, false);
    columns.addConfiguration(new DefaultColumnResizeBindings());
    RowHeaderLayer numbers = new RowHeaderLayer(side, viewport, selection, false);
    CornerLayer corner = new CornerLayer(
        new DataLayer(new Cells(() -> 1, () -> 2, (column, row) -> "")), numbers, columns);
    GridLayer layers = new GridLayer(viewport, columns, numbers, corner, false);
    table = new NatTable(parent, layers, false);
    table.setBackground(new Color(255, 255, 255));
    table.setScrollbarsMode(SWT.NONE);
    table.addConfiguration(new GridLook());
    typing.ifPresent(listener -> layers.addConfiguration(new Editing(
        body,
        selection,
        (row, column, text) ->
            listener.typed(row < rows.size() ? rows.id(row) : -1, column, text))));
    table.configure();
    body.setConfigLabelAccumulator((labels, column, row) ->
        mark(labels, GridLook.PROBLEM, !problem(column, row).isEmpty()));
    side.setConfigLabelAccumulator((labels, column, row) ->
        mark(labels, GridLook.PROBLEM, row < rows.size() && findings.hasProblem(rows.id(row))));
    top.setConfigLabelAccumulator((labels, column, row) -> mark(labels, GridLook.ROLE, row == 1));
    explainProblems();
  }

  private static void mark(LabelStack labels, String label, boolean wanted) {
    if (wanted) {
      labels.addLabelOnTop(label);
    }
  }

  @NonNullByDefault({})
  private void explainProblems() {
    ToolTip tip = new NatTableContentTooltip(table, GridRegion.BODY) {
      @Override
      protected String getText(Event event) {
        int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
        String problem =
            problem(column, table.getRowIndexByPosition(table.getRowPositionByY(event.y)));
        return problem.isEmpty() ? null : problem;
      }
    };
    tip.setPopupDelay(300);
    table.addListener(SWT.KeyDown, event -> tip.hide());
  }

  public NatTable table() {
    return table;
  }

  /** Shows rows in the order given. */
  public void show(Sheet newSheet, Rows newRows, Findings newFindings, View newView) {
    boolean otherColumns = !newSheet.headers().equals(sheet.headers())
        || findings == Findings.NONE && newFindings != findings;
    boolean otherSize = newRows.size() != rows.size();
    sheet = newSheet;
    rows = newRows;
    findings = newFindings;
    view = newView;
    if (otherColumns || otherSize) {
      measure(otherColumns);
      table.doCommand(new StructuralRefreshCommand());
    }
    table.redraw();
  }

  private void measure(boolean columnsToo) {
    GC gc = new GC(table);
    try {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      int height = gc.getFontMetrics().getHeight() + 7;
      body.setDefaultRowHeight(height);
      top.setDefaultRowHeight(height);
      side.setDefaultColumnWidth(
          gc.stringExtent("0" + Math.max(100, sheet.rows().size())).x + PADDING / 2);
      for (int column = 0; columnsToo && column < width(); column++) {
        String widest = heading(column, 0) + " ▲";
        for (int row = -1; row < Math.min(rows.size(), ROWS_MEASURED); row++) {
          String text = row < 0 ? heading(column, 1) : text(column, row);
          widest = text.length() > widest.length() ? text : widest;
        }
        body.setColumnWidthByPosition(
            column,
            Math.min(WIDEST, Math.max(4 * PADDING, gc.stringExtent(widest).x + PADDING)),
            false);
      }
    } finally {
      gc.dispose();
    }
  }

  /** Selects a block of cells and scrolls to its first. */
  public void select(int row, int column, int height, int width) {
    selection.selectCell(column, row, false, false);
    if (height > 1 || width > 1) {
      selection.selectRegion(column, row, width, height);
    }
    viewport.moveCellPositionIntoViewport(column, row);
  }

  /** Selects a cell of a row that is known by its id, and tells whether that row is shown. */
  public boolean reveal(int rowId, int column) {
    if (rows.contains(rowId)) {
      select(rows.place(rowId), Math.max(0, Math.min(column, width() - 1)), 1, 1);
    }
    return rows.contains(rowId);
  }

  /** Returns the selected blocks, in columns and places among the rows shown, the spare row included. */
  public List<Rectangle> selected() {
    Rectangle all = new Rectangle(0, 0, width(), height());
    return selection.getSelectionModel().getSelections().stream()
        .map(block -> new Rectangle(
                block.x,
                block.y,
                Math.min(block.width, all.width),
                Math.min(block.height, all.height))
            .intersection(all))
        .filter(block -> !block.isEmpty())
        .toList();
  }

  public void selectAll() {
    selection.selectAll();
  }

  /** Calls a listener with the column whose header is clicked. */
  public void onHeaderClick(IntConsumer listener) {
    IMouseEventMatcher header = MouseEventMatcher.columnHeaderLeftClick(SWT.NONE);
    IMouseEventMatcher edge = new ColumnResizeEventMatcher(SWT.NONE, GridRegion.COLUMN_HEADER, 1);
    table
        .getUiBindingRegistry()
        .registerFirstSingleClickBinding(
            (unused, click, labels) ->
                header.matches(table, click, labels) && !edge.matches(table, click, labels),
            (unused, click) -> listener.accept(
                table.getColumnIndexByPosition(table.getColumnPositionByX(click.x))));
  }

  /** Sets the context menu. A right click outside the selection first selects what is under it. */
  public void setMenu(Menu menu) {
    table.setMenu(menu);
    table.addListener(SWT.MenuDetect, event -> {
      Point at = table.toControl(event.x, event.y);
      int column = Math.max(
          0, table.getColumnIndexByPosition(Math.max(1, table.getColumnPositionByX(at.x))));
      int row = table.getRowIndexByPosition(Math.max(2, table.getRowPositionByY(at.y)));
      if (event.detail == SWT.MENU_MOUSE
          && row >= 0
          && !selection.isCellPositionSelected(column, row)) {
        select(row, column, 1, 1);
      }
      table.setFocus();
    });
  }

  private int width() {
    return sheet.width();
  }

  private int height() {
    return width() == 0 ? 0 : rows.size() + spareRows;
  }

  private String text(int column, int row) {
    return row < rows.size() ? sheet.cell(rows.id(row), column) : "";
  }

  private String number(int row) {
    return row < rows.size() ? Integer.toString(sheet.number(rows.id(row))) : "+";
  }

  private String heading(int column, int row) {
    if (row > 0) {
      return findings.role(column);
    }
    return sheet.headers().get(column)
        + (view.sortColumn() != column ? "" : view.descending() ? " ▼" : " ▲");
  }

  private String problem(int column, int row) {
    return row >= 0 && row < rows.size() ? findings.problem(rows.id(row), column) : "";
  }
}

package org.resight.workbench.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.resight.api.ResultTable;
import org.resight.data.Numbers;
import org.resight.io.Csv;
import org.resight.report.TableCells;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** A table of a result. It shows rounded numbers, and copies them with every digit. */
public final class TableView {
  private static final int MEASURED_ROWS = 200;
  private static final int WIDEST_COLUMN = 420;
  private static final int SCROLLBAR = 8;

  private final ResultTable content;
  private final Table table;

  TableView(Composite parent, ResultTable content) {
    this.content = content;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setData(this);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.setScrollbarsMode(SWT.NONE);
    table.setHeaderForeground(Look.onDesktop(Look.GREY));
    List<Integer> columns = IntStream.range(0, content.columns().size())
        .filter(column -> !TableCells.isBlank(content, column))
        .boxed()
        // The long name of the method goes last, so that it cannot push the flags out of sight.
        .sorted(Comparator.comparing(column -> content.columns().get(column).equals("method")))
        .toList();
    GC gc = new GC(table);
    for (int column : columns) {
      TableColumn header =
          new TableColumn(table, TableCells.isNumeric(content, column) ? SWT.RIGHT : SWT.LEFT);
      header.setText(Widgets.literal(content.columns().get(column)));
      int width = Stream.concat(
              Stream.of(header.getText() + " "),
              content.rows().stream().limit(MEASURED_ROWS).map(row -> shown(row, column)))
          .mapToInt(text -> gc.textExtent(text).x)
          .max()
          .orElse(0);
      header.setWidth(Math.min(width + 28, WIDEST_COLUMN));
    }
    gc.dispose();
    // Takes the spare width, which would otherwise carry the last numbers far from the rest.
    new TableColumn(table, SWT.NONE).setWidth(12);
    table.addListener(
        SWT.SetData,
        event -> fill((TableItem) event.item, content.rows().get(event.index), columns));
    table.setItemCount(content.rows().size());
    Widgets.menu(
        table,
        Widgets.action("Copy Selected &Rows", this::copySelection),
        Widgets.action("Copy Whole &Table", this::copyAll));
  }

  /** Returns a table as lines of cells between tabs, in which no text is a formula. */
  public static String asText(ResultTable table) {
    return Stream.<List<?>>concat(Stream.of(table.columns()), table.rows().stream())
        .map(row -> row.stream().map(TableView::copied).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
  }

  static void copy(ResultTable table) {
    Widgets.copy(asText(table));
    Editors.tell("The table is on the clipboard, ready to paste into a spreadsheet.");
  }

  Control control() {
    return table;
  }

  /** Returns the height that shows its rows, up to so many. */
  int height(int mostRows) {
    return Math.max(table.getHeaderHeight(), table.getItemHeight())
        + (table.getItemHeight() + 1) * Math.min(mostRows, content.rows().size())
        + SCROLLBAR;
  }

  void copyAll() {
    copy(content);
  }

  /** Copies the header and the selected rows, or all rows if none is selected. */
  void copySelection() {
    List<List<Object>> rows = IntStream.of(table.getSelectionIndices())
        .sorted()
        .mapToObj(content.rows()::get)
        .toList();
    copy(
        rows.isEmpty()
            ? content
            : new ResultTable(content.name(), content.title(), "", content.columns(), rows));
  }

  private void fill(TableItem item, List<Object> row, List<Integer> columns) {
    item.setText(columns.stream().map(column -> shown(row, column)).toArray(String[]::new));
    int flags = content.columns().indexOf("flags");
    if (flags >= 0 && !row.get(flags).equals("")) {
      item.setBackground(Look.AMBER);
      item.setForeground(Look.INK);
    }
  }

  private String shown(List<Object> row, int column) {
    return TableCells.text(content.columns().get(column), row.get(column));
  }

  private static String copied(Object cell) {
    if (cell instanceof Number number && !(cell instanceof Long)) {
      return Double.isNaN(number.doubleValue()) ? "" : Numbers.exact(number.doubleValue());
    }
    String text = Csv.inert(cell.toString());
    return text.matches("(?s).*[\t\r\n\"].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}

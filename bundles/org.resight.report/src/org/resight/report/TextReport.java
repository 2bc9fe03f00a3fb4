package org.resight.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;

/** A report as aligned plain text, for a terminal. */
public final class TextReport {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 30;
  private static final int ROWS_WHEN_CUT = 10;
  private static final int WIDEST_TABLE = 160;
  private static final String INDENT = "  ";
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final StringBuilder text = new StringBuilder();

  private TextReport() {}

  /** Returns the text, with a line feed after every line. */
  public static String format(Report report) {
    TextReport page = new TextReport();
    Result result = report.result();
    page.line(report.estimator() + " (Resight " + report.provenance().version() + ", seed "
        + report.provenance().seed() + ")");
    page.summary(ModelTables.summary(result));
    Predicate<String> notAnotherCriterion = column -> ModelTables.criterion(column)
        .map(
            criterion -> result.criterion().isEmpty() || criterion.key().equals(result.criterion()))
        .orElse(true);
    ModelTables.condensed(result).forEach(table -> page.modelTable(table, notAnotherCriterion));
    result.tables().forEach(page::furtherTable);
    if (!result.figures().isEmpty()) {
      page.line("");
      page.wrap("", "", "The figures are in the report that --out FOLDER writes.");
    }
    page.list("Warnings", "! ", result.warnings());
    page.list("Cite", "- ", result.citations().stream().map(Object::toString).toList());
    return page.text.toString();
  }

  private void summary(ResultTable table) {
    if (!table.rows().isEmpty()) {
      heading(table.title());
      int width = table.rows().stream()
          .mapToInt(row -> width(row.get(0).toString()))
          .max()
          .orElse(0);
      for (List<Object> row : table.rows()) {
        line(INDENT
            + pad(row.get(0).toString(), width, false)
            + INDENT
            + TableCells.summary(row.get(1)));
      }
    }
  }

  /** Writes all rows, naming each model once. */
  private void modelTable(ResultTable table, Predicate<String> wanted) {
    heading(table.title());
    List<List<String>> columns = new ArrayList<>();
    for (int c = 0; c < table.columns().size(); c++) {
      if (wanted.test(table.columns().get(c))) {
        columns.add(column(table, c, table.rows().size()));
      }
    }
    List<String> models = columns.get(0);
    for (int r = models.size() - 1; r > 1; r--) {
      if (models.get(r).equals(models.get(r - 1))) {
        models.set(r, " ".repeat(width(models.get(r))));
      }
    }
    grid(columns);
    wrap(INDENT, INDENT, table.caption());
  }

  private void furtherTable(ResultTable table) {
    heading(table.title());
    int rows = table.rows().size();
    int shown = rows > MOST_ROWS ? ROWS_WHEN_CUT : rows;
    List<List<String>> columns = new ArrayList<>();
    int used = 0;
    for (int c = 0; c < table.columns().size(); c++) {
      List<String> column = column(table, c, shown);
      used += INDENT.length() + width(column.get(0));
      if (used > WIDEST_TABLE && c > 1) {
        break;
      }
      columns.add(column);
    }
    grid(columns);
    List<String> cut = new ArrayList<>();
    if (shown < rows) {
      cut.add(shown + " of " + rows + " rows");
    }
    if (columns.size() < table.columns().size()) {
      cut.add(columns.size() + " of " + table.columns().size() + " columns");
    }
    if (!cut.isEmpty()) {
      line(INDENT + "... " + String.join(" and ", cut) + " shown; --out FOLDER writes them all.");
    }
    wrap(INDENT, INDENT, table.caption());
  }

  /** Returns the header and the first cells of a column, padded to one width. */
  private static List<String> column(ResultTable table, int column, int rows) {
    String header = table.columns().get(column);
    List<String> cells = new ArrayList<>(List.of(header));
    table
        .rows()
        .subList(0, rows)
        .forEach(row -> cells.add(TableCells.text(header, row.get(column))));
    int width = cells.stream().mapToInt(TextReport::width).max().orElse(0);
    boolean right = TableCells.isNumeric(table, column);
    cells.replaceAll(cell -> pad(cell, width, right));
    return cells;
  }

  private void grid(List<List<String>> columns) {
    IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
        .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
        .forEach(cells -> line(INDENT + String.join(INDENT, cells)));
  }

  private void list(String title, String bullet, List<String> items) {
    if (!items.isEmpty()) {
      heading(title);
      items.forEach(item -> wrap(INDENT + bullet, INDENT + INDENT, item));
    }
  }

  private void heading(String title) {
    line("");
    line(title);
  }

  private void wrap(String first, String later, String paragraph) {
    if (paragraph.isBlank()) {
      return;
    }
    String current = first;
    String gap = "";
    for (String word : paragraph.strip().split("\\s+")) {
      if (!gap.isEmpty() && width(current) + 1 + width(word) > WIDTH) {
        line(current);
        current = later + word;
      } else {
        current += gap + word;
      }
      gap = " ";
    }
    line(current);
  }

  /** Adds a line. A control character in a user's text would break the layout or steer the terminal. */
  private void line(String line) {
    text.append(CONTROL.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
  }

  private static String pad(String cell, int width, boolean right) {
    String padding = " ".repeat(width - width(cell));
    return right ? padding + cell : cell + padding;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}

package org.resight.report.internal;

import static org.resight.report.internal.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.resight.api.Citation;
import org.resight.api.Figure;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.report.ModelTables;
import org.resight.report.TableCells;
import org.resight.report.chart.Charts;
import org.resight.report.chart.View;
import org.resight.report.internal.draw.Svg;

/** The text of the HTML report. */
final class HtmlPage {
  private static final int MOST_ROWS = 500;
  private static final int MOST_ROWS_UNFOLDED = 30;

  private final Report report;
  private final Result result;
  private final Map<ResultTable, String> csvFiles = new IdentityHashMap<>();
  private final StringBuilder html = new StringBuilder();

  HtmlPage(Report report) {
    this.report = report;
    result = report.result();
    ReportFiles.tables(report, ".csv").forEach((file, table) -> csvFiles.put(table, file));
  }

  String html() throws IOException {
    Provenance provenance = report.provenance();
    String files =
        provenance.inputs().stream().map(Provenance.Input::file).collect(Collectors.joining(", "));
    html.append("""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        """);
    element("title", "Resight: " + report.estimator());
    try (InputStream style = HtmlPage.class.getResourceAsStream("report.css")) {
      html.append("<style>\n").append(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    html.append("</style>\n</head>\n<body>\n");
    element("h1", report.estimator());
    element(
        "p class=\"note\"",
        "Resight " + provenance.version() + (files.isEmpty() ? "" : " · " + files));
    warnings();
    if (!result.summary().isEmpty()) {
      element("h2", "Summary");
      Map<String, String> summary = new LinkedHashMap<>();
      result.summary().forEach((key, value) -> summary.put(key, TableCells.summary(value)));
      definitions(summary);
    }
    ModelTables.condensed(result).forEach(this::modelTable);
    figures();
    result.tables().forEach(this::furtherTable);
    provenance(provenance);
    citations();
    return html.append("</body>\n</html>\n").toString();
  }

  private void warnings() {
    if (!result.warnings().isEmpty()) {
      html.append("<section class=\"warnings\">\n");
      element("h2", "Read before using these numbers");
      html.append("<ul>\n");
      result.warnings().forEach(warning -> element("li", warning));
      html.append("</ul>\n</section>\n");
    }
  }

  private void modelTable(ResultTable table) {
    element("h2", table.title());
    grid(table, table.rows().size(), true);
    note(table.caption());
  }

  private void furtherTable(ResultTable table) {
    element("h2", table.title());
    note(table.caption());
    int rows = table.rows().size();
    if (rows <= MOST_ROWS_UNFOLDED) {
      grid(table, rows, false);
      return;
    }
    html.append("<details>\n");
    element(
        "summary",
        rows <= MOST_ROWS
            ? rows + " rows"
            : "The first " + MOST_ROWS + " of " + rows + " rows; " + csvFiles.get(table)
                + " has them all");
    grid(table, Math.min(rows, MOST_ROWS), false);
    html.append("</details>\n");
  }

  /** Writes a table. One of models names each model once and marks flagged rows. */
  private void grid(ResultTable table, int rows, boolean ofModels) {
    List<Integer> columns = IntStream.range(0, table.columns().size()).boxed().toList();
    List<String> alignment = IntStream.range(0, table.columns().size())
        .mapToObj(c -> TableCells.isNumeric(table, c) ? " class=\"number\"" : "")
        .toList();
    int flags = table.columns().indexOf("flags");
    html.append("<div class=\"scroll\"><table>\n<thead><tr>");
    columns.forEach(c -> element("th" + alignment.get(c), table.columns().get(c)));
    html.append("</tr></thead>\n<tbody>\n");
    for (int r = 0; r < rows; r++) {
      List<Object> row = table.rows().get(r);
      boolean continued =
          ofModels && r > 0 && row.get(0).equals(table.rows().get(r - 1).get(0));
      boolean flagged = flags >= 0 && !row.get(flags).equals("");
      html.append("<tr class=\"")
          .append(continued ? "continued" : "")
          .append(flagged ? " flagged" : "")
          .append("\">");
      for (int c : columns) {
        element(
            "td" + alignment.get(c),
            continued && c == 0 ? "" : TableCells.text(table.columns().get(c), row.get(c)));
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>\n</table></div>\n");
  }

  private void figures() {
    if (result.figures().isEmpty()) {
      return;
    }
    element("h2", "Figures");
    Optional<String> problem = Charts.problem();
    if (problem.isPresent()) {
      element("p class=\"warnings\"", problem.get());
      return;
    }
    int number = 0;
    for (Figure figure : result.figures()) {
      number++;
      html.append("<figure>\n").append(Svg.element(figure, View.ALL, "figure" + number + "-"));
      element(
          "figcaption",
          "Figure " + number + ". "
              + (figure.caption().isEmpty() ? figure.title() : figure.caption()));
      html.append("</figure>\n");
    }
  }

  private void provenance(Provenance provenance) {
    element("h2", "How to repeat this analysis");
    html.append("<pre>")
        .append(provenance.command().lines().map(Markup::escape).collect(Collectors.joining("\n")))
        .append("</pre>\n");
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Resight", provenance.version());
    facts.put("Plugin", provenance.plugin());
    facts.put("Seed", String.valueOf(provenance.seed()));
    provenance
        .inputs()
        .forEach(
            input -> facts.put("SHA-256 of " + input.name() + ", " + input.file(), input.sha256()));
    provenance.options().forEach((name, value) -> facts.put("--" + name, value));
    definitions(facts);
  }

  private void citations() {
    if (result.citations().isEmpty()) {
      return;
    }
    element("h2", "Cite");
    html.append("<ul>\n");
    for (Citation citation : result.citations()) {
      html.append("<li>").append(escape(citation.text())).append(' ');
      if (!citation.doi().isEmpty()) {
        String path = URLEncoder.encode(citation.doi(), StandardCharsets.UTF_8).replace("%2F", "/");
        element("a href=\"https://doi.org/" + path + "\"", "doi:" + citation.doi());
      }
      html.append("</li>\n");
    }
    html.append("</ul>\n");
  }

  private void definitions(Map<String, String> values) {
    html.append("<dl>\n");
    values.forEach((term, value) -> {
      element("dt", term);
      element("dd", value);
    });
    html.append("</dl>\n");
  }

  private void note(String text) {
    if (!text.isEmpty()) {
      element("p class=\"note\"", text);
    }
  }

  /** Writes text inside a tag, which may be followed by attributes. */
  private void element(String tag, String text) {
    html.append('<').append(tag).append('>').append(escape(text));
    html.append("</").append(tag.split(" ", 2)[0]).append(">\n");
  }
}

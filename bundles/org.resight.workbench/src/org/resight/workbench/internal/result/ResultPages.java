package org.resight.workbench.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.resight.api.Figure;
import org.resight.api.Provenance;
import org.resight.api.Report;
import org.resight.api.Result;
import org.resight.api.ResultTable;
import org.resight.report.ModelTables;
import org.resight.report.TableCells;
import org.resight.workbench.FigureCanvas;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Page;
import org.resight.workbench.internal.widgets.Widgets;

/** The tabs of a result. */
final class ResultPages {
  private static final int MOST_ROWS = 14;
  private static final Set<String> ESSENTIAL =
      Set.of("model", "k", "log-likelihood", "delta", "weight", "flags");

  /** A tab, which is filled when it is first shown. */
  record Tab(String name, Consumer<Composite> filler) {}

  private ResultPages() {}

  static List<Tab> of(Report report) {
    Result result = report.result();
    List<ResultTable> tables = new ArrayList<>(ModelTables.all(result));
    tables.addAll(result.tables());
    tables.add(ModelTables.summary(result));
    List<Tab> tabs = new ArrayList<>();
    tabs.add(new Tab("Overview", parent -> overview(new Page(parent, 14).body(), result)));
    if (!result.figures().isEmpty()) {
      tabs.add(new Tab("Figures", parent -> figures(parent, result.figures())));
    }
    tabs.add(new Tab("Tables", parent -> tables(parent, tables)));
    tabs.add(new Tab("Methods", parent -> methods(new Page(parent, 14).body(), report)));
    return tabs;
  }

  private static void overview(Composite body, Result result) {
    if (!result.warnings().isEmpty()) {
      Composite warnings = Widgets.panel(body, 2, Look.AMBER);
      for (String warning : result.warnings()) {
        GridDataFactory.swtDefaults()
            .align(SWT.BEGINNING, SWT.BEGINNING)
            .applyTo(Widgets.icon(warnings, "warning"));
        Widgets.selectable(warnings, Widgets.plain(warning));
      }
    }
    summary(body, result);
    table(body, essentials(ModelTables.ranking(result), result.criterion()));
    result.best().ifPresent(best -> {
      ResultTable all = ModelTables.estimates(Result.builder().model(best).build());
      // Only a ranking makes the first model better than the others.
      boolean ranked = !result.criterion().isEmpty() && result.models().size() > 1;
      table(
          body,
          ranked || result.models().size() == 1
              ? new ResultTable(
                  all.name(),
                  "Estimates of " + (ranked ? "the best model, " : "model ") + best.name(),
                  all.caption(),
                  all.columns().subList(1, all.columns().size()),
                  all.rows().stream().map(row -> row.subList(1, row.size())).toList())
              : ModelTables.estimates(result));
    });
    result.figures().stream().findFirst().ifPresent(figure -> {
      FigureCanvas canvas = new FigureCanvas(body);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(0, 10)
          .hint(100, 400)
          .applyTo(canvas);
      canvas.setFigure(figure);
      Widgets.text(body, figure.caption(), Look.GREY);
    });
  }

  private static void summary(Composite body, Result result) {
    Composite row = Widgets.row(body);
    result.summary().forEach((key, value) -> {
      Composite tile = new Composite(row, SWT.NONE);
      tile.setBackground(Look.TINT);
      GridLayoutFactory.fillDefaults().margins(10, 4).spacing(0, 0).applyTo(tile);
      Widgets.text(tile, key.replace('-', ' '), Look.GREY).setLayoutData(null);
      Widgets.title(tile, TableCells.text(key, value), 0).setLayoutData(null);
    });
  }

  /** Leaves the lesser statistics to the Tables tab, so that a model's flags stay in sight. */
  private static ResultTable essentials(ResultTable ranking, String criterion) {
    List<Integer> kept = IntStream.range(0, ranking.columns().size())
        .filter(column -> criterion.isEmpty()
            || ESSENTIAL.contains(ranking.columns().get(column))
            || criterion.equalsIgnoreCase(ranking.columns().get(column)))
        .boxed()
        .toList();
    return new ResultTable(
        ranking.name(),
        ranking.title(),
        ranking.caption(),
        kept.stream().map(ranking.columns()::get).toList(),
        ranking.rows().stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  private static void table(Composite body, ResultTable table) {
    if (!table.rows().isEmpty()) {
      Composite head = Widgets.grid(body, 2);
      Widgets.heading(head, table.title());
      TableView view = new TableView(body, table);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, view.height(MOST_ROWS))
          .applyTo(view.control());
      GridDataFactory.swtDefaults()
          .align(SWT.END, SWT.END)
          .applyTo(Widgets.link(head, "Copy", view::copyAll));
      Widgets.say(Widgets.text(body, "", Look.GREY), table.caption());
    }
  }

  private static void figures(Composite parent, List<Figure> figures) {
    Composite bar = Widgets.panel(parent, 4, Look.PAPER);
    Combo choice = choice(bar, figures.stream().map(Figure::title).toList());
    FigureCanvas canvas = new FigureCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Widgets.button(bar, "Zoom Out", "", canvas::resetZoom);
    Widgets.button(bar, "SVG…", "export", canvas::saveSvg);
    Widgets.button(bar, "PNG…", "export", canvas::savePng);
    Label caption = Widgets.text(Widgets.panel(parent, 1, Look.PAPER), "", Look.GREY);
    follow(choice, index -> {
      canvas.setFigure(figures.get(index));
      Widgets.say(
          caption, (figures.get(index).caption() + " Drag across the figure to zoom in.").strip());
      caption.requestLayout();
    });
  }

  private static void tables(Composite parent, List<ResultTable> tables) {
    Composite bar = Widgets.panel(parent, 2, Look.PAPER);
    Combo choice = choice(bar, tables.stream().map(ResultTable::title).toList());
    Widgets.button(
        bar,
        "Copy for a Spreadsheet",
        "",
        () -> TableView.copy(tables.get(choice.getSelectionIndex())));
    Composite holder = Widgets.panel(parent, 1, Look.PAPER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    follow(choice, index -> {
      Widgets.clear(holder);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(100, 100)
          .applyTo(new TableView(holder, tables.get(index)).control());
      Widgets.say(Widgets.text(holder, "", Look.GREY), tables.get(index).caption());
      holder.layout();
    });
  }

  private static void methods(Composite body, Report report) {
    Provenance origin = report.provenance();
    Widgets.heading(body, "Please cite");
    report.result().citations().forEach(citation -> Widgets.selectable(body, citation.toString()));
    Widgets.heading(body, "Software");
    Widgets.selectable(
        body,
        "Resight " + origin.version() + ", estimator " + report.estimator() + " of plugin "
            + origin.plugin());
    Widgets.heading(body, "Data");
    origin
        .inputs()
        .forEach(input -> Widgets.selectable(
            body,
            Widgets.words(input.name()) + ": " + input.file() + "\nSHA-256 " + input.sha256()));
    Widgets.heading(body, "Options of this run, with defaults");
    Widgets.selectable(
        body,
        origin.options().entrySet().stream()
            .map(option ->
                Widgets.words(option.getKey()) + ": " + option.getValue().replace("\n", "; "))
            .collect(Collectors.joining("\n")));
    Widgets.heading(body, "As a command line");
    Widgets.selectable(body, origin.command()).setFont(JFaceResources.getTextFont());
  }

  private static Combo choice(Composite bar, List<String> titles) {
    Combo choice = new Combo(bar, SWT.READ_ONLY);
    choice.setItems(titles.toArray(String[]::new));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(choice);
    return choice;
  }

  private static void follow(Combo choice, IntConsumer show) {
    choice.addListener(SWT.Selection, event -> show.accept(choice.getSelectionIndex()));
    choice.select(0);
    show.accept(0);
  }
}

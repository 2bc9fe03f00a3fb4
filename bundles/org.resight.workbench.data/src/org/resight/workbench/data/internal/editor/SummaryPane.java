package org.resight.workbench.data.internal.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.resight.api.Figure;
import org.resight.workbench.FigureCanvas;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.summary.Summary;
import org.resight.workbench.internal.Errors;
import org.resight.workbench.internal.Latest;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Tools;
import org.resight.workbench.internal.widgets.Widgets;

/** The facts and figures of the rows that pass the filter. They are worked out only when in sight. */
final class SummaryPane {
  private final Composite body;
  private final Composite facts;
  private final Composite figures;
  private final Latest work;
  private List<Object> shown = List.of();

  SummaryPane(Composite parent) {
    body = Tools.page(parent);
    facts = Widgets.panel(body, 1, Look.TINT);
    figures = Widgets.panel(body, 2, Look.PAPER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(figures);
    work = new Latest(body, this::say);
    say("Reading the data…");
  }

  Control control() {
    return body;
  }

  void show(Findings findings, List<String> conditions) {
    List<Object> wanted = List.of(findings, conditions);
    if (findings != Findings.NONE && !wanted.equals(shown)) {
      shown = wanted;
      work.start(
          0,
          unused -> Summary.of(findings.records(conditions)),
          summary -> fill(summary, conditions));
    }
  }

  private void say(String text) {
    Widgets.clear(facts);
    Widgets.clear(figures);
    Widgets.text(facts, Errors.shortened(text), Look.INK);
    body.layout(true, true);
  }

  private void fill(Summary summary, List<String> conditions) {
    Widgets.clear(facts);
    Widgets.clear(figures);
    Composite row = Widgets.row(facts);
    ((RowLayout) row.getLayout()).spacing = 30;
    summary.facts().forEach((name, value) -> {
      Composite fact = new Composite(row, SWT.NONE);
      fact.setBackground(Look.TINT);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(fact);
      GridDataFactory.swtDefaults().applyTo(Widgets.title(fact, value, 4));
      GridDataFactory.swtDefaults().applyTo(Widgets.text(fact, name, Look.GREY));
    });
    if (!conditions.isEmpty()) {
      Widgets.text(facts, "Only the rows with " + String.join(" and ", conditions) + ".", Look.INK);
    }
    GridLayoutFactory.fillDefaults()
        .numColumns(summary.figures().size() > 1 ? 2 : 1)
        .equalWidth(true)
        .margins(8, 8)
        .applyTo(figures);
    for (Figure figure : summary.figures()) {
      FigureCanvas canvas = new FigureCanvas(figures);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
      canvas.setToolTipText(figure.caption());
      canvas.setFigure(figure);
    }
    body.layout(true, true);
  }
}

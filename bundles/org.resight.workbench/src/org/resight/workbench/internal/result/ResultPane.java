package org.resight.workbench.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.resight.core.study.StoredResult;
import org.resight.workbench.StudyActions;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.ItemActions;
import org.resight.workbench.internal.session.Session;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Notices;
import org.resight.workbench.internal.widgets.RunBar;
import org.resight.workbench.internal.widgets.Widgets;

/** The latest result of one analysis, with whether it is stale. */
final class ResultPane {
  private final Session session = Session.get();
  private final String id;
  private final Label title;
  private final Notices notices;
  private final CTabFolder tabs;
  private Optional<StoredResult> shown = Optional.empty();

  ResultPane(Composite parent, String id, boolean alone) {
    this.id = id;
    Composite column = new Composite(parent, SWT.NONE);
    column.setBackground(Look.PAPER);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    Composite header = Widgets.panel(column, 1, Look.TINT);
    title = Widgets.title(header, "", 4);
    Composite buttons = Widgets.row(header);
    Widgets.button(buttons, "Export Report…", "export", () -> ReportExport.ask(id));
    Widgets.button(buttons, "Change Options", "analysis", () -> Editors.openAnalysis(id));
    if (alone) {
      Widgets.button(buttons, "Compare…", "compare", () -> ItemActions.compare(id));
    }
    new RunBar(column, id);
    notices = new Notices(column);
    tabs = new CTabFolder(column, SWT.TOP | SWT.FLAT);
    tabs.setBackground(Look.TINT);
    tabs.setForeground(Look.GREY);
    tabs.setSelectionBackground(Look.PAPER);
    tabs.setSelectionForeground(Look.INK);
    tabs.setTabHeight(28);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    tabs.addListener(SWT.Selection, event -> fillSelectedTab());
    session.listen(column, this::refresh);
  }

  void refresh() {
    session.study().analysis(id).ifPresent(analysis -> {
      if (Widgets.say(title, analysis.name())) {
        title.requestLayout();
      }
      List<Notices.Notice> all = new ArrayList<>(Notices.aboutData(analysis));
      if (analysis.result().isEmpty()) {
        all.add(new Notices.Notice(
            "This analysis has no result yet.", "Run", () -> StudyActions.run(id)));
      } else if (analysis.result().get().report().isEmpty()) {
        all.add(new Notices.Notice(
            "This version of Resight cannot read the stored result. It is kept when you save.",
            "Run Again",
            () -> StudyActions.run(id)));
      } else if (session.isStale(id)) {
        all.add(new Notices.Notice(
            "This result is stale: the data or options have changed since it was run.",
            session.isRunning(id) ? "" : "Run Again",
            () -> StudyActions.run(id)));
      }
      notices.show(all);
      if (!analysis.result().equals(shown)) {
        shown = analysis.result();
        createTabs();
      }
    });
  }

  private void createTabs() {
    int selected = Math.max(0, tabs.getSelectionIndex());
    for (CTabItem tab : tabs.getItems()) {
      Optional.ofNullable(tab.getControl()).ifPresent(Control::dispose);
      tab.dispose();
    }
    shown.flatMap(StoredResult::report).ifPresent(report -> {
      for (ResultPages.Tab page : ResultPages.of(report)) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + page.name() + "  ");
        tab.setData(page);
      }
      tabs.setSelection(Math.min(selected, tabs.getItemCount() - 1));
      fillSelectedTab();
    });
  }

  private void fillSelectedTab() {
    CTabItem tab = tabs.getSelection();
    if (tab != null && tab.getControl() == null) {
      Composite page = new Composite(tabs, SWT.NONE);
      page.setBackground(Look.PAPER);
      GridLayoutFactory.fillDefaults().applyTo(page);
      ((ResultPages.Tab) tab.getData()).filler().accept(page);
      tab.setControl(page);
    }
  }
}

package org.resight.workbench.data.internal.grid;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.Wording;
import org.resight.workbench.internal.widgets.Look;
import org.resight.workbench.internal.widgets.Widgets;

/** Lists the problems of rows. Selecting a problem shows its cell. */
public final class ProblemList {
  private static final int MOST_SHOWN = 4;
  private static final int MOST_LISTED = 1000;

  private final Table table;
  private List<Findings.Fault> faults = List.of();

  public ProblemList(Composite parent, Consumer<Findings.Fault> chosen) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(table);
    new TableColumn(table, SWT.LEFT);
    new TableColumn(table, SWT.LEFT);
    table.addListener(SWT.Selection, event -> {
      if (table.getSelectionIndex() >= 0 && table.getSelectionIndex() < faults.size()) {
        chosen.accept(faults.get(table.getSelectionIndex()));
      }
    });
    // The remedy ends the message, where a narrow list cuts it off.
    table.addListener(SWT.MouseMove, event -> {
      TableItem item = table.getItem(new Point(event.x, event.y));
      table.setToolTipText(item == null ? null : Widgets.literal(item.getText(1)));
    });
    Widgets.show(table, false);
  }

  public void show(Findings findings) {
    List<Findings.Fault> listed = findings.faults().stream().limit(MOST_LISTED).toList();
    if (listed.equals(faults)) {
      return;
    }
    faults = listed;
    table.removeAll();
    for (Findings.Fault fault : faults) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Look.icon("warning"));
      item.setText(new String[] {fault.place(), Wording.plain(fault.message())});
    }
    if (findings.faults().size() > MOST_LISTED) {
      new TableItem(table, SWT.NONE)
          .setText(
              1,
              "… and " + (findings.faults().size() - MOST_LISTED)
                  + " more, which are marked on their cells.");
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    ((GridData) table.getLayoutData()).heightHint =
        (table.getItemHeight() + 2) * Math.min(MOST_SHOWN, faults.size());
    Widgets.show(table, !faults.isEmpty());
  }
}

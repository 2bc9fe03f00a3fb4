package org.resight.workbench.data.internal.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.resight.workbench.DataSetInput;
import org.resight.workbench.StudyEditor;
import org.resight.workbench.data.internal.grid.Grid;
import org.resight.workbench.internal.widgets.Look;

/** Edits a data set of any kind, on two pages: its rows, and their summary. */
public final class DataEditor extends StudyEditor {
  private record Pages(CTabFolder folder, OpenData data, RowsPane rows, SummaryPane summary) {}

  private Optional<Pages> pages = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    parent.addListener(
        SWT.Dispose,
        event -> pages.ifPresent(shown -> {
          shown.rows().grid().table().commitAndCloseActiveCellEditor();
          shown.data().close();
        }));
    watch(parent);
    CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    Look.keepColours(folder);
    OpenData data = new OpenData(folder, (DataSetInput) getEditorInput(), this::refresh);
    Pages created =
        new Pages(folder, data, new RowsPane(folder, data, getSite()), new SummaryPane(folder));
    pages = Optional.of(created);
    addPage(folder, "Rows", "data", created.rows().control());
    addPage(folder, "Summary", "result", created.summary().control());
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> refresh());
    studyChanged();
  }

  private static void addPage(CTabFolder folder, String name, String icon, Control control) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(name + " ");
    item.setImage(Look.icon(icon));
    item.setControl(control);
  }

  public OpenData data() {
    return pages.orElseThrow().data();
  }

  public Grid grid() {
    return pages.orElseThrow().rows().grid();
  }

  private void refresh() {
    pages.filter(shown -> !shown.folder().isDisposed()).ifPresent(shown -> {
      shown.rows().refresh();
      if (shown.folder().getSelectionIndex() > 0) {
        shown.summary().show(shown.data().findings(), shown.data().view().conditions());
      }
    });
  }

  @Override
  protected void studyChanged() {
    pages.ifPresent(shown -> shown.data().follow());
  }

  @Override
  protected void commit() {
    pages.ifPresent(shown -> {
      if (!shown.folder().isDisposed()) {
        shown.rows().grid().table().commitAndCloseActiveCellEditor();
      }
      shown.data().storeNow();
    });
  }

  @Override
  public void setFocus() {
    pages.ifPresent(shown -> shown.rows().grid().table().setFocus());
  }
}

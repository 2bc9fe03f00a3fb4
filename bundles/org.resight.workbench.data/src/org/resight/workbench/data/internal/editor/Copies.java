package org.resight.workbench.data.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.resight.api.Settings;
import org.resight.core.study.DataSet;
import org.resight.data.Histories;
import org.resight.io.MarkFile;
import org.resight.io.Xlsx;
import org.resight.workbench.data.internal.sheet.Findings;
import org.resight.workbench.data.internal.sheet.Sheet;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.UiThread;
import org.resight.workbench.internal.widgets.Widgets;

/** Saves the edited data as a file of the user's own. The dialog asks before it replaces one. */
final class Copies {
  private Copies() {}

  private interface Format {
    void write(Path file) throws IOException;
  }

  /** Drops down a menu of the formats that suit the data. */
  static void offer(OpenData data, Control parent) {
    Sheet sheet = data.sheet();
    Findings findings = data.findings();
    MenuManager menu = new MenuManager();
    menu.add(item(data, "As a CSV File…", ".csv", file -> sheet.writeCsv(file, () -> {})));
    menu.add(
        item(data, "As an Excel Workbook…", ".xlsx", file -> Xlsx.write(sheet.toTable(), file)));
    if (findings.sheet() == sheet
        && findings.reading().records().filter(Histories.LAYOUT::fits).isPresent()) {
      Settings settings =
          Plugins.reading(data.input().dataSet().map(DataSet::reading).orElse(Map.of()));
      menu.add(item(
          data,
          "As a MARK Input File…",
          ".inp",
          file -> MarkFile.write(Histories.of(findings.reading().accept(settings)), file)));
    }
    Menu popup = menu.createContextMenu(parent);
    popup.addListener(SWT.Hide, event -> UiThread.later(menu::dispose));
    popup.setVisible(true);
  }

  private static IAction item(OpenData data, String label, String ending, Format format) {
    return Widgets.action(
        label,
        () -> UiThread.later(() -> FileActions.chooseFile(
                "Save a copy of the data", data.input().getName() + "-copy", ending)
            .ifPresent(file ->
                FileActions.write("The data could not be saved", file, () -> format.write(file)))));
  }
}

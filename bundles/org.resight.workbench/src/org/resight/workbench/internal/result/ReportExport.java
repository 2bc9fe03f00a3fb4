package org.resight.workbench.internal.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.resight.api.Report;
import org.resight.core.study.StoredResult;
import org.resight.core.study.StudyAnalysis;
import org.resight.workbench.internal.Editors;
import org.resight.workbench.internal.FileActions;
import org.resight.workbench.internal.Plugins;
import org.resight.workbench.internal.session.Session;

/** Exports a result through every installed writer. */
public final class ReportExport {
  private ReportExport() {}

  /** Asks where, and writes the report into a new folder there. */
  public static void ask(String id) {
    Session session = Session.get();
    Optional<Report> report =
        session.study().analysis(id).flatMap(StudyAnalysis::result).flatMap(StoredResult::report);
    if (report.isEmpty()
        || session.isStale(id)
            && MessageDialog.open(
                    MessageDialog.WARNING,
                    Editors.shell(),
                    "The result is stale",
                    "The data or options have changed since this result was made. The report will describe the earlier run.",
                    SWT.NONE,
                    "Cancel",
                    "Export It")
                != 1) {
      return;
    }
    DirectoryDialog dialog = new DirectoryDialog(Editors.shell());
    dialog.setText("Choose where to put the report’s folder");
    dialog.setFilterPath(FileActions.folder().toString());
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Path folder = unused(Path.of(chosen), id + "-report");
    if (FileActions.write(
            "The report could not be exported",
            folder,
            () -> Plugins.RUNNER.export(report.get(), folder))
        && MessageDialog.open(
                MessageDialog.INFORMATION,
                Editors.shell(),
                "Report exported",
                "The report, its tables and its figures are in\n" + folder,
                SWT.NONE,
                "OK",
                "Open the Folder")
            == 1) {
      Program.launch(folder.toString());
    }
  }

  private static Path unused(Path parent, String name) {
    Path folder = parent.resolve(name);
    for (int n = 2; Files.exists(folder); n++) {
      folder = parent.resolve(name + "-" + n);
    }
    return folder;
  }
}

package org.resight.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.io.AtomicFile;

/** Writes report.html, which needs no other file and runs no script. */
public final class HtmlWriter implements ReportWriter {
  @Override
  public void write(Report report, Path folder) throws IOException {
    AtomicFile.write(
        folder.resolve(ReportFiles.single(report, ".html")), new HtmlPage(report).html());
  }
}

package org.resight.report.internal;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.io.AtomicFile;
import org.resight.report.JsonReport;

/** Writes report.json. */
public final class JsonWriter implements ReportWriter {
  @Override
  public void write(Report report, Path folder) throws IOException {
    AtomicFile.write(
        folder.resolve(ReportFiles.single(report, ".json")),
        out -> JsonReport.write(report, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }
}

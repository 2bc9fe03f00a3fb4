package org.resight.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.resight.api.Figure;
import org.resight.api.Report;
import org.resight.api.ReportWriter;
import org.resight.io.AtomicFile;
import org.resight.report.chart.Charts;

/** Writes each figure as an SVG file. */
public final class SvgWriter implements ReportWriter {
  @Override
  public void write(Report report, Path folder) throws IOException {
    for (Map.Entry<String, Figure> file : ReportFiles.figures(report).entrySet()) {
      Optional<String> problem = Charts.problem();
      if (problem.isPresent()) {
        throw new IOException(problem.get());
      }
      AtomicFile.write(folder.resolve(file.getKey()), Charts.svg(file.getValue()));
    }
  }
}

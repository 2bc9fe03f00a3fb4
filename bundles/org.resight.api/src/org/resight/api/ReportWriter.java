package org.resight.api;

import java.io.IOException;
import java.nio.file.Path;

/** Writes a report in one format; contributed through the {@code org.resight.api.writers} extension point. */
public interface ReportWriter {
  /** Writes one or more files into a folder that exists. */
  void write(Report report, Path folder) throws IOException;
}

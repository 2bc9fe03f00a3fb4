package org.resight.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.resight.api.Report;
import org.resight.report.internal.json.Node;
import org.resight.report.internal.json.ReportDecoder;
import org.resight.report.internal.json.ReportEncoder;
import org.resight.report.internal.json.Trees;

/** A report as JSON. What is written reads back as an equal report. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes an indented document with a final line end, and leaves the writer open. */
  public static void write(Report report, Writer out) throws IOException {
    Trees.write(ReportEncoder.encode(report), out);
  }

  /** Writes the report as the generator's next value. */
  public static void write(Report report, JsonGenerator generator) throws IOException {
    Trees.write(ReportEncoder.encode(report), generator);
  }

  /**
   * Reads a document, and leaves the reader open.
   *
   * @throws IOException also if it is not a report, or is of a newer format
   */
  public static Report read(Reader in) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(in)) {
      parser.disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
      return read(parser);
    }
  }

  /**
   * Reads the report that starts at the parser's current token, or else at its next, and stops on the closing brace.
   *
   * @throws IOException also if it is not a report, or is of a newer format
   */
  public static Report read(JsonParser parser) throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      parser.nextToken();
    }
    try {
      return ReportDecoder.decode(Node.read(parser));
    } catch (IllegalArgumentException e) {
      throw new JsonParseException(parser, "This result cannot be read: " + e.getMessage(), e);
    }
  }
}

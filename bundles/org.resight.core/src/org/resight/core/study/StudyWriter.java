package org.resight.core.study;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;

/** Turns a study into text. */
final class StudyWriter {
  private final JsonGenerator out;
  private final Path folder;

  private StudyWriter(JsonGenerator out, Path folder) {
    this.out = out;
    this.folder = folder;
  }

  /** Files under the folder get relative paths. */
  static String write(Study study, Path folder) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Members.JSON.createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new StudyWriter(out, folder).study(study);
    }
    return text + "\n";
  }

  private void study(Study study) throws IOException {
    out.writeStartObject();
    out.writeNumberField(StudyFile.FORMAT_KEY, StudyFile.FORMAT);
    text("title", study.title());
    text("notes", study.notes());
    out.writeArrayFieldStart("dataSets");
    for (DataSet dataSet : study.dataSets()) {
      dataSet(dataSet);
    }
    out.writeEndArray();
    out.writeArrayFieldStart("analyses");
    for (StudyAnalysis analysis : study.analyses()) {
      analysis(analysis);
    }
    out.writeEndArray();
    end(study.extras());
  }

  private void dataSet(DataSet dataSet) throws IOException {
    out.writeStartObject();
    text("id", dataSet.id());
    text("name", dataSet.name());
    text("file", path(dataSet.file()));
    text("origin", dataSet.origin().map(this::path).orElse(""));
    text("kind", dataSet.kind());
    text("layout", dataSet.layout());
    texts("reading", dataSet.reading());
    texts("units", dataSet.units());
    if (!dataSet.filter().isEmpty()) {
      out.writeArrayFieldStart("filter");
      for (String condition : dataSet.filter()) {
        out.writeString(condition);
      }
      out.writeEndArray();
    }
    end(dataSet.extras());
  }

  private void analysis(StudyAnalysis analysis) throws IOException {
    out.writeStartObject();
    text("id", analysis.id());
    text("name", analysis.name());
    text("estimator", analysis.estimator());
    texts("inputs", analysis.inputs());
    texts("options", analysis.options());
    if (!analysis.diagram().isEmpty()) {
      out.writeObjectFieldStart("diagram");
      for (Map.Entry<String, Position> area : analysis.diagram().entrySet()) {
        out.writeFieldName(area.getKey());
        out.writeArray(new int[] {area.getValue().x(), area.getValue().y()}, 0, 2);
      }
      out.writeEndObject();
    }
    if (analysis.result().isPresent()) {
      StoredResult result = analysis.result().get();
      out.writeObjectFieldStart("result");
      text("basis", result.basis());
      json("report", result.json());
      end(result.extras());
    }
    end(analysis.extras());
  }

  private String path(Path file) {
    if (!file.startsWith(folder)) {
      return file.toString();
    }
    return "./"
        .concat(
            folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/"));
  }

  private void text(String key, String text) throws IOException {
    if (!text.isEmpty()) {
      out.writeStringField(key, text);
    }
  }

  private void texts(String key, Map<String, String> texts) throws IOException {
    if (!texts.isEmpty()) {
      out.writeObjectFieldStart(key);
      for (Map.Entry<String, String> entry : texts.entrySet()) {
        out.writeStringField(entry.getKey(), entry.getValue());
      }
      out.writeEndObject();
    }
  }

  private void json(String key, String json) throws IOException {
    out.writeFieldName(key);
    try (JsonParser parser = Members.JSON.createParser(json)) {
      parser.nextToken();
      Members.copy(parser, out);
    }
  }

  private void end(Extras extras) throws IOException {
    for (Map.Entry<String, String> member : extras.members().entrySet()) {
      json(member.getKey(), member.getValue());
    }
    out.writeEndObject();
  }
}

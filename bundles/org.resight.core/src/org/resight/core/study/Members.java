package org.resight.core.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The members of one JSON object, each as JSON text. Those that are never taken are the extras, so
 * nothing that a study holds is lost by not being understood.
 */
final class Members {
  static final int DEEPEST = 64;
  static final int MOST = 10_000;

  static final JsonFactory JSON = JsonFactory.builder()
      .streamReadConstraints(StreamReadConstraints.builder()
          .maxNestingDepth(DEEPEST)
          .maxStringLength(StudyFile.LARGEST)
          .build())
      .build();

  private final Map<String, String> members = new LinkedHashMap<>();
  private final String what;

  private Members(String what) {
    this.what = what;
  }

  /** {@code what} names the object in messages. */
  static Members of(String json, String what) throws IOException {
    Members object = new Members(what);
    try (JsonParser parser = JSON.createParser(json)) {
      object.require(parser.nextToken() == JsonToken.START_OBJECT, "must be a JSON object");
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        object.require(!object.members.containsKey(key), "has '" + key + "' twice");
        object.members.put(key, value(parser));
        object.require(object.members.size() <= MOST, "has more than " + MOST + " members");
      }
      object.require(parser.nextToken() == null, "is followed by other text");
    }
    return object;
  }

  /** Copies the parser's current value, with every number spelled as it was. */
  static void copy(JsonParser parser, JsonGenerator out) throws IOException {
    int depth = 0;
    do {
      JsonToken token = parser.currentToken();
      if (token.isNumeric()) {
        out.writeNumber(parser.getText());
      } else {
        out.copyCurrentEvent(parser);
      }
      if (token.isStructStart()) {
        depth++;
      } else if (token.isStructEnd()) {
        depth--;
      }
    } while (depth > 0 && parser.nextToken() != null);
  }

  static String compact(String json) throws IOException {
    try (JsonParser parser = JSON.createParser(json)) {
      parser.nextToken();
      return value(parser);
    }
  }

  private static String value(JsonParser parser) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      copy(parser, out);
    }
    return text.toString();
  }

  List<String> keys() {
    return List.copyOf(members.keySet());
  }

  /** Takes a member as JSON text; null counts as absent. */
  Optional<String> json(String key) {
    return Optional.ofNullable(members.remove(key)).filter(json -> !json.equals("null"));
  }

  String required(String key) throws IOException {
    String text = text(key);
    require(!text.isBlank(), "needs '" + key + "'");
    return text;
  }

  /** Takes a string, number or boolean as text, and a list of them as lines. */
  String text(String key) throws IOException {
    return String.join("\n", lines(key));
  }

  List<String> lines(String key) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String element : elements(key)) {
      try (JsonParser parser = JSON.createParser(element)) {
        require(parser.nextToken().isScalarValue(), "needs text for '" + key + "'");
        lines.add(parser.getText());
      }
    }
    return lines;
  }

  Members object(String key) throws IOException {
    return of(json(key).orElse("{}"), "'" + key + "' of " + what);
  }

  Map<String, String> texts(String key) throws IOException {
    Members object = object(key);
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : object.keys()) {
      texts.put(name, object.text(name));
    }
    return texts;
  }

  /** Takes the JSON text of a list's elements; a single value counts as a list of one. */
  List<String> elements(String key) throws IOException {
    String json = json(key).orElse("[]");
    List<String> elements = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        return List.of(json);
      }
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(parser));
        require(elements.size() <= MOST, "has more than " + MOST + " '" + key + "'");
      }
    }
    return elements;
  }

  Extras rest() {
    return new Extras(members);
  }

  void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException(what + " " + fault);
    }
  }
}

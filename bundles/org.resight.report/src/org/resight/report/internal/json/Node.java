package org.resight.report.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A value that was read. Asking it for what it is not throws {@link IllegalArgumentException}. */
public final class Node {
  private final JsonToken token;
  private final Map<String, Node> fields;
  private final List<Node> items;
  private String text;

  private Node(JsonToken token, String text, Map<String, Node> fields, List<Node> items) {
    this.token = token;
    this.text = text;
    this.fields = fields;
    this.items = items;
  }

  /** Reads the value that starts at the current token. */
  public static Node read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw new IllegalArgumentException("it is empty");
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new Node(token, "an object", fields, List.of());
    }
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Node(token, "a list", Map.of(), items);
    }
    return new Node(token, parser.getText(), Map.of(), List.of());
  }

  Map<String, Node> fields() {
    require(token == JsonToken.START_OBJECT, "an object");
    return fields;
  }

  Node get(String key) {
    if (!fields().containsKey(key)) {
      throw new IllegalArgumentException("\"" + key + "\" is missing");
    }
    return fields.get(key);
  }

  Node get(int index) {
    require(index >= 0 && index < items.size(), "a list of at least " + (index + 1));
    return items.get(index);
  }

  <T> List<T> list(Function<Node, T> decoder) {
    require(token == JsonToken.START_ARRAY, "a list");
    return items.stream().map(decoder).toList();
  }

  /** Tells whether this is null, and does not stand for a number. */
  boolean isNull() {
    return token == JsonToken.VALUE_NULL && text.equals("null");
  }

  String text() {
    require(token.isScalarValue() && token != JsonToken.VALUE_NULL, "text");
    return text;
  }

  String text(String key) {
    return get(key).text();
  }

  double number() {
    require(token.isNumeric() || token == JsonToken.VALUE_NULL, "a number");
    return isNull() ? Double.NaN : Double.parseDouble(text);
  }

  double number(String key) {
    return get(key).number();
  }

  double number(int index) {
    return get(index).number();
  }

  /** Returns a String, Long or Double. */
  Object cell() {
    if (token == JsonToken.VALUE_STRING) {
      return text;
    }
    if (token == JsonToken.VALUE_NUMBER_INT) {
      return Long.valueOf(text);
    }
    return number();
  }

  /** Gives the null at this path the number that it stands for. */
  void restore(JsonPointer path, String number) {
    if (path.matches()) {
      require(token == JsonToken.VALUE_NULL, "null");
      text = number;
    } else if (token == JsonToken.START_ARRAY) {
      get(path.getMatchingIndex()).restore(path.tail(), number);
    } else {
      get(path.getMatchingProperty()).restore(path.tail(), number);
    }
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      throw new IllegalArgumentException("expected " + expected + " but found " + text);
    }
  }
}

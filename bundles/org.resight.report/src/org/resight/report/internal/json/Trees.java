package org.resight.report.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes nested maps, lists, text, numbers and booleans. A number that is not finite becomes null. */
public final class Trees {
  /** Stands for null in a tree. */
  public static final Double NULL = Double.NaN;

  /** A number that is written as it was typed. */
  record Numeral(String text) {}

  private Trees() {}

  /** Returns an ordered map of alternating keys and values. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Writes an indented document, and leaves the writer open. */
  public static void write(Object tree, Writer out) throws IOException {
    try (JsonGenerator generator = new JsonFactory().createGenerator(out)) {
      generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      Separators separators = Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withArrayEmptySeparator("")
          .withObjectEmptySeparator("");
      RowIndenter indenter = new RowIndenter();
      generator.setPrettyPrinter(new DefaultPrettyPrinter(separators)
          .withObjectIndenter(indenter)
          .withArrayIndenter(indenter));
      write(tree, generator);
      generator.writeRaw('\n');
    }
  }

  /** Writes the generator's next value. */
  public static void write(Object tree, JsonGenerator generator) throws IOException {
    if (tree instanceof Map<?, ?> map) {
      generator.writeStartObject(map);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        generator.writeFieldName(String.valueOf(entry.getKey()));
        write(Objects.requireNonNull(entry.getValue()), generator);
      }
      generator.writeEndObject();
    } else if (tree instanceof List<?> list) {
      generator.writeStartArray(list);
      for (Object item : list) {
        write(Objects.requireNonNull(item), generator);
      }
      generator.writeEndArray();
    } else if (tree instanceof Numeral numeral) {
      generator.writeNumber(numeral.text());
    } else if (tree instanceof Long || tree instanceof Integer) {
      generator.writeNumber(((Number) tree).longValue());
    } else if (tree instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        generator.writeNumber(number.doubleValue());
      } else {
        generator.writeNull();
      }
    } else if (tree instanceof Boolean truth) {
      generator.writeBoolean(truth);
    } else {
      generator.writeString(tree.toString());
    }
  }

  /** Keeps a list of plain values, such as a row of a table, on one line. */
  @NonNullByDefault({})
  private static final class RowIndenter extends DefaultIndenter {
    RowIndenter() {
      super("  ", "\n");
    }

    @Override
    public void writeIndentation(JsonGenerator generator, int level) throws IOException {
      boolean flat = generator.currentValue() instanceof List<?> list
          && (list.isEmpty() || !(list.get(0) instanceof List || list.get(0) instanceof Map));
      if (!flat) {
        super.writeIndentation(generator, level);
      }
    }
  }
}

package org.resight.io.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.resight.api.Settings;
import org.resight.api.TableReader;
import org.resight.data.InputException;
import org.resight.data.Table;

/** Chooses a file's reader: a plugin's by the name's ending, else a built-in one by the contents. */
public final class Formats {
  /** The name of the note that says what kind of file was read. */
  public static final String FORMAT = "format";

  /** The name of the note on the separator, which only delimited text has. */
  public static final String SEPARATOR = "separator";

  /** The name of the note on the sheet, which only a workbook has. */
  public static final String SHEET = "sheet";

  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_DOCUMENT = "\320\317\21\340";

  private final Map<String, Supplier<TableReader>> contributed;

  /** Takes the plugins' readers by ending, without the dot. */
  public Formats(Map<String, Supplier<TableReader>> contributed) {
    this.contributed = Map.copyOf(contributed);
  }

  /** Returns a file's name without its folder. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return String.valueOf(name == null ? file : name);
  }

  /** Fills and builds the table, or throws {@link InputException}. */
  public Table read(Path file, Settings settings, Table.Builder table) {
    return attempt(file, () -> {
      reader(file).read(file, settings, table);
      return table.build();
    });
  }

  /** Returns the sheets of a workbook, or nothing for another kind of file. */
  public List<String> sheets(Path file) {
    return attempt(file, () -> reader(file).sheets(file));
  }

  /** Work on a file. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does it. */
    T run() throws IOException;
  }

  /** Does work on a file, and words its failure for the user. */
  public static <T> T attempt(Path file, Work<T> work) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.exists(file)
              ? file + " is a folder or a stream. Name a saved file."
              : "There is no file " + file + ". Check its name and folder.");
    }
    try {
      Limits.require(file, Files.size(file), Limits.FILE, "for a file");
      return work.run();
    } catch (IOException e) {
      throw refusal(file, e);
    } catch (UncheckedIOException e) {
      throw refusal(file, e.getCause());
    } catch (OutOfMemoryError e) {
      // The limits come first; this is for a file that misstates its sizes to a library.
      throw new InputException(name(file)
          + " does not fit in memory. Keep only the rows and columns that the analysis needs.");
    }
  }

  private static InputException refusal(Path file, IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return new InputException("You do not have permission to read " + file + ".");
    }
    boolean damaged = cause instanceof EOFException || cause instanceof ZipException;
    return new InputException(
        damaged
            ? name(file) + " is damaged or cut short. Copy or save it again."
            : "Cannot read " + file + ": " + cause.getMessage());
  }

  private TableReader reader(Path file) throws IOException {
    String name = name(file).toLowerCase(Locale.ROOT);
    for (String ending :
        contributed.keySet().stream().sorted((a, b) -> b.length() - a.length()).toList()) {
      if (name.endsWith("." + ending.toLowerCase(Locale.ROOT))) {
        return contributed.get(ending).get();
      }
    }
    try (InputStream in = Files.newInputStream(file)) {
      return switch (new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1)) {
        case ZIP -> XlsxReader.create();
        case COMPOUND_DOCUMENT -> XlsReader.create();
        default -> Formats::readText;
      };
    }
  }

  private static void readText(Path file, Settings settings, Table.Builder table)
      throws IOException {
    TextFile text = TextFile.of(file, settings, table);
    if (MarkReader.recognises(text)) {
      MarkReader.read(text, settings, table);
    } else {
      DelimitedReader.read(text, settings, table);
    }
  }
}

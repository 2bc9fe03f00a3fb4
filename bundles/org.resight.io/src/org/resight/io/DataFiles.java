package org.resight.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.resight.api.Declaration;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.api.TableReader;
import org.resight.data.InputException;
import org.resight.data.Layout;
import org.resight.data.Records;
import org.resight.data.Table;
import org.resight.io.internal.formats.Formats;

/**
 * Reads data files into the layouts that estimators declare. The settings are those of {@link
 * ReadingOptions}. Every method throws {@link InputException} for a file that cannot be opened, or
 * that is beyond the limits.
 */
public final class DataFiles {
  private final Formats formats;

  /** Reads the built-in formats and those contributed, by file name ending without the dot. */
  public DataFiles(Map<String, Supplier<TableReader>> contributedByExtension) {
    formats = new Formats(contributedByExtension);
  }

  /** Returns a reader of the built-in formats. */
  public static DataFiles builtIn() {
    return new DataFiles(Map.of());
  }

  /**
   * Reads the files of an analysis. A {@code --column} or {@code --subset} applies to each file that
   * has its column, and is refused if none has.
   *
   * @param checkCancelled is called often, and stops the reading with a {@code CancellationException}
   * @throws InputException with the problems of all the files
   */
  public Inputs load(
      Declaration declaration,
      Map<String, Path> filesByOptionName,
      Settings settings,
      Runnable checkCancelled) {
    return new Loader(formats, filesByOptionName, settings, checkCancelled)
        .load(declaration.inputs());
  }

  /** Reads one file in one layout, refusing it as {@link Reading#accept} does. */
  public Records read(Path file, Layout layout, Settings settings) {
    return inspect(file, List.of(layout), settings).accept(settings);
  }

  /** Reads a file, or the sheet of it that fits a layout, without refusing it for bad rows. */
  public Reading inspect(Path file, List<Layout> layouts, Settings settings) {
    return Reading.of(table(file, layouts, settings, () -> {}), layouts, settings);
  }

  /** Reads the cells of a file; of a workbook, the sheet that the settings name, or else the first. */
  public Table table(Path file, Settings settings) {
    return table(file, settings, () -> {});
  }

  /** Reads the cells of a file, and stops if the check throws a {@code CancellationException}. */
  public Table table(Path file, Settings settings, Runnable checkCancelled) {
    return formats.read(
        file, settings, Table.builder(Formats.name(file)).watchedBy(checkCancelled));
  }

  /** As above, but of a workbook it reads the sheet that an analysis would: the one that fits. */
  public Table table(Path file, List<Layout> layouts, Settings settings, Runnable checkCancelled) {
    return table(
        file,
        new SheetChoice(formats, file, layouts, "").applyTo(settings, List.of()),
        checkCancelled);
  }

  /** Reads only the first rows of a file. */
  public Table preview(Path file, Settings settings, int rows) {
    return formats.read(file, settings, Table.builder(Formats.name(file)).first(rows));
  }

  /** Returns the visible sheets of a workbook, or nothing for another kind of file. */
  public List<String> sheets(Path file) {
    return formats.sheets(file);
  }

  /** Returns the SHA-256 hash of a file's bytes. */
  public static String sha256(Path file) {
    return Formats.attempt(file, () -> {
      try (InputStream bytes = Files.newInputStream(file);
          DigestInputStream in =
              new DigestInputStream(bytes, MessageDigest.getInstance("SHA-256"))) {
        in.transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(in.getMessageDigest().digest());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every Java has SHA-256", e);
      }
    });
  }
}

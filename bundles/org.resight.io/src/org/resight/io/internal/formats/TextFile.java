package org.resight.io.internal.formats;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Table;

/**
 * A file of text, perhaps compressed, whose encoding is known.
 *
 * @param start its first few pages
 */
record TextFile(Path path, Charset charset, String start) {
  private static final int PAGE = 1 << 16;
  private static final Pattern MARKUP = Pattern.compile(
      "\\s*(<\\?xml|<!doctype|<html|<table|%PDF|\\{\\\\rtf)", Pattern.CASE_INSENSITIVE);

  static TextFile of(Path path, Settings settings, Table.Builder table) throws IOException {
    Charset charset = Encodings.of(path, settings, table);
    char[] page = new char[4 * PAGE];
    String start;
    try (Reader in = open(path, charset)) {
      start = new String(page, 0, Math.max(0, in.read(page)));
    }
    if (MARKUP.matcher(start).lookingAt()) {
      throw new InputException(Formats.name(path)
          + " is a web page, XML or a document, not a table. Save the data as CSV or .xlsx.");
    }
    return new TextFile(path, charset, start);
  }

  String name() {
    return Formats.name(path);
  }

  /** Opens the text after any byte-order mark. */
  BufferedReader open() throws IOException {
    return open(path, charset);
  }

  private static BufferedReader open(Path path, Charset charset) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(bytes(path), charset), PAGE);
    in.mark(1);
    if (in.read() != '\uFEFF') {
      in.reset();
    }
    return in;
  }

  /** Opens the bytes, decompressed. */
  static InputStream bytes(Path path) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path), PAGE);
    try {
      in.mark(2);
      boolean compressed = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return compressed ? new Bounded(new GZIPInputStream(in, PAGE), path) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @NonNullByDefault({})
  private static final class Bounded extends FilterInputStream {
    private final Path path;
    private long total;

    Bounded(InputStream in, Path path) {
      super(in);
      this.path = path;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += Math.max(0, count);
      Limits.require(path, total, Limits.FILE, "once decompressed");
      return count;
    }
  }
}

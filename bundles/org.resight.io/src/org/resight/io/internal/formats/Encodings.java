package org.resight.io.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.resight.api.ReadingOptions;
import org.resight.api.Settings;
import org.resight.data.InputException;
import org.resight.data.Table;

/** Finds the character set of a text file, and checks every byte against it. */
final class Encodings {
  private static final String NOTE = "encoding";
  private static final int PAGE = 1 << 16;
  private static final int SAMPLE = 1024;
  private static final List<Map.Entry<String, String>> MARKS = List.of(
      Map.entry("efbbbf", "UTF-8"),
      Map.entry("fffe0000", "UTF-32LE"),
      Map.entry("0000feff", "UTF-32BE"),
      Map.entry("fffe", "UTF-16LE"),
      Map.entry("feff", "UTF-16BE"));

  /** How a file's bytes fit a character set: the first bad line, or 0, and counts of characters. */
  private record Fit(int badLine, long bad, long beyondAscii) {}

  private Encodings() {}

  static Charset of(Path file, Settings settings, Table.Builder table) throws IOException {
    byte[] start;
    try (InputStream in = TextFile.bytes(file)) {
      start = in.readNBytes(SAMPLE);
    }
    String hex = HexFormat.of().formatHex(start);
    Optional<Charset> marked = MARKS.stream()
        .filter(mark -> hex.startsWith(mark.getKey()))
        .map(mark -> Charset.forName(mark.getValue()))
        .findFirst();
    Optional<Charset> told = settings.find(ReadingOptions.ENCODING).map(Encodings::named);
    Optional<Charset> known = marked.or(() -> told).or(() -> unmarkedUtf16(start));
    if (known.isPresent()) {
      table.note(NOTE, known.get().name() + (marked.isPresent() ? ", with a byte-order mark" : ""));
      return checked(file, known.get());
    }
    if (isBinary(start)) {
      throw new InputException(Formats.name(file)
          + " is neither text nor an Excel workbook. Save the data as CSV or .xlsx.");
    }
    return guessed(file, table);
  }

  private static Charset guessed(Path file, Table.Builder table) throws IOException {
    Fit fit = fit(file, StandardCharsets.UTF_8);
    if (fit.bad() == 0) {
      table.note(NOTE, "UTF-8");
      return StandardCharsets.UTF_8;
    }
    if (fit.beyondAscii() >= fit.bad()) {
      throw refusal(file, fit, "UTF-8, though other lines are");
    }
    Charset western = checked(file, Charset.forName("windows-1252"));
    table
        .note(NOTE, western.name())
        .warn("line " + fit.badLine() + " is not UTF-8, so the file was read as Western European"
            + " (windows-1252). If its letters look wrong, name the code page with --encoding.");
    return western;
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("--encoding must be a character set such as UTF-8, UTF-16LE,"
          + " windows-1250, MacRoman or Shift_JIS, not '" + name + "'.");
    }
  }

  private static Optional<Charset> unmarkedUtf16(byte[] start) {
    long even = zeros(start, 0);
    long odd = zeros(start, 1);
    if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > start.length / 50) {
      return Optional.empty();
    }
    return Optional.of(odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static long zeros(byte[] bytes, int parity) {
    return IntStream.range(0, bytes.length)
        .filter(i -> i % 2 == parity && bytes[i] == 0)
        .count();
  }

  private static boolean isBinary(byte[] start) {
    long controls = IntStream.range(0, start.length)
        .filter(i -> start[i] >= 0 && start[i] < ' ' && "\t\r\n\f\33".indexOf(start[i]) < 0)
        .count();
    return controls > 2 + start.length / 20;
  }

  private static Charset checked(Path file, Charset charset) throws IOException {
    Fit fit = fit(file, charset);
    if (fit.bad() > 0) {
      throw refusal(file, fit, charset.name());
    }
    return charset;
  }

  private static InputException refusal(Path file, Fit fit, String encoding) {
    return new InputException(Formats.name(file) + ", line " + fit.badLine()
        + ": the text is not in the encoding " + encoding
        + ". Retype that line, save the file as UTF-8, or name its code page with --encoding.");
  }

  private static Fit fit(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(PAGE);
    CharBuffer characters = CharBuffer.allocate(2 * PAGE);
    int line = 1;
    int badLine = 0;
    long bad = 0;
    long beyondAscii = 0;
    char previous = 0;
    try (InputStream in = TextFile.bytes(file)) {
      for (boolean last = false; !last; bytes.compact()) {
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        last = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        CoderResult result;
        do {
          result = decoder.decode(bytes, characters.clear(), last);
          char[] decoded = characters.array();
          for (int i = 0; i < characters.position(); i++) {
            line += decoded[i] == '\r' || decoded[i] == '\n' && previous != '\r' ? 1 : 0;
            beyondAscii += decoded[i] > Byte.MAX_VALUE ? 1 : 0;
            previous = decoded[i];
          }
          if (result.isError()) {
            badLine = bad++ == 0 ? line : badLine;
            bytes.position(bytes.position() + result.length());
          }
        } while (!result.isUnderflow());
      }
    }
    return new Fit(badLine, bad, beyondAscii);
  }
}

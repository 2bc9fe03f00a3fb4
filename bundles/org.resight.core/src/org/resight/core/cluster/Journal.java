package org.resight.core.cluster;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32;
import org.eclipse.jdt.annotation.Nullable;
import org.resight.inference.Replicate;

/**
 * The files that hold one stage's replicates. Each process appends to a file of its own, so that
 * no lock is needed, even on a network file system. An entry is a length, a body and the body's
 * CRC-32; reading a file stops at the first entry that is not whole.
 */
final class Journal {
  private static final String ENDING = ".journal";
  private static final byte VALUES = 0;
  private static final byte FAILURE = 1;
  private static final int HEAD = Integer.BYTES + 1;
  private static final int FRAMING = 2 * Integer.BYTES;

  private final Path folder;
  private final Stage stage;
  private final Duration interval;
  private final Map<Path, Long> readUpTo = new HashMap<>();
  private final ByteArrayOutputStream unsaved = new ByteArrayOutputStream();
  private long savedAt = System.nanoTime();
  private @Nullable Path own;

  /** What is added is saved once {@code interval} has passed, so a short run writes nothing. */
  Journal(Path folder, Stage stage, Duration interval) {
    this.folder = folder;
    this.stage = stage;
    this.interval = interval;
  }

  /** Makes known to the stage whatever any process has saved since the last call. */
  void read() {
    for (Path file : files()) {
      long position = readUpTo.getOrDefault(file, 0L);
      try (DataInputStream in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
        long size = Files.size(file);
        in.skipNBytes(position);
        while (size - position >= FRAMING + HEAD) {
          int length = in.readInt();
          if (length < HEAD || length > size - position - FRAMING) {
            break;
          }
          byte[] body = in.readNBytes(length);
          if (in.readInt() != checksum(body)) {
            break;
          }
          decode(ByteBuffer.wrap(body));
          position += FRAMING + length;
          readUpTo.put(file, position);
        }
      } catch (IOException e) {
        // Replicates that cannot be read count as missing, and are computed again.
        readUpTo.remove(file);
      }
    }
  }

  private void decode(ByteBuffer body) {
    int index = body.getInt();
    Replicate replicate;
    if (body.get() == FAILURE) {
      replicate = Replicate.failed(StandardCharsets.UTF_8.decode(body).toString());
    } else {
      double[] values = new double[body.remaining() / Double.BYTES];
      body.asDoubleBuffer().get(values);
      replicate = Replicate.of(values);
    }
    if (index >= 0 && index < stage.count()) {
      stage.known().putIfAbsent(index, replicate);
    }
  }

  synchronized void add(int index, Replicate replicate) throws IOException {
    double[] values = replicate.values();
    byte[] reason = replicate.failure().orElse("").getBytes(StandardCharsets.UTF_8);
    ByteBuffer body = ByteBuffer.allocate(HEAD + reason.length + values.length * Double.BYTES);
    body.putInt(index).put(replicate.failure().isPresent() ? FAILURE : VALUES).put(reason);
    body.asDoubleBuffer().put(values);
    unsaved.writeBytes(ByteBuffer.allocate(FRAMING + body.capacity())
        .putInt(body.capacity())
        .put(body.array())
        .putInt(checksum(body.array()))
        .array());
    if (System.nanoTime() - savedAt >= interval.toNanos()) {
      save();
    }
  }

  synchronized void save() throws IOException {
    if (unsaved.size() == 0) {
      return;
    }
    Path started = own;
    Path file =
        started != null ? started : folder.resolve(stage.id() + "." + UUID.randomUUID() + ENDING);
    // After a failure the file may end in half an entry, so the next attempt starts another.
    own = null;
    savedAt = System.nanoTime();
    Files.createDirectories(folder);
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      unsaved.writeTo(out);
    }
    unsaved.reset();
    own = file;
  }

  /** Tells whether this process has written anything. */
  synchronized boolean isStarted() {
    return own != null;
  }

  /** Removes what all processes have saved of this stage. */
  void discard() {
    files().forEach(file -> file.toFile().delete());
    readUpTo.clear();
  }

  private List<Path> files() {
    return RunFolder.children(folder).stream()
        .filter(file ->
            file.getName().startsWith(stage.id() + ".") && file.getName().endsWith(ENDING))
        .map(File::toPath)
        .toList();
  }

  private static int checksum(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return (int) crc.getValue();
  }
}

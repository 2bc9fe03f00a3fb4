package org.resight.core.cluster;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * A run, as far as its replicates are concerned.
 *
 * @param identity everything that they depend on: versions, options and the hashes of inputs
 * @param arguments the words after {@code resight} that repeat the run
 * @param folder where to repeat it
 */
public record Job(List<String> identity, List<String> arguments, Path folder) {
  /** Copies the lists. */
  public Job {
    identity = List.copyOf(identity);
    arguments = List.copyOf(arguments);
  }

  /** Returns this job with more in its identity. */
  public Job alsoDependingOn(List<String> more) {
    return new Job(Stream.concat(identity.stream(), more.stream()).toList(), arguments, folder);
  }

  /** Returns the name of the folder that holds its replicates. */
  String key() {
    return digest(String.join("\0", identity));
  }

  static String digest(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}

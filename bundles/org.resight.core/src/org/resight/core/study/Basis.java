package org.resight.core.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.resight.api.SharedOptions;
import org.resight.data.InputException;
import org.resight.io.DataFiles;

/**
 * The digest of all that decides a result. A result is stale when the digest has changed. Names,
 * paths, the diagram's layout and the number of threads are no part of it.
 */
public final class Basis {
  private Basis() {}

  /**
   * Returns the digest for an analysis as it now stands.
   *
   * @param hashes gives the hash of a file's bytes
   */
  public static String of(Study study, StudyAnalysis analysis, Function<Path, String> hashes) {
    MessageDigest digest = sha256();
    add(digest, analysis.estimator());
    add(digest, Ordered.with(analysis.options(), SharedOptions.THREADS.name(), ""));
    new TreeMap<>(analysis.inputs()).forEach((option, id) -> {
      add(digest, option);
      study.dataSet(id).ifPresent(dataSet -> {
        add(digest, hashes.apply(dataSet.file()));
        add(digest, dataSet.reading());
        add(digest, dataSet.units());
      });
    });
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns the SHA-256 of a file, or empty text if it is not a file that can be read. */
  public static String hash(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try {
      return DataFiles.sha256(file);
    } catch (InputException e) {
      return "";
    }
  }

  private static void add(MessageDigest digest, Map<String, String> texts) {
    add(digest, String.valueOf(texts.size()));
    new TreeMap<>(texts).forEach((name, text) -> {
      add(digest, name);
      add(digest, text.strip());
    });
  }

  private static void add(MessageDigest digest, String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}

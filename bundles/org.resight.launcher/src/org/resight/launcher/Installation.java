package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;

/**
 * An unpacked product, which is only ever read, and the user's additions to it.
 *
 * @param userArea where the user's plugins and workbench settings are kept
 * @param bundles the product's own bundles
 * @param plugins the jars in the user's plugin folder and in dropins
 */
record Installation(Path home, Path userArea, List<File> bundles, List<File> plugins) {
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Set<String> NOT_INSTALLED =
      Set.of("org.eclipse.osgi", "org.eclipse.equinox.simpleconfigurator", "org.resight.launcher");

  static Installation at(Path home) throws IOException {
    String chosen = System.getenv().getOrDefault("RESIGHT_USER_DIR", "");
    return at(home, chosen.isEmpty() ? userHome().resolve(".resight") : Path.of(chosen));
  }

  static Installation at(Path home, Path userArea) throws IOException {
    Path root = home.toAbsolutePath().normalize();
    Path user = userArea.toAbsolutePath();
    List<File> plugins = new ArrayList<>(jarsIn(user.resolve("plugins")));
    plugins.addAll(jarsIn(root.resolve("dropins")));
    return new Installation(root, user, listedBundles(root), plugins);
  }

  /** Java reads the home folder from the password file, where a cluster's users may be missing. */
  static Path userHome() {
    String home = File.separatorChar == '/' ? System.getenv().getOrDefault("HOME", "") : "";
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home);
  }

  /** The product that gives the workbench its name and splash. */
  String product() throws IOException {
    Properties configuration = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
      configuration.load(in);
    }
    return configuration.getProperty("eclipse.product", "org.resight.workbench.product");
  }

  /** Changes whenever a jar is added, removed, moved or replaced, or Java is another one. */
  String fingerprint() {
    StringBuilder state = new StringBuilder(System.getProperty("java.specification.version"));
    for (List<File> files : List.of(bundles, plugins)) {
      for (File file : files) {
        state.append('\n').append(file).append(' ').append(file.length());
        state.append(' ').append(file.lastModified());
      }
    }
    // FNV-1a: loading the security providers for a digest would be felt at every start.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < state.length(); i++) {
      hash = (hash ^ state.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(hash);
  }

  /** Reads p2's list, whose lines are: name, version, location, start level, started. */
  private static List<File> listedBundles(Path home) throws IOException {
    List<File> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
      String[] fields = line.split(",");
      if (!line.startsWith("#") && fields.length > 2 && !NOT_INSTALLED.contains(fields[0])) {
        File file = home.resolve(fields[2]).toFile();
        if (file.exists()) {
          bundles.add(file);
        }
      }
    }
    return bundles;
  }

  private static List<File> jarsIn(Path folder) {
    List<File> jars = new ArrayList<>();
    File[] files = folder.toFile().listFiles();
    if (files != null) {
      Arrays.sort(files);
      for (File file : files) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".jar") && !name.startsWith(".")) {
          jars.add(file);
        }
      }
    }
    return jars;
  }
}

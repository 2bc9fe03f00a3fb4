package org.resight.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;

/** A product that has version 1.2 of the API, and empty plugin folders. */
abstract class PluginFixture implements Host {
  @TempDir
  Path folder;

  Plugins plugins;

  @BeforeEach
  void open() {
    plugins = new Plugins(folder.resolve("user"), folder.resolve("dropins"), this);
  }

  @Override
  public List<Unit> builtIn() {
    Version version = new Version(1, 2, 0);
    return List.of(new Unit(
        "org.resight.api",
        version,
        List.of(new Unit.Offer(Unit.PACKAGE, "org.resight.api", version)),
        List.of()));
  }

  @Override
  public boolean hasLoaded(Path jar) {
    return false;
  }

  @Override
  public Optional<String> problem(Path jar) {
    return jar.endsWith("broken.jar") ? Optional.of("it is damaged") : Optional.empty();
  }

  Path jar(String file, String name, String version, String headers) throws IOException {
    Path jar = folder.resolve(file);
    Files.createDirectories(jar.getParent());
    String manifest = "Manifest-Version: 1.0\nBundle-SymbolicName: " + name + "\nBundle-Version: "
        + version + "\n" + headers + "\n";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  List<String> installed() {
    return plugins.list().stream()
        .map(plugin -> plugin.name() + " " + plugin.version())
        .toList();
  }
}

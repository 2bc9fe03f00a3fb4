package org.resight.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.resight.data.InputException;

/** The jars in the user's plugin folder and in dropins. A change takes effect at the next start. */
public final class Plugins {
  private final Path userFolder;
  private final Path dropins;
  private final Host host;

  Plugins(Path userFolder, Path dropins, Host host) {
    this.userFolder = userFolder;
    this.dropins = dropins;
    this.host = host;
  }

  /** Returns the plugins of the running product; nothing if Resight's launcher did not start it. */
  public static Optional<Plugins> running() {
    String user = System.getProperty("resight.user");
    Bundle self = FrameworkUtil.getBundle(Plugins.class);
    if (user == null || self == null) {
      return Optional.empty();
    }
    Path userFolder = Path.of(user, "plugins");
    Path dropins = Path.of(System.getProperty("resight.home", "."), "dropins")
        .toAbsolutePath()
        .normalize();
    return Optional.of(new Plugins(
        userFolder,
        dropins,
        new EquinoxHost(self.getBundleContext().getBundle(0), List.of(userFolder, dropins))));
  }

  /** Returns a sentence for each jar that the running product could not load. */
  public static List<String> problems() {
    return running().map(Plugins::failures).orElse(List.of());
  }

  /** Returns the folder that {@link #install} puts jars in. */
  public Path userFolder() {
    return userFolder;
  }

  /** Returns the user's plugins, then those in dropins. */
  public List<Plugin> list() {
    return jars().stream().map(this::describe).toList();
  }

  /**
   * Copies jars into the user's folder, in place of any other versions of them there.
   *
   * @throws InputException before any is copied, if one is damaged or lacks something
   */
  public List<Plugin> install(List<Path> jars) {
    Map<String, Unit> units = new HashMap<>();
    List<Unit> incoming = jars.stream().map(Plugins::verified).toList();
    List<Unit> builtIn = host.builtIn();
    available().forEach(unit -> units.put(unit.name(), unit));
    incoming.forEach(unit -> units.put(unit.name(), unit));
    for (Unit unit : incoming) {
      if (builtIn.stream().anyMatch(other -> other.name().equals(unit.name()))) {
        throw new InputException(
            unit.name() + " is built into this Resight, and cannot be replaced.");
      }
      String lacking = unit.lacks(units.values());
      if (!lacking.isEmpty()) {
        throw new InputException(unit.name() + " was not installed, because it needs " + lacking
            + ". Install that with it, or ask its author for a version that suits this Resight.");
      }
    }
    List<Plugin> installed = new ArrayList<>();
    for (int i = 0; i < jars.size(); i++) {
      installed.add(copy(jars.get(i), incoming.get(i)));
    }
    return installed;
  }

  /**
   * Deletes the user's jars of a plugin, or else those in dropins.
   *
   * @param name the plugin's name, or its file's
   * @throws InputException if there is none, or it cannot be deleted
   */
  public List<Plugin> remove(String name) {
    List<Plugin> named = list().stream()
        .filter(plugin ->
            plugin.name().equals(name) || plugin.file().toFile().getName().equals(name))
        .toList();
    if (named.isEmpty()) {
      boolean builtIn = host.builtIn().stream().anyMatch(unit -> unit.name().equals(name));
      throw new InputException(name
          + (builtIn
              ? " is built into this Resight, and cannot be removed."
              : " is not installed. See: resight plugins list"));
    }
    List<Plugin> own =
        named.stream().filter(plugin -> plugin.file().startsWith(userFolder)).toList();
    List<Plugin> removed = own.isEmpty() ? named : own;
    removed.forEach(this::remove);
    return removed;
  }

  /**
   * Deletes one jar.
   *
   * @throws InputException if it cannot be deleted
   */
  public void remove(Plugin plugin) {
    delete(plugin.file());
  }

  List<String> failures() {
    return jars().stream()
        .filter(jar -> !host.hasLoaded(jar))
        .map(this::describe)
        .filter(plugin -> plugin.state() == Plugin.State.FAILED)
        .map(plugin -> "Plugin " + plugin.name() + " (" + plugin.file() + ") was not loaded: "
            + plugin.problem() + ".")
        .toList();
  }

  List<Unit> builtIn() {
    return host.builtIn();
  }

  /** Returns what a new plugin can rely on. */
  List<Unit> available() {
    Stream<Unit> usable = jars().stream()
        .filter(jar -> host.problem(jar).isEmpty())
        .flatMap(jar -> read(jar).stream());
    return Stream.concat(host.builtIn().stream(), usable).toList();
  }

  private Plugin copy(Path jar, Unit unit) {
    Path target = userFolder.resolve(unit.fileName());
    Path draft =
        userFolder.resolve("." + unit.fileName() + "." + ProcessHandle.current().pid());
    try {
      Files.createDirectories(userFolder);
      Files.copy(jar, draft, StandardCopyOption.REPLACE_EXISTING);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
      throw new InputException(unit.name() + " could not be written to " + userFolder + ": " + e);
    }
    for (Path other : jarsIn(userFolder)) {
      if (!other.equals(target)
          && read(other).filter(found -> found.name().equals(unit.name())).isPresent()) {
        delete(other);
      }
    }
    return new Plugin(unit.name(), unit.version().toString(), target, Plugin.State.NEW, "");
  }

  private Plugin describe(Path jar) {
    Optional<Unit> unit = read(jar);
    Optional<String> problem = host.problem(jar);
    Plugin.State usable = host.hasLoaded(jar) ? Plugin.State.LOADED : Plugin.State.NEW;
    return new Plugin(
        unit.map(Unit::name).orElse(jar.toFile().getName()),
        unit.map(found -> found.version().toString()).orElse(""),
        jar,
        problem.isPresent() ? Plugin.State.FAILED : usable,
        problem.orElse(""));
  }

  private List<Path> jars() {
    return Stream.of(userFolder, dropins)
        .flatMap(folder -> jarsIn(folder).stream())
        .toList();
  }

  private static List<Path> jarsIn(Path folder) {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toFile().getName().toLowerCase(Locale.ROOT).matches("[^.].*\\.jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Unit> read(Path jar) {
    try {
      return Optional.of(Unit.read(jar));
    } catch (IOException e) {
      // The host has the reason.
      return Optional.empty();
    }
  }

  private static Unit verified(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new InputException("There is no file " + jar + ".");
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName() + " fails its checksum");
        }
      }
      return Unit.read(jar);
    } catch (IOException e) {
      throw new InputException(jar + " is damaged or is not a plugin (" + e.getMessage()
          + "). Ask its author for another copy.");
    }
  }

  private static void delete(Path jar) {
    try {
      Files.delete(jar);
    } catch (IOException e) {
      throw new InputException(
          jar
              + " could not be deleted. Close Resight and delete it by hand, or ask whoever looks after this installation.");
    }
  }
}

package org.resight.plugins;

import static org.resight.plugins.SiteFiles.elements;
import static org.resight.plugins.SiteFiles.property;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Version;
import org.resight.data.InputException;
import org.w3c.dom.Element;

/**
 * A p2 repository. Its plugins are copied into the user's folder rather than installed by p2, so
 * that the installation can be read-only and the command line need not start p2 to see them.
 */
public final class UpdateSite {
  /**
   * A plugin that the site has.
   *
   * @param name its symbolic name
   * @param version its newest version there
   * @param title its name in words
   */
  public record Offer(String name, String version, String title) {}

  private record Entry(Unit unit, String title, SiteFiles files, String sha256) {}

  private static final int DEEPEST_COMPOSITE = 4;
  private static final Map<String, String> KINDS =
      Map.of("osgi.bundle", Unit.BUNDLE, "java.package", Unit.PACKAGE);

  private final String address;
  private final Plugins plugins;
  private final List<Entry> entries = new ArrayList<>();

  private UpdateSite(String address, Plugins plugins) {
    this.address = address;
    this.plugins = plugins;
  }

  /**
   * Reads a site's index.
   *
   * @param address an https address, a folder or a zip file
   * @throws InputException if it cannot be read
   */
  public static UpdateSite open(String address, Plugins plugins) {
    UpdateSite site = new UpdateSite(address.strip(), plugins);
    try {
      site.index(SiteFiles.at(site.address), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw site.unreadable(e);
    }
    site.entries.sort(
        Comparator.comparing((Entry entry) -> entry.unit().version()).reversed());
    return site;
  }

  /** Returns the bundles that build on Resight and are not built into this one. */
  public List<Offer> offers() {
    Set<String> seen = new HashSet<>(plugins.builtIn().stream().map(Unit::name).toList());
    List<Offer> offers = new ArrayList<>();
    for (Entry entry : entries) {
      Unit unit = entry.unit();
      boolean forResight =
          unit.needs().stream().anyMatch(need -> need.name().startsWith("org.resight."));
      boolean forTests =
          unit.needs().stream().anyMatch(need -> need.name().startsWith("org.junit."));
      if (forResight && !forTests && seen.add(unit.name())) {
        offers.add(new Offer(unit.name(), unit.version().toString(), entry.title()));
      }
    }
    offers.sort(Comparator.comparing(Offer::name));
    return offers;
  }

  /**
   * Installs the newest versions of these plugins, with whatever they need that only the site has.
   *
   * @throws InputException before any is installed, if one is missing, damaged or lacks something
   */
  public List<Plugin> install(List<String> names) {
    List<Path> jars = new ArrayList<>();
    try {
      for (Entry entry : withNeeds(names)) {
        Path jar = Files.createTempFile("resight", entry.unit().fileName());
        jars.add(jar);
        Files.write(jar, download(entry));
      }
      return plugins.install(jars);
    } catch (IOException e) {
      throw unreadable(e);
    } finally {
      jars.forEach(jar -> jar.toFile().delete());
    }
  }

  private List<Entry> withNeeds(List<String> names) {
    List<Entry> chosen = new ArrayList<>();
    for (String name : names) {
      chosen.add(entries.stream()
          .filter(entry -> entry.unit().name().equals(name))
          .findFirst()
          .orElseThrow(() -> new InputException(address + " has no plugin " + name + ".")));
    }
    List<Unit> available = new ArrayList<>(plugins.available());
    chosen.forEach(entry -> available.add(entry.unit()));
    Set<String> builtIn = Set.copyOf(plugins.builtIn().stream().map(Unit::name).toList());
    for (int i = 0; i < chosen.size(); i++) {
      for (Unit.Need need : chosen.get(i).unit().needs()) {
        if (available.stream().noneMatch(need::isMetBy)) {
          entries.stream()
              .filter(entry ->
                  need.isMetBy(entry.unit()) && !builtIn.contains(entry.unit().name()))
              .findFirst()
              .ifPresent(entry -> {
                chosen.add(entry);
                available.add(entry.unit());
              });
        }
      }
    }
    return chosen;
  }

  private static byte[] download(Entry entry) throws IOException {
    String name = "plugins/" + entry.unit().fileName();
    byte[] jar = entry.files().read(name);
    try {
      String sha256 =
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar));
      if (!entry.sha256().isEmpty() && !entry.sha256().equalsIgnoreCase(sha256)) {
        throw new IOException(name + " does not match its checksum");
      }
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
    return jar;
  }

  private void index(SiteFiles files, int depth) throws IOException {
    Element content = files.xml("content").orElse(null);
    if (content == null) {
      Element composite = files
          .xml("compositeContent")
          .filter(any -> depth < DEEPEST_COMPOSITE)
          .orElseThrow(
              () -> new IOException("there is no content.jar or content.xml at " + files.base()));
      for (Element child : elements(composite, "child")) {
        index(files.child(child.getAttribute("location")), depth + 1);
      }
      return;
    }
    Map<String, String> checksums = new HashMap<>();
    for (Element artifact :
        files.xml("artifacts").map(root -> elements(root, "artifact")).orElse(List.of())) {
      checksums.put(key(artifact), property(artifact, "download.checksum.sha-256"));
    }
    for (Element unit : elements(content, "unit")) {
      if (elements(unit, "artifact").stream()
          .anyMatch(artifact -> artifact.getAttribute("classifier").equals("osgi.bundle"))) {
        entries.add(
            new Entry(unit(unit), title(unit), files, checksums.getOrDefault(key(unit), "")));
      }
    }
  }

  private static Unit unit(Element unit) {
    List<Unit.Offer> offers = new ArrayList<>();
    List<Unit.Need> needs = new ArrayList<>();
    KINDS.forEach((namespace, kind) -> {
      for (Element offer : elements(unit, "provided")) {
        if (offer.getAttribute("namespace").equals(namespace)) {
          offers.add(new Unit.Offer(
              kind,
              offer.getAttribute("name"),
              Version.parseVersion(offer.getAttribute("version"))));
        }
      }
      for (Element need : elements(unit, "required")) {
        if (need.getAttribute("namespace").equals(namespace)
            && !need.getAttribute("optional").equals("true")) {
          needs.add(new Unit.Need(
              kind, need.getAttribute("name"), Unit.range(need.getAttribute("range"))));
        }
      }
    });
    return new Unit(
        unit.getAttribute("id"), Version.parseVersion(unit.getAttribute("version")), offers, needs);
  }

  private static String title(Element unit) {
    String title = property(unit, "org.eclipse.equinox.p2.name");
    return title.startsWith("%") ? property(unit, "df_LT." + title.substring(1)) : title;
  }

  private static String key(Element element) {
    return element.getAttribute("id") + "_" + element.getAttribute("version");
  }

  private InputException unreadable(Exception cause) {
    String reason =
        cause instanceof UnknownHostException ? "its server was not found" : cause.getMessage();
    return new InputException("The update site " + address + " cannot be used: " + reason + ".");
  }
}

package org.resight.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** What a bundle offers and needs, whether it is running, in a jar, or on an update site. */
record Unit(String name, Version version, List<Offer> offers, List<Need> needs) {
  static final String BUNDLE = "plugin";
  static final String PACKAGE = "package";

  record Offer(String kind, String name, Version version) {}

  record Need(String kind, String name, VersionRange range) {
    boolean isMetBy(Unit unit) {
      return versionsIn(unit).stream().anyMatch(range::includes);
    }

    List<Version> versionsIn(Unit unit) {
      return unit.offers().stream()
          .filter(offer -> offer.kind().equals(kind) && offer.name().equals(name))
          .map(Offer::version)
          .toList();
    }

    /** Names the need, and the unsuitable versions that there are. */
    String describe(Collection<Unit> available) {
      List<String> others = available.stream()
          .flatMap(unit -> versionsIn(unit).stream())
          .map(Version::toString)
          .distinct()
          .toList();
      boolean anyVersion = range.getRight() == null && range.getLeft().equals(Version.emptyVersion);
      return kind + " " + name + (anyVersion ? "" : " " + range)
          + (others.isEmpty() ? "" : " (there is only version " + String.join(", ", others) + ")");
    }
  }

  static Unit read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = Objects.requireNonNullElse(file.getManifest(), new Manifest());
      return of(header -> Objects.toString(manifest.getMainAttributes().getValue(header), ""));
    }
  }

  /** Reads a manifest, whose missing headers are empty. */
  static Unit of(UnaryOperator<String> headers) throws IOException {
    try {
      List<ManifestElement> identity = clauses(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (identity.isEmpty()) {
        throw new IOException("its manifest has no Bundle-SymbolicName");
      }
      String name = identity.get(0).getValue();
      Version version = Version.parseVersion(headers.apply(Constants.BUNDLE_VERSION));
      List<Offer> offers = new ArrayList<>(List.of(new Offer(BUNDLE, name, version)));
      for (ManifestElement export : clauses(headers, Constants.EXPORT_PACKAGE)) {
        for (String exported : export.getValueComponents()) {
          offers.add(new Offer(
              PACKAGE,
              exported,
              Version.parseVersion(export.getAttribute(Constants.VERSION_ATTRIBUTE))));
        }
      }
      List<Need> needs =
          needs(clauses(headers, Constants.IMPORT_PACKAGE), PACKAGE, Constants.VERSION_ATTRIBUTE);
      for (String header : List.of(Constants.REQUIRE_BUNDLE, Constants.FRAGMENT_HOST)) {
        needs.addAll(needs(clauses(headers, header), BUNDLE, Constants.BUNDLE_VERSION_ATTRIBUTE));
      }
      return new Unit(name, version, offers, needs);
    } catch (BundleException | IllegalArgumentException e) {
      throw new IOException("its manifest is not valid: " + e.getMessage(), e);
    }
  }

  /** Returns the needs that neither it nor any of these meets. */
  List<Need> unmetBy(Collection<Unit> available) {
    return needs.stream()
        .filter(need -> !need.isMetBy(this) && available.stream().noneMatch(need::isMetBy))
        .toList();
  }

  /** Returns the unmet needs in words, or empty. */
  String lacks(Collection<Unit> available) {
    return String.join(
        "; ", unmetBy(available).stream().map(need -> need.describe(available)).toList());
  }

  /** Its jar's name, on an update site and when installed. */
  String fileName() {
    return (name + "_" + version).replaceAll("^\\.|[^\\w.-]", "_") + ".jar";
  }

  static VersionRange range(@Nullable String text) {
    return VersionRange.valueOf(text == null || text.isEmpty() ? "0" : text);
  }

  private static List<Need> needs(List<ManifestElement> clauses, String kind, String versionKey) {
    List<Need> needs = new ArrayList<>();
    for (ManifestElement clause : clauses) {
      if (!Constants.RESOLUTION_OPTIONAL.equals(
          clause.getDirective(Constants.RESOLUTION_DIRECTIVE))) {
        for (String name : clause.getValueComponents()) {
          needs.add(new Need(kind, name, range(clause.getAttribute(versionKey))));
        }
      }
    }
    return needs;
  }

  private static List<ManifestElement> clauses(UnaryOperator<String> headers, String header)
      throws BundleException {
    String value = headers.apply(header);
    return value.isBlank() ? List.of() : List.of(ManifestElement.parseHeader(header, value));
  }
}

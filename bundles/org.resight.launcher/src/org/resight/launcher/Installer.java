package org.resight.launcher;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.FrameworkWiring;

/** Fills a new framework. A plugin that cannot be installed is noted and stops nothing else. */
final class Installer {
  private record Candidate(File file, Version version) {}

  private final BundleContext framework;
  private final Properties refused = new Properties();

  Installer(BundleContext framework) {
    this.framework = framework;
  }

  /** Installs everything, and writes the reason for each refused jar under its path. */
  void install(Installation installation, Path refusals) throws BundleException, IOException {
    List<Bundle> product = new ArrayList<>();
    for (File file : installation.bundles()) {
      product.add(framework.installBundle(location(file)));
    }
    // Resolved first, so that no plugin's copy of a package can be wired into the product.
    resolve(product);
    List<Bundle> plugins = new ArrayList<>();
    for (Candidate candidate : choose(installation.plugins(), product)) {
      try {
        plugins.add(framework.installBundle(location(candidate.file())));
      } catch (BundleException | RuntimeException e) {
        refuse(candidate.file(), "its manifest is not valid (" + e.getMessage() + ")");
      }
    }
    resolve(plugins);
    try (OutputStream out = Files.newOutputStream(refusals)) {
      refused.store(out, null);
    }
  }

  /** Of several jars with one name, keeps the newest version, and of equal ones the first. */
  private List<Candidate> choose(List<File> files, List<Bundle> product) {
    Map<String, Candidate> chosen = new HashMap<>();
    for (File file : files) {
      try (JarFile jar = new JarFile(file, false)) {
        Manifest manifest = jar.getManifest();
        String name =
            header(manifest, Constants.BUNDLE_SYMBOLICNAME).split(";", 2)[0].trim();
        Version version = Version.parseVersion(header(manifest, Constants.BUNDLE_VERSION));
        if (name.isEmpty()) {
          refuse(file, "it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
        } else if (product.stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()))) {
          refuse(file, "it is a duplicate of " + name + ", which is built in");
        } else {
          chosen.merge(name, new Candidate(file, version), this::newer);
        }
      } catch (IOException | IllegalArgumentException e) {
        refuse(file, "it is damaged or is not a jar (" + e.getMessage() + ")");
      }
    }
    return chosen.keySet().stream().sorted().map(chosen::get).toList();
  }

  private Candidate newer(Candidate first, Candidate second) {
    Candidate kept = second.version().compareTo(first.version()) > 0 ? second : first;
    refuse((kept == first ? second : first).file(), "it is a duplicate of " + kept.file());
    return kept;
  }

  private void resolve(List<Bundle> bundles) throws BundleException {
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      boolean lazy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
      boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
      if (lazy && !fragment && bundle.getState() == Bundle.RESOLVED) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
  }

  private void refuse(File file, String reason) {
    refused.setProperty(file.getPath(), reason);
  }

  private static String header(@Nullable Manifest manifest, String name) {
    String value = manifest == null ? null : manifest.getMainAttributes().getValue(name);
    return value == null ? "" : value;
  }

  private static String location(File file) {
    return "reference:" + file.toURI();
  }
}

package org.resight.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Asks the framework, and the launcher's list of the jars that it refused. */
final class EquinoxHost implements Host {
  private static final Pattern JAVA_VERSION = Pattern.compile("version>?=(\\d+)");

  private final Bundle system;
  private final BundleContext framework;
  private final List<Path> pluginFolders;

  EquinoxHost(Bundle system, List<Path> pluginFolders) {
    this.system = system;
    this.pluginFolders = pluginFolders;
    framework = system.getBundleContext();
  }

  @Override
  public List<Unit> builtIn() {
    return units(bundle -> pluginFolders.stream()
        .map(EquinoxHost::location)
        .noneMatch(bundle.getLocation()::startsWith));
  }

  @Override
  public boolean hasLoaded(Path jar) {
    return bundleOf(jar).filter(EquinoxHost::isResolved).isPresent();
  }

  @Override
  public Optional<String> problem(Path jar) {
    Optional<Bundle> bundle = bundleOf(jar);
    return bundle.isEmpty()
        ? refusal(jar)
        : bundle.filter(found -> !isResolved(found)).map(this::diagnose);
  }

  private String diagnose(Bundle bundle) {
    List<String> lacking = new ArrayList<>();
    String needs = unit(bundle).lacks(units(EquinoxHost::isResolved));
    if (!needs.isEmpty()) {
      lacking.add(needs);
    }
    for (BundleRequirement requirement :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      boolean optional = Constants.RESOLUTION_OPTIONAL.equals(
          requirement.getDirectives().get(Constants.RESOLUTION_DIRECTIVE));
      if (!optional
          && !requirement.getNamespace().startsWith("osgi.wiring")
          && system.adapt(FrameworkWiring.class).findProviders(requirement).isEmpty()) {
        lacking.add(describe(requirement));
      }
    }
    return lacking.isEmpty()
        ? "its packages conflict with those of another plugin"
        : "it needs " + String.join("; ", lacking);
  }

  private static String describe(BundleRequirement requirement) {
    String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    Matcher java = JAVA_VERSION.matcher(filter);
    return requirement.getNamespace().equals("osgi.ee") && java.find()
        ? "Java " + java.group(1) + " (this is Java " + Runtime.version().feature() + ")"
        : requirement.getNamespace() + " " + filter;
  }

  private static Optional<String> refusal(Path jar) {
    Properties refused = new Properties();
    try (InputStream in =
        Files.newInputStream(Path.of(System.getProperty("resight.plugins.refused", "")))) {
      refused.load(in);
    } catch (IOException e) {
      return Optional.of("the reason could not be read (" + e.getMessage() + ")");
    }
    return Optional.ofNullable(refused.getProperty(jar.toString()));
  }

  private Optional<Bundle> bundleOf(Path jar) {
    return Optional.ofNullable(framework.getBundle(location(jar)));
  }

  private List<Unit> units(Predicate<Bundle> wanted) {
    return List.of(framework.getBundles()).stream()
        .filter(wanted)
        .map(this::unit)
        .toList();
  }

  private Unit unit(Bundle bundle) {
    try {
      Unit unit = Unit.of(header -> Objects.toString(bundle.getHeaders("").get(header), ""));
      if (bundle == system) {
        // Java's own packages are in no manifest.
        for (BundleCapability export : bundle
            .adapt(BundleRevision.class)
            .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
          unit.offers()
              .add(new Unit.Offer(
                  Unit.PACKAGE,
                  String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)),
                  Version.emptyVersion));
        }
      }
      return unit;
    } catch (IOException e) {
      throw new IllegalStateException("Equinox accepted the manifest of " + bundle, e);
    }
  }

  private static boolean isResolved(Bundle bundle) {
    return bundle.getState() > Bundle.INSTALLED;
  }

  private static String location(Path path) {
    return "reference:" + path.toFile().toURI();
  }
}

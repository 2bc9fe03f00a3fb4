package org.resight.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.resight.api.Estimator;
import org.resight.api.ReportWriter;
import org.resight.api.TableReader;
import org.resight.plugins.Plugins;

/** Reads the extension points from Equinox's registry. A faulty contribution is left out and reported. */
final class Extensions {
  private static final String POINTS = "org.resight.api.";
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.-]*");

  private final List<String> problems = new ArrayList<>(Plugins.problems());
  private final Map<String, Bundle> bundles = new HashMap<>();

  static String hostVersion() {
    Bundle host = FrameworkUtil.getBundle(Extensions.class);
    return host == null ? "unpackaged" : release(host.getVersion());
  }

  Registry read() {
    for (Bundle bundle :
        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext().getBundles()) {
      if (bundle.getState() != Bundle.INSTALLED) {
        bundles.put(String.valueOf(bundle.getSymbolicName()), bundle);
      }
    }
    List<Contribution<Estimator>> estimators = new ArrayList<>();
    elements("estimators").forEach(element -> add(estimators, element, Estimator.class));
    Map<String, List<Contribution<Object>>> models = new HashMap<>();
    elements("models")
        .forEach(element -> add(
            models.computeIfAbsent(attribute(element, "estimator"), name -> new ArrayList<>()),
            element,
            Object.class));
    Map<String, Contribution<TableReader>> readers = new HashMap<>();
    for (IConfigurationElement element : elements("readers")) {
      for (String extension : attribute(element, "extensions").split(",")) {
        readers.putIfAbsent(
            extension.strip().toLowerCase(Locale.ROOT), contribution(element, TableReader.class));
      }
    }
    List<Contribution<ReportWriter>> writers = new ArrayList<>();
    elements("writers").forEach(element -> add(writers, element, ReportWriter.class));
    return new Registry(estimators, models, readers, writers, problems);
  }

  /** In the order of installation, so that a newcomer cannot take the name of what was there. */
  private List<IConfigurationElement> elements(String point) {
    return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(POINTS + point))
        .sorted(Comparator.comparingLong(
            element -> bundleOf(element).map(Bundle::getBundleId).orElse(Long.MAX_VALUE)))
        .toList();
  }

  private <T> void add(List<Contribution<T>> known, IConfigurationElement element, Class<T> type) {
    Contribution<T> next = contribution(element, type);
    Optional<Contribution<T>> twin =
        known.stream().filter(other -> other.name().equals(next.name())).findFirst();
    if (!NAME.matcher(next.name()).matches() || attribute(element, "class").isEmpty()) {
      problems.add("Plugin " + next.plugin() + " has a <" + element.getName()
          + "> without a class or a name of hyphenated words, which is ignored.");
    } else if (twin.isPresent()) {
      problems.add("The " + element.getName() + " '" + next.name() + "' of plugin " + next.plugin()
          + " is ignored, because plugin " + twin.get().plugin() + " has one of that name.");
    } else {
      known.add(next);
    }
  }

  private <T> Contribution<T> contribution(IConfigurationElement element, Class<T> type) {
    String version =
        bundleOf(element).map(bundle -> release(bundle.getVersion())).orElse("unknown");
    return new Contribution<>(
        attribute(element, "name"),
        attribute(element, "description"),
        element.getContributor().getName(),
        version,
        () -> {
          try {
            return type.cast(element.createExecutableExtension("class"));
          } catch (CoreException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
              cause = Objects.requireNonNull(cause.getCause());
            }
            throw new PluginException(
                "Plugin " + element.getContributor().getName() + " cannot load "
                    + attribute(element, "class") + ": " + cause
                    + ". Please tell the plugin's author.",
                e);
          }
        });
  }

  private Optional<Bundle> bundleOf(IConfigurationElement element) {
    return Optional.ofNullable(bundles.get(element.getContributor().getName()));
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "");
  }

  private static String release(Version version) {
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }
}
